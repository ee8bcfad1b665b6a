/** Valued binary constraint problems (2-VCSP), and their exact solver. Internal. */
@NullMarked
package org.labelpack.solve.csp;

import org.jspecify.annotations.NullMarked;

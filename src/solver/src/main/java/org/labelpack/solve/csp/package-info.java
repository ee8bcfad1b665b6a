/**
 * Binary constraint problems with revenues, and their exact solver. Both schemes use it. Internal.
 */
@NullMarked
package org.labelpack.solve.csp;

import org.jspecify.annotations.NullMarked;

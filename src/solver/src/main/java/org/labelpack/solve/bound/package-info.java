/** Upper bounds on the weight of any selection. Internal. */
@NullMarked
package org.labelpack.solve.bound;

import org.jspecify.annotations.NullMarked;

/** The approximation scheme for rectangles (section 3 of the paper), one class a step. Internal. */
@NullMarked
package org.labelpack.solve.rectangles;

import org.jspecify.annotations.NullMarked;

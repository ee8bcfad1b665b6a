/** The algorithms for axis-parallel segments (section 4 of the paper). Internal. */
@NullMarked
package org.labelpack.solve.segments;

import org.jspecify.annotations.NullMarked;

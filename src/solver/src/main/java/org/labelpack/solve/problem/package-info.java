/** The selection problem: weighted rectangles in groups. Public API. */
@NullMarked
package org.labelpack.solve.problem;

import org.jspecify.annotations.NullMarked;

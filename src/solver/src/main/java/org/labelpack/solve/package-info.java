/**
 * Chooses non-overlapping candidates. {@link org.labelpack.solve.Solver} is the entry point. Public
 * API.
 */
@NullMarked
package org.labelpack.solve;

import org.jspecify.annotations.NullMarked;

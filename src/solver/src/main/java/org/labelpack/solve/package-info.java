/** Public API: {@link org.labelpack.solve.Solver} chooses candidates that do not conflict. */
@NullMarked
package org.labelpack.solve;

import org.jspecify.annotations.NullMarked;

/** Tightens the upper bound by branch and bound on small windows of a large map. Internal. */
@NullMarked
package org.labelpack.solve.window;

import org.jspecify.annotations.NullMarked;

/**
 * Where the label of a point, a line or a polygon may stand. All in pixels, with y up. Internal.
 */
@NullMarked
package org.labelpack.candidate;

import org.jspecify.annotations.NullMarked;

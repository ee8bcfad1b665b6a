/** Makes the candidates of points, lines and polygons, in pixels with y up. Internal. */
@NullMarked
package org.labelpack.candidate;

import org.jspecify.annotations.NullMarked;

/** Takes coordinates from a CRS to pixels. Internal. */
@NullMarked
package org.labelpack.geo;

import org.jspecify.annotations.NullMarked;

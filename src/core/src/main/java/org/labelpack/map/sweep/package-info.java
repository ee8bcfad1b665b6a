/** Solves all cells of a map, and repairs their borders, in bounded memory. Internal. */
@NullMarked
package org.labelpack.map.sweep;

import org.jspecify.annotations.NullMarked;

/** Packs features into vector tiles, and keeps those in PMTiles or MBTiles. */
@NullMarked
package org.labelpack.io.tiles;

import org.jspecify.annotations.NullMarked;

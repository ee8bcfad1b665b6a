/** Solves any part of a map from the features within a bounded distance of it. Internal. */
@NullMarked
package org.labelpack.map.cells;

import org.jspecify.annotations.NullMarked;

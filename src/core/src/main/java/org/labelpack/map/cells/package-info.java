/** Solves any piece of a map from a bounded neighbourhood. Internal. */
@NullMarked
package org.labelpack.map.cells;

import org.jspecify.annotations.NullMarked;

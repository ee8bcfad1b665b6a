/** Solves all pieces of a map in bounded memory. Internal. */
@NullMarked
package org.labelpack.map.sweep;

import org.jspecify.annotations.NullMarked;

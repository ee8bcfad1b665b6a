/** Chooses among the positions that a style allows. Pixels have y down here, as in the renderer. */
@NullMarked
package org.labelpack.render.place;

import org.jspecify.annotations.NullMarked;

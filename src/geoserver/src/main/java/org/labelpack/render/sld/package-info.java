/** Reads styles and requests for the label cache, and needs no renderer for that. */
@NullMarked
package org.labelpack.render.sld;

import org.jspecify.annotations.NullMarked;

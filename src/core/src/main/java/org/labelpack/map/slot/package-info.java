/** Turns features into slots. Internal. */
@NullMarked
package org.labelpack.map.slot;

import org.jspecify.annotations.NullMarked;

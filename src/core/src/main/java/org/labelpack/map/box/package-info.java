/** Turns ready-made boxes into slots. Internal. */
@NullMarked
package org.labelpack.map.box;

import org.jspecify.annotations.NullMarked;

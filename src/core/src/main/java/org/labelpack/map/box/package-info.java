/** Turns ready-made boxes into sites. Internal. */
@NullMarked
package org.labelpack.map.box;

import org.jspecify.annotations.NullMarked;

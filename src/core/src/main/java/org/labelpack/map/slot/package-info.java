/** Turns subjects into sites. Internal. */
@NullMarked
package org.labelpack.map.slot;

import org.jspecify.annotations.NullMarked;

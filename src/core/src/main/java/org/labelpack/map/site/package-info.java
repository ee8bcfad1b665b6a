/** Turns subjects into sites. Internal. */
@NullMarked
package org.labelpack.map.site;

import org.jspecify.annotations.NullMarked;

/** The typed style that every way in is compiled to. */
@NullMarked
package org.labelpack.map.style;

import org.jspecify.annotations.NullMarked;

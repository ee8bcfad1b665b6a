/** Styles that make other renderers draw the labels in place, and previews. Internal. */
@NullMarked
package org.labelpack.style;

import org.jspecify.annotations.NullMarked;

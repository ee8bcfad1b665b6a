/** Writes styles that make other renderers draw the labels in place. Internal. */
@NullMarked
package org.labelpack.stylesheet;

import org.jspecify.annotations.NullMarked;

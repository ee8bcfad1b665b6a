/** Draws icons and shields, for previews and styles. */
@NullMarked
package org.labelpack.image;

import org.jspecify.annotations.NullMarked;

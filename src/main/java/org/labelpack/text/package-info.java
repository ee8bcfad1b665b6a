/** Fonts, measuring and line breaking. Sizes are pixels. Internal. */
@NullMarked
package org.labelpack.text;

import org.jspecify.annotations.NullMarked;

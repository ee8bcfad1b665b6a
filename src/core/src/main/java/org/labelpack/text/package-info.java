/** Sets text in a font. Sizes are pixels. Internal. */
@NullMarked
package org.labelpack.text;

import org.jspecify.annotations.NullMarked;

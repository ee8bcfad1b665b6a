/** Draws a result. Internal. */
@NullMarked
package org.labelpack.preview;

import org.jspecify.annotations.NullMarked;

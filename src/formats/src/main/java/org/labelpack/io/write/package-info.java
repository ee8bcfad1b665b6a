/**
 * Writes layers so that a failed run changes nothing. Start at {@link
 * org.labelpack.io.write.Output}. Internal.
 */
@NullMarked
package org.labelpack.io.write;

import org.jspecify.annotations.NullMarked;

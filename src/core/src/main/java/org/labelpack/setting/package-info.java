/** Parses the values that a user wrote. Internal. */
@NullMarked
package org.labelpack.setting;

import org.jspecify.annotations.NullMarked;

/** Evaluates columns and ECQL expressions on features. Internal. */
@NullMarked
package org.labelpack.attribute;

import org.jspecify.annotations.NullMarked;

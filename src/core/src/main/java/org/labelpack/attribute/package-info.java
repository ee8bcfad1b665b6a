/** Gives the values that rules ask of a feature. Internal. */
@NullMarked
package org.labelpack.attribute;

import org.jspecify.annotations.NullMarked;

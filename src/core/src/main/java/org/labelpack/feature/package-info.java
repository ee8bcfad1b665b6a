/** Gives the values that rules ask of a feature. Internal. */
@NullMarked
package org.labelpack.feature;

import org.jspecify.annotations.NullMarked;

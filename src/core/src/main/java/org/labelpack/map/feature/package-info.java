/** Turns features into features. Internal. */
@NullMarked
package org.labelpack.map.feature;

import org.jspecify.annotations.NullMarked;

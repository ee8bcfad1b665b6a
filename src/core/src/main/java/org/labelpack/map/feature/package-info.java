/** Turns features into subjects. Internal. */
@NullMarked
package org.labelpack.map.feature;

import org.jspecify.annotations.NullMarked;

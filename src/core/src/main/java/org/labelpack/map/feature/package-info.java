/** Evaluates a style on the features of a layer, and takes them to pixels. */
@NullMarked
package org.labelpack.map.feature;

import org.jspecify.annotations.NullMarked;

/** Places the labels of unchanged styles in GeoTools' renderer, and so in GeoServer. */
@NullMarked
package org.labelpack.render;

import org.jspecify.annotations.NullMarked;

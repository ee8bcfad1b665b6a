/** Labels a tiled map piece by piece, so that no label depends on the request. y is down. */
@NullMarked
package org.labelpack.render.tiled;

import org.jspecify.annotations.NullMarked;

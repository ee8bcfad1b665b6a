/** Labels one request's part of a map without seams, for the processes and the label cache. */
@NullMarked
package org.labelpack.tile;

import org.jspecify.annotations.NullMarked;

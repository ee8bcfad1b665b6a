/** What the ways in share that label a piece of an endless map for each request. */
@NullMarked
package org.labelpack.tile;

import org.jspecify.annotations.NullMarked;

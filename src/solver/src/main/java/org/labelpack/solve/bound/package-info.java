/**
 * Upper bounds from the linear relaxation. Internal.
 *
 * <p>A vertex's <b>share</b> is its value in the relaxation, from 0 to 1. A clique's <b>price</b>
 * is its dual variable. A vertex's <b>surplus</b> is its weight minus the prices of its cliques.
 */
@NullMarked
package org.labelpack.solve.bound;

import org.jspecify.annotations.NullMarked;

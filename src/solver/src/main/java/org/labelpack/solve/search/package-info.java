/** Heuristics that find heavy selections: greedy, reductions and local search. Internal. */
@NullMarked
package org.labelpack.solve.search;

import org.jspecify.annotations.NullMarked;

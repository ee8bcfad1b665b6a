/** The clique relaxation of a small graph, solved exactly for each branch of a search. Internal. */
@NullMarked
package org.labelpack.solve.lp;

import org.jspecify.annotations.NullMarked;

/** The conflict graph in primitive arrays, and the tools that all solvers share. Internal. */
@NullMarked
package org.labelpack.solve.graph;

import org.jspecify.annotations.NullMarked;

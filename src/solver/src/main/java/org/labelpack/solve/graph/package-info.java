/** Finds conflicts: as a graph, or by geometry for a selection that is being edited. Internal. */
@NullMarked
package org.labelpack.solve.graph;

import org.jspecify.annotations.NullMarked;

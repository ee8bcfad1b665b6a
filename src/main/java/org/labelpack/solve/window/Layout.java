package org.labelpack.solve.window;

import org.labelpack.solve.graph.Bits;
import org.labelpack.solve.graph.ConflictGraph;

/** A selection that is being edited, and that knows how many labels block each vertex. */
final class Layout {
  final ConflictGraph graph;

  /** The labels, as a set of {@link Bits}. */
  final long[] chosen;

  /** Per vertex: its chosen neighbours. */
  final int[] blockers;

  Layout(ConflictGraph graph, int[] selection) {
    this.graph = graph;
    chosen = Bits.empty(graph.size());
    blockers = new int[graph.size()];
    for (int vertex : selection) {
      toggle(vertex);
    }
  }

  boolean isChosen(int vertex) {
    return Bits.has(chosen, vertex);
  }

  /** Takes a label out, or puts a vertex in. */
  void toggle(int vertex) {
    int change = isChosen(vertex) ? -1 : 1;
    chosen[vertex >> 6] ^= 1L << vertex;
    for (int neighbour : graph.neighbours(vertex)) {
      blockers[neighbour] += change;
    }
  }
}

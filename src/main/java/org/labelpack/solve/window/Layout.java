package org.labelpack.solve.window;

import org.labelpack.solve.graph.Bits;
import org.labelpack.solve.graph.ConflictGraph;

/** A selection that is being edited, and that knows how many labels block each vertex. */
final class Layout {
  final ConflictGraph graph;

  /** The labels, as a set of {@link Bits}. */
  final long[] chosen;

  /** The same by their numbers in the whole graph, whose rows need not be made. */
  final long[] chosenOrigins;

  /** Per vertex: its chosen neighbours. */
  final int[] blockers;

  Layout(ConflictGraph graph, int[] selection) {
    this.graph = graph;
    chosen = Bits.empty(graph.size());
    chosenOrigins = Bits.empty(graph.originCount());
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
    chosenOrigins[graph.origin(vertex) >> 6] ^= 1L << graph.origin(vertex);
    for (int neighbour : graph.neighbours(vertex)) {
      blockers[neighbour] += change;
    }
  }
}

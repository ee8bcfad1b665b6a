package org.labelpack.solve.search;

import java.util.Arrays;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * Merges another selection into the current one, keeping the heaviest mix of the two.
 *
 * <p>Neither side has a conflict of its own, so the conflicts between them form a bipartite graph,
 * where a minimum cut gives the optimum. The result takes the better side in every corner of the
 * map, and is never lighter than either. Ties go to the other selection, which lets a search drift.
 */
final class Crossover {
  private final ConflictGraph graph;
  private final boolean[] chosen;

  /** Per vertex: its node plus one during a merge, else zero. */
  private final int[] nodeOf;

  /** Starts from the given selection. */
  Crossover(ConflictGraph graph, int[] selection) {
    this.graph = graph;
    chosen = Indexes.flags(graph.size(), selection);
    nodeOf = new int[graph.size()];
  }

  /** The heaviest mix of two selections, in rising order. */
  static int[] of(ConflictGraph graph, int[] selection, int[] other) {
    Crossover mix = new Crossover(graph, selection);
    mix.merge(other);
    return mix.selection();
  }

  boolean contains(int vertex) {
    return chosen[vertex];
  }

  /** The selection in rising order. */
  int[] selection() {
    return Indexes.where(chosen);
  }

  /** Merges in another selection, whose vertices must not conflict with each other. */
  void merge(int[] other) {
    IntList nodes = new IntList();
    for (int vertex : other) {
      if (!chosen[vertex]) {
        nodes.add(vertex);
      }
    }
    int offered = nodes.size();
    IntList tails = new IntList();
    IntList heads = new IntList();
    for (int node = 0; node < offered; node++) {
      for (int neighbour : graph.neighbours(nodes.get(node))) {
        if (chosen[neighbour]) {
          if (nodeOf[neighbour] == 0) {
            nodes.add(neighbour);
            nodeOf[neighbour] = nodes.size();
          }
          tails.add(nodeOf[neighbour] - 1);
          heads.add(node);
        }
      }
    }
    double[] weights = new double[nodes.size()];
    Arrays.setAll(weights, node -> graph.weight(nodes.get(node)));
    boolean[] kept = new BipartiteCut(weights, offered, tails, heads).heaviestIndependentSet();
    for (int node = 0; node < kept.length; node++) {
      chosen[nodes.get(node)] = kept[node];
      nodeOf[nodes.get(node)] = 0;
    }
  }
}

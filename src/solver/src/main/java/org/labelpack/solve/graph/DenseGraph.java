package org.labelpack.solve.graph;

import org.labelpack.collection.Bits;
import org.labelpack.concurrent.Budget;

/** A small conflict graph with each vertex's neighbours as a set of {@link Bits}. Immutable. */
public final class DenseGraph {
  /** The sets of a graph of this size take 32 MB. */
  public static final int MAX_SIZE = 1 << 14;

  private final ConflictGraph graph;
  private final long[][] neighbours;

  /** Throws {@link Budget.Exhausted} if the graph is too large, or costs more than the budget. */
  public DenseGraph(ConflictGraph graph, Budget budget) {
    if (graph.size() > MAX_SIZE) {
      throw new Budget.Exhausted();
    }
    this.graph = graph;
    neighbours = new long[graph.size()][];
    for (int vertex = 0; vertex < neighbours.length; vertex++) {
      int[] list = graph.neighboursOnce(vertex);
      budget.spend(4L * list.length + 50);
      neighbours[vertex] = Bits.of(neighbours.length, list);
    }
  }

  public int size() {
    return neighbours.length;
  }

  public double weight(int vertex) {
    return graph.weight(vertex);
  }

  /** The vertex's neighbours. The set is shared, and must not be changed. */
  public long[] neighbours(int vertex) {
    return neighbours[vertex];
  }

  /**
   * Removes each vertex that a neighbour dominates: one that weighs no less and has no other
   * conflicts. That lowers no optimum, whatever the cap on its size.
   */
  public void dropDominated(long[] vertices) {
    for (int vertex = size() - 1; vertex >= 0; vertex--) {
      if (Bits.has(vertices, vertex)) {
        Bits.remove(vertices, vertex);
        if (!isDominated(vertex, vertices)) {
          Bits.add(vertices, vertex);
        }
      }
    }
  }

  private boolean isDominated(int vertex, long[] others) {
    long[] mine = neighbours[vertex];
    for (int index = 0; index < mine.length; index++) {
      for (long word = mine[index] & others[index]; word != 0; word &= word - 1) {
        int neighbour = Bits.lowest(index, word);
        if (weight(neighbour) >= weight(vertex) && covers(mine, neighbours[neighbour], others)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean covers(long[] outer, long[] inner, long[] among) {
    for (int index = 0; index < outer.length; index++) {
      if ((inner[index] & among[index] & ~outer[index]) != 0) {
        return false;
      }
    }
    return true;
  }
}

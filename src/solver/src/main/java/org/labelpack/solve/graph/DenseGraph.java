package org.labelpack.solve.graph;

import org.labelpack.collection.Bits;
import org.labelpack.concurrent.Budget;

/** A small conflict graph with each vertex's neighbours as a set of {@link Bits}. Immutable. */
public final class DenseGraph {
  /** The sets of a graph of this size take 32 MB. */
  public static final int MAX_SIZE = 1 << 14;

  private final ConflictGraph graph;
  private final long[][] rivals;

  /** Throws {@link Budget.Exhausted} if the graph is too large, or costs more than the budget. */
  public DenseGraph(ConflictGraph graph, Budget budget) {
    if (graph.size() > MAX_SIZE) {
      throw new Budget.Exhausted();
    }
    this.graph = graph;
    rivals = new long[graph.size()][];
    for (int vertex = 0; vertex < rivals.length; vertex++) {
      int[] neighbours = graph.neighboursOnce(vertex);
      budget.spend(4L * neighbours.length + 50);
      rivals[vertex] = Bits.of(rivals.length, neighbours);
    }
  }

  public int size() {
    return rivals.length;
  }

  public double weight(int vertex) {
    return graph.weight(vertex);
  }

  /** The vertex's neighbours. The set is shared, and must not be changed. */
  public long[] rivals(int vertex) {
    return rivals[vertex];
  }

  /**
   * Takes out each vertex for which a neighbour could stand in: one that weighs no less and has no
   * other conflicts. That lowers no optimum, whatever the cap on its size.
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
    long[] mine = rivals[vertex];
    for (int index = 0; index < mine.length; index++) {
      for (long word = mine[index] & others[index]; word != 0; word &= word - 1) {
        int rival = Bits.lowest(index, word);
        if (weight(rival) >= weight(vertex) && covers(mine, rivals[rival], others)) {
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

package org.labelpack.solve.graph;

import org.labelpack.collection.Bits;
import org.labelpack.collection.Indexes;

/** A conflict-free set of vertices that grows, and that knows which vertices are free. */
public final class Packing {
  private final ConflictGraph graph;
  private final boolean[] chosen;

  /** The origins of the chosen vertices and of their neighbours. */
  private final long[] closed;

  private int size;

  /** Starts with the given vertices, which must not conflict. */
  public Packing(ConflictGraph graph, int... vertices) {
    this.graph = graph;
    chosen = new boolean[graph.size()];
    closed = Bits.empty(graph.originCount());
    for (int vertex : vertices) {
      add(vertex);
    }
  }

  /** Whether the vertex could be added. */
  public boolean isFree(int vertex) {
    return !Bits.has(closed, graph.origin(vertex));
  }

  /** Adds a free vertex. */
  public void add(int vertex) {
    if (!isFree(vertex)) {
      throw new IllegalStateException("vertex " + vertex + " is not free");
    }
    chosen[vertex] = true;
    Bits.add(closed, graph.origin(vertex));
    size++;
    Bits.addRow(closed, graph.originRow(vertex));
  }

  /** Adds each vertex that is free at its turn, as long as there are fewer than {@code limit}. */
  public Packing fill(int[] order, int limit) {
    for (int i = 0; i < order.length && size < limit; i++) {
      if (isFree(order[i])) {
        add(order[i]);
      }
    }
    return this;
  }

  /** Adds each vertex that is free at its turn. */
  public Packing fill(int[] order) {
    return fill(order, Integer.MAX_VALUE);
  }

  /** Adds the vertices that are free, the heaviest first. */
  public Packing fillHeaviestFirst() {
    return fill(Indexes.sortedFalling(Indexes.where(chosen.length, this::isFree), graph::weight));
  }

  /** The chosen vertices in rising order. */
  public int[] vertices() {
    return Indexes.where(chosen);
  }
}

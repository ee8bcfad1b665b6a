package org.labelpack.solve.bound;

import java.util.Arrays;
import org.labelpack.collection.Bits;
import org.labelpack.collection.IntList;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * Grows maximal cliques, by intersecting the rows of their members. It reads the rows of the whole
 * graph, which saves making those of a subgraph.
 */
final class CliqueFinder {
  private static final int[] NONE = {};

  private final ConflictGraph graph;
  private final double[] shares;

  /** Per vertex of the whole graph: its number here, or -1. */
  private final int[] vertices;

  private final long[] present;

  /** Reads the shares anew at each call. */
  CliqueFinder(ConflictGraph graph, double[] shares) {
    this.graph = graph;
    this.shares = shares;
    vertices = new int[graph.originCount()];
    Arrays.fill(vertices, -1);
    present = Bits.empty(vertices.length);
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      vertices[graph.origin(vertex)] = vertex;
      Bits.add(present, graph.origin(vertex));
    }
  }

  /** The origins of the vertices whose share is larger than this. */
  long[] above(double share) {
    long[] origins = Bits.empty(vertices.length);
    for (int vertex = 0; vertex < shares.length; vertex++) {
      int origin = graph.origin(vertex);
      origins[origin >> 6] |= shares[vertex] > share ? 1L << origin : 0;
    }
    return origins;
  }

  /** Whether the seed's neighbours are sure to lie from {@code start} to below {@code end}. */
  boolean staysWithin(int seed, int start, int end) {
    long[] row = graph.originRow(seed);
    return row.length == 0
        || ((start == 0 || row[0] << 6 > graph.origin(start - 1))
            && (end == graph.size() || (row[row.length - 2] + 1) << 6 <= graph.origin(end)));
  }

  /**
   * Grows a clique from the seed, always by the significant vertex with the largest share that
   * fits. Returns its vertices, or none if its shares add up to no more than {@code threshold}.
   */
  int[] grow(int seed, long[] significant, double threshold) {
    IntList members = new IntList();
    long[] open = graph.originRow(seed).clone();
    int length = open.length;
    double total = 0;
    for (int next = seed; next >= 0; ) {
      members.add(next);
      total += shares[next];
      length = next == seed ? length : intersect(open, length, graph.originRow(next));
      next = -1;
      double largest = 0;
      double available = 0;
      for (int i = 0; i < length; i += 2) {
        for (long bits = open[i + 1] & significant[(int) open[i]]; bits != 0; bits &= bits - 1) {
          int vertex = vertices[Bits.lowest((int) open[i], bits)];
          available += shares[vertex];
          if (shares[vertex] > largest) {
            largest = shares[vertex];
            next = vertex;
          }
        }
      }
      if (total + available <= threshold) {
        return NONE;
      }
    }
    return complete(members, open, length);
  }

  private int[] complete(IntList members, long[] open, int openLength) {
    int length = 0;
    for (int i = 0; i < openLength; i += 2) {
      open[length] = open[i];
      open[length + 1] = open[i + 1] & present[(int) open[i]];
      length += open[length + 1] == 0 ? 0 : 2;
    }
    while (length > 0) {
      int vertex = vertices[Bits.lowest((int) open[0], open[1])];
      members.add(vertex);
      length = intersect(open, length, graph.originRow(vertex));
    }
    return members.toArray();
  }

  /** Keeps only those of the open vertices that are in the row, and returns their new length. */
  private static int intersect(long[] open, int length, long[] row) {
    int kept = 0;
    for (int i = 0, j = 0; i < length; i += 2) {
      while (j < row.length && row[j] < open[i]) {
        j += 2;
      }
      long common = j < row.length && row[j] == open[i] ? open[i + 1] & row[j + 1] : 0;
      if (common != 0) {
        open[kept] = open[i];
        open[kept + 1] = common;
        kept += 2;
      }
    }

    return kept;
  }
}

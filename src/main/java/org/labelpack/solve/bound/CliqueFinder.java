package org.labelpack.solve.bound;

import java.util.Arrays;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.IntList;

/** Grows maximal cliques. Neighbour lists are kept as sparse bit sets, which intersect quickly. */
final class CliqueFinder {
  private final ConflictGraph graph;

  /** Per vertex, once needed: the index and the bits of each word that holds a neighbour. */
  private final long[][] rows;

  CliqueFinder(ConflictGraph graph) {
    this.graph = graph;
    rows = new long[graph.size()][];
  }

  /**
   * Grows a clique from the seed, always by the vertex with the largest share that fits. Returns it
   * in rising order, or no vertices if its shares add up to no more than {@code threshold}.
   */
  int[] grow(int seed, double[] shares, long[] significant, double threshold) {
    IntList members = new IntList();
    members.add(seed);
    long[] open = row(seed).clone();
    int length = open.length;
    double total = shares[seed];
    while (true) {
      int best = -1;
      double bestShare = 0;
      double available = 0;
      for (int i = 0; i < length; i += 2) {
        for (long bits = open[i + 1] & significant[(int) open[i]]; bits != 0; bits &= bits - 1) {
          int vertex = (int) open[i] * 64 + Long.numberOfTrailingZeros(bits);
          available += shares[vertex];
          if (shares[vertex] > bestShare) {
            bestShare = shares[vertex];
            best = vertex;
          }
        }
      }
      if (total + available <= threshold) {
        return new int[0];
      }
      if (best < 0) {
        break;
      }
      members.add(best);
      total += bestShare;
      length = intersect(open, length, row(best));
    }
    while (length > 0) {
      int vertex = (int) open[0] * 64 + Long.numberOfTrailingZeros(open[1]);
      members.add(vertex);
      length = intersect(open, length, row(vertex));
    }
    int[] clique = members.toArray();
    Arrays.sort(clique);
    return clique;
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

  private long[] row(int vertex) {
    if (rows[vertex] == null) {
      int[] neighbours = graph.neighboursOnce(vertex);
      int words = 0;
      for (int i = 0; i < neighbours.length; i++) {
        words += i == 0 || neighbours[i] >> 6 != neighbours[i - 1] >> 6 ? 1 : 0;
      }
      long[] row = new long[2 * words];
      for (int i = 0, at = -2; i < neighbours.length; i++) {
        at += i == 0 || neighbours[i] >> 6 != neighbours[i - 1] >> 6 ? 2 : 0;
        row[at] = neighbours[i] >> 6;
        row[at + 1] |= 1L << neighbours[i];
      }
      rows[vertex] = row;
    }
    return rows[vertex];
  }
}

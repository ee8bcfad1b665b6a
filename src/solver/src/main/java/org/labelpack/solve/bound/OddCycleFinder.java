package org.labelpack.solve.bound;

import java.util.SplittableRandom;
import org.labelpack.collection.Bits;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * Finds violated odd-cycle inequalities, which cliques do not imply. Not thread-safe.
 *
 * <p>A cycle has 2r + 1 stations, each a set of vertices. A vertex conflicts with all others at its
 * station and at the two adjacent ones, so a selection holds at most r of them. A random walk finds
 * a cycle without chords, and more vertices then join its stations, largest shares first.
 */
final class OddCycleFinder {
  private static final int MAX_STATIONS = 9;

  private final ConflictGraph graph;
  private final double[] shares;
  private final SplittableRandom random;

  /** The vertices with a significant share, their graph, and the shares under their new numbers. */
  private final int[] significant;

  private final ConflictGraph support;
  private final double[] supportShares;

  /** Per vertex: a bit for each vertex of the cycle that it is, or conflicts with. */
  private final int[] touching;

  private final int[] cycle = new int[MAX_STATIONS];
  private int length;

  /** The vertices that may still join, and for each a bit for every station that would take it. */
  private final int[] candidates;

  private final int[] stations;
  private final long[] neighbours;
  private final IntList members = new IntList();

  OddCycleFinder(ConflictGraph graph, double[] shares, int[] significant, SplittableRandom random) {
    this.graph = graph;
    this.shares = shares;
    this.significant = significant;
    this.random = random;
    support = graph.induced(significant);
    supportShares = Indexes.pick(shares, significant);
    touching = new int[graph.size()];
    candidates = new int[graph.size()];
    stations = new int[graph.size()];
    neighbours = Bits.empty(graph.size());
  }

  /** How many vertices of the last cycle found a selection can hold. */
  int capacity() {
    return length / 2;
  }

  /**
   * Tries one cycle through the significant vertex with this index. Returns its vertices, or none
   * if their shares exceed its capacity by no more than the margin.
   */
  int[] grow(int seed, double margin) {
    boolean isClosed = walk(seed);
    if (!isClosed) {
      for (int i = 0; i < length; i++) {
        forget(support, cycle[i]);
      }
      return new int[0];
    }
    if (fill(support, supportShares) <= capacity() + margin) {
      return new int[0];
    }
    for (int i = 0; i < members.size(); i++) {
      int member = members.get(i);
      supportShares[member] = shares[significant[member]];
    }
    for (int i = 0; i < length; i++) {
      cycle[i] = significant[cycle[i]];
      mark(graph, i);
    }
    return fill(graph, shares) > capacity() + margin ? members.toArray() : new int[0];
  }

  /** Walks along large shares, never next to its own trail, until it can close an odd cycle. */
  private boolean walk(int seed) {
    length = 0;
    for (int next = seed; next >= 0; next = step()) {
      cycle[length] = next;
      mark(support, length++);
      if (length > 2 && (touching[next] & 1) != 0) {
        return true;
      }
    }
    return false;
  }

  private int step() {
    int onward = 1 << (length - 1);
    if (length >= 4 && length % 2 == 0) {
      int closing = draw(onward | 1);
      if (closing >= 0 || length + 2 >= MAX_STATIONS) {
        return closing;
      }
    }
    return draw(onward);
  }

  /** A neighbour of the walk's end that touches just these of its vertices, or -1. */
  private int draw(int wanted) {
    int best = -1;
    double bestScore = 0;
    for (int vertex : support.neighbours(cycle[length - 1])) {
      if (touching[vertex] == wanted) {
        double score = supportShares[vertex] * random.nextDouble();
        best = score > bestScore ? vertex : best;
        bestScore = Math.max(score, bestScore);
      }
    }
    return best;
  }

  private void mark(ConflictGraph among, int station) {
    touching[cycle[station]] |= 1 << station | 1 << MAX_STATIONS;
    for (int vertex : among.neighbours(cycle[station])) {
      touching[vertex] |= 1 << station;
    }
  }

  private void forget(ConflictGraph among, int vertex) {
    touching[vertex] = 0;
    for (int neighbour : among.neighbours(vertex)) {
      touching[neighbour] = 0;
    }
  }

  /** Fills the stations of the marked cycle, clears the marks, and returns the sum of shares. */
  private double fill(ConflictGraph among, double[] values) {
    members.clear();
    double total = 0;
    int count = 0;
    for (int i = 0; i < length; i++) {
      members.add(cycle[i]);
      total += values[cycle[i]];
      for (int vertex : among.neighbours(cycle[i])) {
        int touched = touching[vertex];
        touching[vertex] = 0;
        candidates[count] = vertex;
        stations[count] = touched & rotate(touched, 1) & rotate(touched, length - 1);
        count += stations[count] != 0 && touched < 1 << MAX_STATIONS ? 1 : 0;
      }
    }
    while (count > 0) {
      int best = 0;
      for (int i = 1; i < count; i++) {
        best = values[candidates[i]] > values[candidates[best]] ? i : best;
      }
      total += values[candidates[best]];
      count = join(among, best, count);
    }
    return total;
  }

  /** Puts a candidate at a station, and returns how many others can still join. */
  private int join(ConflictGraph among, int index, int count) {
    int vertex = candidates[index];
    int station = Integer.lowestOneBit(stations[index]);
    int far = ~(station | rotate(station, 1) | rotate(station, length - 1));
    members.add(vertex);
    stations[index] = 0;
    Bits.addRow(neighbours, among.row(vertex));
    int left = 0;
    for (int i = 0; i < count; i++) {
      candidates[left] = candidates[i];
      stations[left] = Bits.has(neighbours, candidates[i]) ? stations[i] : stations[i] & far;
      left += stations[left] != 0 ? 1 : 0;
    }
    Bits.removeRow(neighbours, among.row(vertex));
    return left;
  }

  /** Rotates a bit set of stations round the cycle. */
  private int rotate(int set, int steps) {
    return (set << steps | set >> (length - steps)) & ((1 << length) - 1);
  }
}

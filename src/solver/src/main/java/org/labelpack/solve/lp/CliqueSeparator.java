package org.labelpack.solve.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.labelpack.collection.Bits;
import org.labelpack.collection.Indexes;
import org.labelpack.concurrent.Budget;
import org.labelpack.solve.graph.DenseGraph;

/** Finds the cliques that a {@link Relaxation} lacks, by growing them greedily. */
final class CliqueSeparator {
  /** A limit is added as a row only if the shares exceed it by more than this. */
  static final double VIOLATION = 0.05;

  private final DenseGraph graph;
  private final double[] shares;
  private final long[] support;
  private final long[] open;
  private final long[] clique;

  /** Reads the shares anew at each call. */
  CliqueSeparator(DenseGraph graph, double[] shares) {
    this.graph = graph;
    this.shares = shares;
    support = Bits.empty(graph.size());
    open = Bits.empty(graph.size());
    clique = Bits.empty(graph.size());
  }

  /** A maximal clique that holds the seed, with its other members from a set. */
  long[] around(int seed, long[] others) {
    start(seed, others);
    return complete();
  }

  /** The vertices with a share, by falling share. */
  int[] support() {
    return Indexes.sortedFalling(Bits.toArray(findSupport()), vertex -> shares[vertex]);
  }

  /** Maximal cliques whose shares add up to more than one. */
  List<long[]> violated(long[] alive, Budget budget) {
    List<long[]> found = new ArrayList<>();
    long[] seeds = findSupport().clone();
    for (int seed = Bits.next(seeds, 0); seed >= 0; seed = Bits.next(seeds, seed + 1)) {
      budget.spend(100L + 8L * open.length);
      start(seed, alive);
      double total = shares[seed];
      for (int next = largestOpen(); next >= 0; next = largestOpen()) {
        total += shares[next];
        add(next);
      }
      if (total > 1 + VIOLATION) {
        Bits.removeAll(seeds, clique);
        found.add(complete());
      }
    }
    return found;
  }

  private long[] findSupport() {
    Arrays.fill(support, 0);
    for (int vertex = 0; vertex < shares.length; vertex++) {
      support[vertex >> 6] |= shares[vertex] > 0 ? 1L << vertex : 0;
    }
    return support;
  }

  private void start(int seed, long[] others) {
    long[] neighbours = graph.neighbours(seed);
    for (int index = 0; index < open.length; index++) {
      clique[index] = 0;
      open[index] = others[index] & neighbours[index];
    }
    Bits.add(clique, seed);
  }

  private void add(int vertex) {
    Bits.add(clique, vertex);
    Bits.retainAll(open, graph.neighbours(vertex));
  }

  private int largestOpen() {
    int best = -1;
    double bestShare = 0;
    for (int index = 0; index < open.length; index++) {
      for (long word = open[index] & support[index]; word != 0; word &= word - 1) {
        int vertex = Bits.lowest(index, word);
        if (shares[vertex] > bestShare) {
          best = vertex;
          bestShare = shares[vertex];
        }
      }
    }
    return best;
  }

  private long[] complete() {
    for (int next = Bits.next(open, 0); next >= 0; next = Bits.next(open, next)) {
      add(next);
    }
    return clique.clone();
  }
}

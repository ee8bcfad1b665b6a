package org.labelpack.solve.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.solve.bound.Prices;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * Assigns the priced cliques to windows, starting where the prices exceed a selection most. A
 * window grows along vertices with a large share, so that its border splits few of them.
 */
final class CliqueWindows {
  private static final double MIN_SHARE = 0.01;
  private static final int SMOOTHING_ROUNDS = 10;

  /** A clique that is reached this many cliques later counts half, which keeps a window compact. */
  private static final double HALVING_RANK = 100;

  private final Prices prices;
  private final ConflictGraph graph;

  /** Per priced clique: its members with a share. And per vertex: the cliques that list it. */
  private final int[][] members;

  private final int[][] cliquesOf;
  private final boolean[] assigned;
  private final double[] links;
  private final int[] seeds;
  private int nextSeed;

  CliqueWindows(Prices prices, int[] selection) {
    this.prices = prices;
    graph = prices.graph();
    members = new int[prices.cliqueCount()][];
    assigned = new boolean[members.length];
    links = new double[members.length];
    int[] counts = new int[graph.size()];
    for (int clique = 0; clique < members.length; clique++) {
      assigned[clique] = prices.price(clique) <= 0;
      int[] all = assigned[clique] ? new int[0] : prices.clique(clique);
      members[clique] = Indexes.filter(all, vertex -> prices.share(vertex) > MIN_SHARE);
      for (int vertex : members[clique]) {
        counts[vertex]++;
      }
    }
    cliquesOf = new int[graph.size()][];
    Arrays.setAll(cliquesOf, vertex -> new int[counts[vertex]]);
    for (int clique = 0; clique < members.length; clique++) {
      for (int vertex : members[clique]) {
        cliquesOf[vertex][--counts[vertex]] = clique;
      }
    }
    double[] slack = slack(Indexes.flags(graph.size(), selection));
    seeds = Indexes.falling(slack.length, clique -> slack[clique]);
  }

  /** Up to {@code count} further windows, each with its cliques from the middle outward. */
  List<int[]> next(int count, int size) {
    List<int[]> windows = new ArrayList<>();
    for (; nextSeed < seeds.length && windows.size() < count; nextSeed++) {
      if (!assigned[seeds[nextSeed]]) {
        windows.add(grow(seeds[nextSeed], size));
      }
    }
    return windows;
  }

  /** Per clique: about how much of the prices around it the selection does not earn. */
  private double[] slack(boolean[] chosen) {
    double[] slack = new double[members.length];
    for (int clique = 0; clique < slack.length; clique++) {
      double unused = prices.capacity(clique);
      for (int vertex : assigned[clique] ? members[clique] : prices.clique(clique)) {
        unused -= chosen[vertex] ? graph.weight(vertex) / paid(vertex) : 0;
      }
      slack[clique] = unused * prices.price(clique);
    }
    double[] around = new double[graph.size()];
    for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
      for (int vertex = 0; vertex < around.length; vertex++) {
        around[vertex] = 0;
        for (int clique : cliquesOf[vertex]) {
          around[vertex] += slack[clique] / cliquesOf[vertex].length;
        }
      }
      for (int clique = 0; clique < slack.length; clique++) {
        slack[clique] = 0;
        for (int vertex : members[clique]) {
          slack[clique] += around[vertex] * prices.share(vertex) / prices.capacity(clique);
        }
      }
    }
    return slack;
  }

  private int[] grow(int seed, int size) {
    IntList window = new IntList();
    IntList border = new IntList();
    for (int next = seed; next >= 0 && window.size() < size; next = closest(border)) {
      assigned[next] = true;
      window.add(next);
      for (int vertex : members[next]) {
        link(vertex, prices.price(next), border);
      }
    }
    for (int i = 0; i < border.size(); i++) {
      links[border.get(i)] = 0;
    }
    return window.toArray();
  }

  private void link(int vertex, double price, IntList border) {
    for (int clique : cliquesOf[vertex]) {
      if (!assigned[clique]) {
        if (links[clique] == 0) {
          border.add(clique);
        }
        links[clique] +=
            prices.share(vertex) * price / Math.max(price, paid(vertex) - prices.price(clique));
      }
    }
  }

  private int closest(IntList border) {
    int best = -1;
    double bestScore = 0;
    for (int rank = 0; rank < border.size(); rank++) {
      double score = links[border.get(rank)] / (HALVING_RANK + rank);
      if (score > bestScore && !assigned[border.get(rank)]) {
        best = border.get(rank);
        bestScore = score;
      }
    }
    return best;
  }

  private double paid(int vertex) {
    return graph.weight(vertex) + prices.loss(vertex);
  }
}

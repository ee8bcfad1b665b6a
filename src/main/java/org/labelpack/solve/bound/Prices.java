package org.labelpack.solve.bound;

import java.util.Arrays;
import java.util.List;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * Prices on cliques, which prove an upper bound. Immutable.
 *
 * <p>A selection has at most one vertex in a clique. So if each vertex pays the prices of its
 * cliques, the selection pays at most their sum, and keeps at most the largest surplus in each
 * group. This holds for any prices that are not negative.
 */
public final class Prices {
  private final List<int[]> cliques;
  private final double[] prices;
  private final double[] surpluses;
  private final double rounding;
  private final double bound;

  Prices(ConflictGraph graph, List<int[]> cliques, double[] prices) {
    this.cliques = cliques;
    this.prices = prices;
    surpluses = new double[graph.size()];
    Arrays.setAll(surpluses, graph::weight);
    double sum = 0;
    for (int clique = 0; clique < prices.length; clique++) {
      sum += prices[clique];
      for (int vertex : cliques.get(clique)) {
        surpluses[vertex] -= prices[clique];
      }
    }
    double weights = 0;
    for (int group = 0; group < graph.groupCount(); group++) {
      double largest = 0;
      for (int vertex = graph.groupStart(group); vertex < graph.groupEnd(group); vertex++) {
        largest = Math.max(largest, surpluses[vertex]);
      }
      sum += largest;
      weights += graph.groupWeight(group);
    }
    // Each of the sums above has at most this many terms, and none matters beyond the total weight.
    rounding = Math.ulp(sum + weights) * 2 * (prices.length + graph.groupCount());
    bound = sum + rounding;
  }

  /** The most by which rounding can lower a sum of these prices and surpluses. */
  public double rounding() {
    return rounding;
  }

  /** No selection weighs more, rounding included. */
  public double bound() {
    return bound;
  }

  public int cliqueCount() {
    return prices.length;
  }

  /** The clique's vertices. Must not be changed. */
  public int[] clique(int clique) {
    return cliques.get(clique);
  }

  public double price(int clique) {
    return prices[clique];
  }

  /** The vertex's weight less the prices of its cliques. */
  public double surplus(int vertex) {
    return surpluses[vertex];
  }
}

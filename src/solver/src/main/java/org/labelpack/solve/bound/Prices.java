package org.labelpack.solve.bound;

import java.util.List;
import org.labelpack.collection.Indexes;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * Prices on cliques, which prove an upper bound. Immutable.
 *
 * <p>A selection has at most one vertex in a clique. So if each vertex pays the prices of its
 * cliques, the selection pays at most their sum, and keeps at most the largest surplus in each
 * group. This holds for any prices that are not negative. That largest surplus is the price of the
 * group, which is a clique too. An odd cycle is priced like a clique, and its price counts once for
 * each vertex that a selection can have in it.
 */
public final class Prices {
  private final ConflictGraph graph;
  private final int[][] cliques;
  private final int[] capacities;
  private final double[] prices;
  private final double[] shares;
  private final double[] surpluses;
  private final double[] groupPrices;
  private final double rounding;
  private final double bound;

  Prices(ConflictGraph graph, List<CliqueBlock.PricedClique> priced, double[] shares) {
    this.graph = graph;
    cliques = new int[priced.size()][];
    capacities = new int[cliques.length];
    prices = new double[cliques.length];
    this.shares = shares;
    surpluses = graph.weights();
    groupPrices = new double[graph.groupCount()];
    double sum = 0;
    for (int clique = 0; clique < prices.length; clique++) {
      cliques[clique] = priced.get(clique).members;
      capacities[clique] = priced.get(clique).capacity;
      prices[clique] = priced.get(clique).price;
      sum += prices[clique] * capacities[clique];
      charge(cliques[clique], prices[clique]);
    }
    for (int group = 0; group < groupPrices.length; group++) {
      groupPrices[group] = largestSurplus(group);
      sum += groupPrices[group];
    }
    // No weight exceeds the sum, and no sum of these prices has more terms than this counts.
    rounding = Math.ulp(sum) * 8 * (prices.length + groupPrices.length);
    bound = sum + rounding;
  }

  public ConflictGraph graph() {
    return graph;
  }

  /** The most by which rounding can lower a sum of these prices. */
  public double rounding() {
    return rounding;
  }

  /** No selection weighs more, rounding included. */
  public double bound() {
    return bound;
  }

  /** The number of cliques. The groups are the first of them, in their order. */
  public int cliqueCount() {
    return groupPrices.length + prices.length;
  }

  /** The clique's vertices. Must not be changed. */
  public int[] clique(int clique) {
    return clique < groupPrices.length
        ? Indexes.range(graph.groupStart(clique), graph.groupEnd(clique))
        : cliques[clique - groupPrices.length];
  }

  /** How many of the clique's vertices a selection can hold. */
  public int capacity(int clique) {
    return clique < groupPrices.length ? 1 : capacities[clique - groupPrices.length];
  }

  public double price(int clique) {
    return clique < groupPrices.length ? groupPrices[clique] : prices[clique - groupPrices.length];
  }

  /** The vertex's weight less the prices of its cliques, apart from its group. */
  public double surplus(int vertex) {
    return surpluses[vertex];
  }

  /** By how much the vertex's prices exceed its weight. Choosing it takes that off the bound. */
  public double loss(int vertex) {
    return groupPrices[graph.group(vertex)] - surpluses[vertex];
  }

  /** The vertex's value in the linear relaxation. */
  public double share(int vertex) {
    return shares[vertex];
  }

  private void charge(int[] members, double price) {
    for (int vertex : members) {
      surpluses[vertex] -= price;
    }
  }

  private double largestSurplus(int group) {
    double largest = 0;
    for (int vertex = graph.groupStart(group); vertex < graph.groupEnd(group); vertex++) {
      largest = surpluses[vertex] > largest ? surpluses[vertex] : largest;
    }
    return largest;
  }
}

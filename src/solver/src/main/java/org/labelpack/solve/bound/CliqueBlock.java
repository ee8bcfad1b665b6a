package org.labelpack.solve.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Priced cliques that one thread balances. Blocks that have no vertex in common can work side by
 * side on the same shares.
 */
final class CliqueBlock {
  private final double[] shares;

  /** One clique for each group. These are never dropped. */
  final List<PricedClique> groups = new ArrayList<>();

  /** The other cliques. */
  final List<PricedClique> cliques = new ArrayList<>();

  private int[] scratch = new int[0];

  /** Vertices of which a selection holds at most {@code capacity}: a clique or an odd cycle. */
  static final class PricedClique {
    final int[] members;
    final int capacity;
    double price;

    /** The members that have a share in this stage. */
    private int[] active;

    /** The factor by which this stage has divided the shares, and the one at a price of zero. */
    private double scaling = 1;

    private double minScaling = 1;

    PricedClique(int[] members, int capacity) {
      this.members = members;
      this.capacity = capacity;
      active = members;
    }
  }

  CliqueBlock(double[] shares) {
    this.shares = shares;
  }

  /** Nearly exp(−x) for x ≥ 0, and never less. It is quick, and the same on every machine. */
  static double decay(double x) {
    double part = Math.min(x, 200) / 32;
    double power = 1 + part * (1 + part * (0.5 + part / 6));
    for (int i = 0; i < 5; i++) {
      power *= power;
    }
    return 1 / power;
  }

  /** Starts a stage. */
  void startStage(double smoothing) {
    startStage(groups, smoothing);
    startStage(cliques, smoothing);
  }

  /** Runs coordinate descent: each iteration balances every clique once. */
  void descend(int iterations) {
    for (int iteration = 0; iteration < iterations; iteration++) {
      balance(groups);
      balance(cliques);
    }
  }

  /** Adds a clique and balances it, unless it is empty. */
  void add(int[] members, int capacity) {
    if (members.length > 0) {
      PricedClique clique = new PricedClique(members, capacity);
      clique.active = activeAmong(members);
      balance(clique);
      cliques.add(clique);
    }
  }

  /** Turns the stage's scalings into prices, and drops the cliques whose price is zero. */
  void endStage(double smoothing) {
    int priced = 0;
    for (int i = 0; i < cliques.size(); i++) {
      PricedClique clique = cliques.get(i);
      if (clique.scaling > clique.minScaling) {
        clique.price = Math.max(0, clique.price + smoothing * StrictMath.log(clique.scaling));
        cliques.set(priced++, clique);
      }
    }
    cliques.subList(priced, cliques.size()).clear();
  }

  private void startStage(List<PricedClique> some, double smoothing) {
    for (int i = 0; i < some.size(); i++) {
      PricedClique clique = some.get(i);
      clique.scaling = 1;
      clique.minScaling = decay(clique.price / smoothing);
      clique.active = activeAmong(clique.members);
    }
  }

  private int[] activeAmong(int[] members) {
    int[] found = scratch.length > members.length ? scratch : new int[2 * members.length + 1];
    scratch = found;
    int count = 0;
    for (int vertex : members) {
      found[count] = vertex;
      count += shares[vertex] > 0 ? 1 : 0;
    }
    return count == members.length ? members : Arrays.copyOf(found, count);
  }

  private void balance(List<PricedClique> some) {
    for (int i = 0; i < some.size(); i++) {
      balance(some.get(i));
    }
  }

  /** Moves the price until the shares add up to the capacity, or the price is gone. */
  private void balance(PricedClique clique) {
    double total = 0;
    for (int vertex : clique.active) {
      total += shares[vertex];
    }
    total /= clique.capacity;
    // Limit the fall of a price, or the inactive members would start to matter.
    double scaling = clique.scaling * (total > 0.25 ? total : 0.25);
    scaling = scaling > clique.minScaling ? scaling : clique.minScaling;
    double factor = clique.scaling / scaling;
    if (Math.abs(factor - 1) > 1e-3) {
      clique.scaling = scaling;
      for (int vertex : clique.active) {
        shares[vertex] *= factor;
      }
    }
  }
}

package org.labelpack.solve.rectangles;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.bound.Prices;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Indexes;
import org.labelpack.solve.graph.IntList;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.scheme.SchemeRun;

/**
 * Cuts the branches of a {@link TypeSearch} that the guarantee does not need. Not in the paper.
 *
 * <p>If a branch holds the filtered optimum and weighs at most B, then opt_k is at most B plus what
 * the filter lost, and at most B ÷ (1−ε/2). An incumbent of (1−ε) times either is enough. The same
 * test, and arc consistency, take single boxes out of a branch.
 */
final class Pruning {
  /** Covers the rounding of the sums in a bound. */
  private static final double SAFETY = 1 + 1e-12;

  private final SchemeRun run;
  private final ConflictGraph graph;
  private final double epsilon;
  private final Prices prices;
  private final @Nullable BitSet[] rivals;
  private final int[] bySurplus;

  Pruning(SchemeRun run, double epsilon, Prices prices) {
    this.run = run;
    this.epsilon = epsilon;
    this.prices = prices;
    graph = run.graph();
    rivals = new BitSet[graph.size()];
    bySurplus = Indexes.falling(graph.size(), prices::surplus);
  }

  /** Whether a greedy selection is already good enough against the bound on the whole graph. */
  boolean settlesAll() {
    run.offer(new Packing(graph).fill(bySurplus).vertices());
    return run.reaches((1 - epsilon) * prices.bound());
  }

  /** The open box to branch on. */
  int mostPromising(BitSet open) {
    return Arrays.stream(bySurplus).filter(open::get).findFirst().orElseThrow();
  }

  /** Takes needless boxes out of the domains and the open set. False if the branch is needless. */
  boolean narrow(List<BitSet> domains, BitSet open, double loss, CombinatorialType[] types) {
    complete(domains, open);
    boolean changed = true;
    while (changed) {
      if (!makeConsistent(domains, open) || isCovered(weightBound(domains, open, types), loss)) {
        return false;
      }
      double bound = priceBound(domains, open);
      if (isCovered(bound, loss)) {
        return false;
      }
      changed = dropLosers(open, bound, 0, loss);
      for (BitSet domain : domains) {
        changed |= dropLosers(domain, bound, largest(domain, prices::surplus), loss);
      }
    }
    return true;
  }

  private boolean isCovered(double bound, double loss) {
    return run.reaches(SAFETY * (1 - epsilon) * Math.min(bound + loss, bound / (1 - epsilon / 2)));
  }

  /** Drops the boxes whose surplus, in place of the one that the bound counts, would ruin it. */
  private boolean dropLosers(BitSet vertices, double bound, double counted, double loss) {
    boolean dropped = false;
    for (int vertex = vertices.nextSetBit(0);
        vertex >= 0;
        vertex = vertices.nextSetBit(vertex + 1)) {
      if (isCovered(bound + Math.min(0, prices.surplus(vertex) - counted), loss)) {
        vertices.clear(vertex);
        dropped = true;
      }
    }
    return dropped;
  }

  /** Drops the boxes that conflict with a whole domain. False if that empties a domain. */
  private boolean makeConsistent(List<BitSet> domains, BitSet open) {
    for (BitSet domain : domains) {
      if (domain.isEmpty()) {
        return false;
      }
      BitSet excluded = (BitSet) rivals(domain.nextSetBit(0)).clone();
      domain.stream().forEach(vertex -> excluded.and(rivals(vertex)));
      run.budget().spend((domain.cardinality() + domains.size()) * (10L + graph.size() / 64));
      open.andNot(excluded);
      domains.forEach(other -> other.andNot(excluded));
    }
    return domains.stream().noneMatch(BitSet::isEmpty);
  }

  /** The heaviest box of each domain, and of as many different first grid points as k allows. */
  private double weightBound(List<BitSet> domains, BitSet open, CombinatorialType[] types) {
    Map<Long, Double> heaviest = new HashMap<>();
    open.stream()
        .forEach(
            vertex ->
                heaviest.merge(
                    (long) types[vertex].left() * graph.size() + types[vertex].bottom(),
                    graph.weight(vertex),
                    Math::max));
    run.budget().spend(20L * open.cardinality());
    return domains.stream().mapToDouble(domain -> largest(domain, graph::weight)).sum()
        + heaviest.values().stream()
            .sorted(Comparator.reverseOrder())
            .limit(run.k() - domains.size())
            .mapToDouble(weight -> weight)
            .sum();
  }

  /** The prices of the cliques that the branch can still use, and the surpluses it can keep. */
  private double priceBound(List<BitSet> domains, BitSet open) {
    BitSet usable = (BitSet) open.clone();
    domains.forEach(usable::or);
    double bound = domains.stream().mapToDouble(domain -> largest(domain, prices::surplus)).sum();
    for (int clique = 0; clique < prices.cliqueCount(); clique++) {
      int[] members = prices.clique(clique);
      int i = 0;
      while (i < members.length && !usable.get(members[i])) {
        i++;
      }
      bound += i < members.length ? prices.price(clique) : 0;
      run.budget().spend(i + 1);
    }
    for (int first = open.nextSetBit(0); first >= 0; ) {
      int end = graph.groupEnd(graph.group(first));
      double surplus = 0;
      for (; first >= 0 && first < end; first = open.nextSetBit(first + 1)) {
        surplus = Math.max(surplus, prices.surplus(first));
      }
      bound += surplus;
    }
    return bound + prices.rounding();
  }

  /** Offers a greedy selection that starts in this branch. */
  private void complete(List<BitSet> domains, BitSet open) {
    BitSet required = new BitSet();
    domains.forEach(required::or);
    BitSet closed = new BitSet();
    IntList chosen = new IntList();
    for (IntPredicate turn : List.<IntPredicate>of(required::get, open::get, vertex -> true)) {
      for (int vertex : bySurplus) {
        if (!closed.get(vertex) && turn.test(vertex)) {
          chosen.add(vertex);
          closed.set(vertex);
          closed.or(rivals(vertex));
        }
      }
    }
    run.budget().spend(6L * graph.size());
    run.offer(chosen.toArray());
  }

  private BitSet rivals(int vertex) {
    BitSet row = rivals[vertex];
    if (row == null) {
      // Charged by size, so that the budget also limits the memory.
      run.budget().spend(graph.size());
      row = Indexes.bits(graph.neighboursOnce(vertex));
      rivals[vertex] = row;
    }
    return row;
  }

  private static double largest(BitSet vertices, IntToDoubleFunction value) {
    return vertices.stream().mapToDouble(value).max().orElse(0);
  }
}

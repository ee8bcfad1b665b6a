package org.labelpack.solve.rectangles;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.graph.Budget;
import org.labelpack.solve.graph.Indexes;
import org.labelpack.solve.scheme.HeaviestGuess;
import org.labelpack.solve.scheme.SchemeRun;

/**
 * Guesses the combinatorial type of an optimum: a set of at most k types that share no grid point.
 *
 * <p>Departures from the paper: it tries only types that some box has, taking each in and then
 * leaving it out. A set goes to the 2-VCSP when it is full or nothing is left to add, which covers
 * its subsets too. With {@link Pruning}, branches that cannot beat the incumbent enough are cut.
 */
final class TypeSearch {
  /** Deeper searches could overflow the stack, and would not end in any case. */
  private static final int MAX_DEPTH = 400;

  private final SchemeRun run;
  private final HeaviestGuess guess;
  private final double epsilon;
  private final @Nullable Pruning pruning;
  private final CombinatorialType[] types;

  TypeSearch(
      SchemeRun run, Grid grid, HeaviestGuess guess, double epsilon, @Nullable Pruning pruning) {
    this.run = run;
    this.guess = guess;
    this.epsilon = epsilon;
    this.pruning = pruning;
    types = new CombinatorialType[run.graph().size()];
    for (int vertex : guess.kept()) {
      types[vertex] = grid.typeOf(run.graph().box(vertex));
    }
  }

  void search() {
    search(new ArrayList<>(), Indexes.bits(guess.kept()));
  }

  /**
   * Searches the selections with one box in each domain and any others among the open ones. The
   * arguments are this call's own to change.
   */
  private void search(List<BitSet> domains, BitSet open) {
    if (domains.size() > MAX_DEPTH) {
      throw new Budget.Exhausted();
    }
    if (domains.size() == run.k()) {
      open.clear();
    }
    while (pruning == null || pruning.narrow(domains, open, guess.loss(), types)) {
      run.budget().spend(50L + 4L * open.cardinality());
      if (open.isEmpty()) {
        solve(domains);
        return;
      }
      CombinatorialType type =
          types[pruning == null ? open.nextSetBit(0) : pruning.mostPromising(open)];
      BitSet domain = filter(open, vertex -> types[vertex].equals(type));
      List<BitSet> extended = new ArrayList<>();
      domains.forEach(other -> extended.add((BitSet) other.clone()));
      extended.add((BitSet) domain.clone());
      search(extended, filter(open, vertex -> !types[vertex].sharesPointWith(type)));
      open.andNot(domain);
    }
  }

  private void solve(List<BitSet> domains) {
    VcspReduction reduction =
        new VcspReduction(
            run.graph(),
            domains,
            domains.stream().map(domain -> types[domain.nextSetBit(0)]).toList());
    run.offer(reduction.selection(new BakerLayers(run, reduction.vcsp(), epsilon).solve()));
  }

  private static BitSet filter(BitSet vertices, IntPredicate test) {
    BitSet passed = new BitSet();
    for (int vertex = vertices.nextSetBit(0);
        vertex >= 0;
        vertex = vertices.nextSetBit(vertex + 1)) {
      passed.set(vertex, test.test(vertex));
    }
    return passed;
  }
}

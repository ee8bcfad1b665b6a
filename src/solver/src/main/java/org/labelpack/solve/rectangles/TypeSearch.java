package org.labelpack.solve.rectangles;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.labelpack.collection.Bits;
import org.labelpack.concurrent.Budget;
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
  private final double epsilon;
  private final @Nullable Pruning pruning;
  private final Branch root;

  /** The distinct types, and per box the number of its own. */
  private final List<CombinatorialType> types;

  private final int[] typeOf;

  TypeSearch(SchemeRun run, Grid grid, Branch root, double epsilon, @Nullable Pruning pruning) {
    this.run = run;
    this.root = root;
    this.epsilon = epsilon;
    this.pruning = pruning;
    typeOf = new int[run.graph().size()];
    Map<CombinatorialType, Integer> numbers = new LinkedHashMap<>();
    for (int box : Bits.toArray(root.alive())) {
      CombinatorialType type = grid.typeOf(run.graph().box(box));
      typeOf[box] = numbers.computeIfAbsent(type, key -> numbers.size());
    }
    types = List.copyOf(numbers.keySet());
  }

  void search() {
    run.recordStep(SchemeRun.SchemeStep.TYPES_GUESSED);
    search(root);
  }

  private void search(Branch branch) {
    if (branch.domains().size() > MAX_DEPTH) {
      throw new Budget.Exhausted();
    }
    if (branch.domains().size() == run.k()) {
      branch.dropAll(branch.open());
    }
    while (pruning == null || pruning.narrow(branch)) {
      run.budget().spend(50L + 4L * typeOf.length);
      if (Bits.isEmpty(branch.open())) {
        solve(branch);
        return;
      }
      int box =
          pruning == null ? Bits.next(branch.open(), 0) : pruning.mostDoubtful(branch, typeOf);
      long[] domain = boxesOf(typeOf[box], branch.open());
      searchTaking(branch.taking(domain), domain, types.get(typeOf[box]));
      branch.dropAll(domain);
    }
  }

  private void searchTaking(Branch child, long[] domain, CombinatorialType type) {
    for (int box = Bits.next(child.open(), 0); box >= 0; box = Bits.next(child.open(), box + 1)) {
      if (types.get(typeOf[box]).sharesPointWith(type)) {
        child.drop(box);
      }
    }
    if (pruning != null) {
      pruning.enter(domain);
    }
    search(child);
    if (pruning != null) {
      pruning.leave();
    }
  }

  private long[] boxesOf(int type, long[] among) {
    long[] boxes = Bits.empty(typeOf.length);
    for (int box = Bits.next(among, 0); box >= 0; box = Bits.next(among, box + 1)) {
      if (typeOf[box] == type) {
        Bits.add(boxes, box);
      }
    }
    return boxes;
  }

  private void solve(Branch branch) {
    List<int[]> domains = new ArrayList<>();
    List<CombinatorialType> taken = new ArrayList<>();
    for (long[] domain : branch.domains()) {
      domains.add(Bits.toArray(branch.aliveIn(domain)));
      taken.add(types.get(typeOf[Bits.next(domain, 0)]));
    }
    VcspReduction reduction = new VcspReduction(run.graph(), domains, taken);
    run.offer(reduction.selection(new BakerLayers(run, reduction.vcsp(), epsilon).solve()));
  }
}

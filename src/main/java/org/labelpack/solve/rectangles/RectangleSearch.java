package org.labelpack.solve.rectangles;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.bound.CliqueBound;
import org.labelpack.solve.bound.Prices;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.scheme.HeaviestGuess;
import org.labelpack.solve.scheme.SchemeRun;

/**
 * Runs the steps of the rectangle scheme in order. The filter and Baker's layers each lose a share
 * of the optimum, so both run at ε/2.
 */
public final class RectangleSearch {
  private static final List<CliqueBound.Plan> PRICING =
      List.of(new CliqueBound.Plan(60, 20, 0.004));

  private final SchemeRun run;
  private final double epsilon;
  private final @Nullable Pruning pruning;

  private RectangleSearch(SchemeRun run, double epsilon, @Nullable Pruning pruning) {
    this.run = run;
    this.epsilon = epsilon;
    this.pruning = pruning;
  }

  /** Tells whether the run's incumbent has been proven to weigh at least (1−ε)·opt_k. */
  public static boolean search(SchemeRun run, double epsilon) {
    return search(
        run, epsilon, () -> CliqueBound.of(run.graph(), PRICING, run.budget().deadline()));
  }

  /** As {@link #search(SchemeRun, double)}, for a caller that has prices for the graph. */
  public static boolean search(SchemeRun run, double epsilon, Supplier<Prices> prices) {
    if (run.reaches((1 - epsilon) * run.topWeight())) {
      return true;
    }
    Pruning pruning = run.prunes() ? new Pruning(run, epsilon, prices.get()) : null;
    RectangleSearch search = new RectangleSearch(run, epsilon, pruning);
    return (pruning != null && pruning.settlesAll())
        || run.completes(() -> HeaviestGuess.forEach(run, epsilon / 2, search::searchGuess));
  }

  private void searchGuess(HeaviestGuess guess) {
    Grid grid = new Grid(run.graph(), guess.kept());
    if (grid.size() > 2.0 * run.k() * run.k() / (epsilon / 2) && takesLargeGridExit(grid, guess)) {
      return;
    }
    new TypeSearch(run, grid, guess, epsilon / 2, pruning).search();
  }

  /**
   * The boxes that gave a large grid its lines are disjoint, and outweigh any k boxes of this
   * guess. Groups and shapes may still put them in conflict, so both facts are checked again.
   */
  private boolean takesLargeGridExit(Grid grid, HeaviestGuess guess) {
    int[] disjoint = new Packing(run.graph()).fill(grid.witnesses()).vertices();
    run.offer(disjoint);
    if (run.graph().weight(disjoint) < run.k() * guess.heaviest()) {
      return false;
    }
    run.note(SchemeRun.Step.LARGE_GRID_EXIT);
    return true;
  }
}

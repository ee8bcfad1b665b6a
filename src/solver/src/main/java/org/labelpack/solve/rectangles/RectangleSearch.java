package org.labelpack.solve.rectangles;

import org.labelpack.collection.Bits;
import org.labelpack.collection.Indexes;
import org.labelpack.solve.graph.DenseGraph;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.scheme.HeaviestGuess;
import org.labelpack.solve.scheme.SchemeRun;

/**
 * Runs the steps of the rectangle scheme in order. The filter and Baker's layers each lose a share
 * of the optimum, so both run at ε/2.
 */
public final class RectangleSearch {
  private final SchemeRun run;
  private final double epsilon;
  private final boolean roundsRelaxation;
  private final DenseGraph graph;

  private RectangleSearch(SchemeRun run, double epsilon, boolean roundsRelaxation) {
    this.roundsRelaxation = roundsRelaxation;
    this.run = run;
    this.epsilon = epsilon;
    graph = new DenseGraph(run.graph(), run.budget());
  }

  /**
   * Tells whether the run's incumbent has been proven to weigh at least (1−ε)·opt_k.
   *
   * @param roundsRelaxation whether to also try selections rounded from the linear relaxation; if
   *     not, only the paper's steps choose boxes
   */
  public static boolean search(SchemeRun run, double epsilon, boolean roundsRelaxation) {
    return run.reaches((1 - epsilon) * run.topWeight())
        || run.completes(
            () ->
                HeaviestGuess.forEach(
                    run,
                    epsilon / 2,
                    new RectangleSearch(run, epsilon, roundsRelaxation)::searchGuess));
  }

  private void searchGuess(HeaviestGuess guess) {
    long[] boxes = Bits.of(graph.size(), guess.kept());
    Pruning pruning = null;
    if (run.prunes()) {
      graph.dropDominated(boxes);
      int[] left = Indexes.filter(guess.kept(), box -> Bits.has(boxes, box));
      pruning = new Pruning(run, graph, left, epsilon, guess.loss(), roundsRelaxation);
    }
    Branch root = new Branch(boxes);
    if (pruning != null && !pruning.narrow(root)) {
      return;
    }
    int[] alive = Bits.toArray(root.alive());
    Grid grid = new Grid(run.graph(), alive);
    if (grid.size() > 2.0 * run.k() * run.k() / (epsilon / 2)
        && takesLargeGridExit(Indexes.pick(alive, grid.witnesses()), guess)) {
      return;
    }
    new TypeSearch(run, grid, root, epsilon / 2, pruning).search();
  }

  /**
   * The boxes that gave a large grid its lines are disjoint, and outweigh any k boxes of this
   * guess. Groups and shapes may still put them in conflict, so both facts are checked again.
   */
  private boolean takesLargeGridExit(int[] witnesses, HeaviestGuess guess) {
    int[] disjoint = new Packing(run.graph()).fill(witnesses).vertices();
    run.offer(disjoint);
    if (run.graph().weight(disjoint) < run.k() * guess.heaviest()) {
      return false;
    }
    run.recordStep(SchemeRun.SchemeStep.LARGE_GRID_EXIT);
    return true;
  }
}

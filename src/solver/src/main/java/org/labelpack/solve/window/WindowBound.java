package org.labelpack.solve.window;

import java.util.Arrays;
import java.util.List;
import org.labelpack.collection.Bits;
import org.labelpack.collection.Indexes;
import org.labelpack.concurrent.Budget;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.bound.Prices;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.lp.Limit;
import org.labelpack.solve.rectangles.RectangleSearch;
import org.labelpack.solve.scheme.SchemeRun;

/**
 * Lowers the bound of some prices, by branch and bound on windows of the map. That is {@link
 * RectangleSearch}: it bounds by a linear relaxation, and branches on the paper's types.
 *
 * <p>Each priced clique goes to one window. A vertex's weight is split among the windows in
 * proportion to the prices that it pays in each, so one on a border counts in part on both sides. A
 * selection then weighs the sum of its parts, and each part at most its window's optimum. That is
 * never more than the window's prices, and is less wherever the relaxation is fractional.
 */
public final class WindowBound {
  private static final double EPSILON = 1e-6;

  /** Windows are solved this many at a time, and the work is counted between. */
  private static final int BATCH = 16;

  /** The scheme tries to close these shares of a window's gap in turn, until its budget ends. */
  private static final double[] GAP_SHARES = {0.1, 0.2, 0.3, 0.45, 0.7, 1};

  private final Prices prices;
  private final ConflictGraph graph;
  private final int[] selection;
  private final boolean[] chosen;
  private final WindowCount count;

  /**
   * How hard to try.
   *
   * @param cliques the size of a window
   * @param steps the scheme's budget on one window
   * @param work the steps after which no further window is opened
   */
  public record WindowEffort(int cliques, long steps, double work) {}

  private record WindowSaving(double saving, long steps) {}

  /** The selection tells where the prices are loose, and is each window's first incumbent. */
  public WindowBound(Prices prices, int[] selection, WindowCount count) {
    this.count = count;
    this.prices = prices;
    this.selection = selection;
    graph = prices.graph();
    chosen = Indexes.flags(graph.size(), selection);
  }

  /** No selection in the prices' graph weighs more. */
  public double bound(WindowEffort effort, Workers workers, Deadline deadline) {
    if (effort.work() == 0 || deadline.hasPassed()) {
      return prices.bound();
    }
    CliqueWindows windows = new CliqueWindows(prices, selection);
    double saving = 0;
    long steps = 0;
    while (steps < effort.work() && !deadline.hasPassed()) {
      List<int[]> batch = windows.next(BATCH, effort.cliques());
      if (batch.isEmpty()) {
        break;
      }
      for (WindowSaving saved :
          workers.map(batch.size(), i -> solve(batch.get(i), effort.steps(), deadline))) {
        saving += saved.saving();
        steps += saved.steps();
      }
    }
    return Math.min(prices.bound(), prices.bound() - saving + prices.rounding());
  }

  private WindowSaving solve(int[] cliques, long steps, Deadline deadline) {
    if (deadline.hasPassed()) {
      return new WindowSaving(0, 0);
    }
    int[] vertices = members(cliques);
    double[] paid = new double[vertices.length];
    double total = 0;
    for (int clique : cliques) {
      total += prices.price(clique) * prices.capacity(clique);
      for (int at : Indexes.positions(vertices, prices.clique(clique))) {
        paid[at] += prices.price(clique);
      }
    }
    ConflictGraph window = graph.induced(vertices).withWeights(i -> part(vertices[i], paid[i]));
    Budget budget = new Budget(steps, deadline);
    SchemeRun run = new SchemeRun(window, Integer.MAX_VALUE, true, budget);
    int[] labels = Indexes.where(vertices.length, i -> chosen[vertices[i]]);
    run.offer(new Packing(window, labels).fillHeaviestFirst().vertices());
    for (int clique : cliques) {
      int[] members = Indexes.positions(vertices, prices.clique(clique));
      run.addLimit(Limit.atMost(prices.capacity(clique), Bits.of(vertices.length, members)));
    }
    return new WindowSaving(total - descend(run, total), budget.spent());
  }

  /** A bound on the window's optimum, which is at most the total. */
  private double descend(SchemeRun run, double total) {
    double bound = total;
    for (double share : GAP_SHARES) {
      double wanted = total - share * (total - run.bestWeight());
      double epsilon = Math.max(EPSILON, 1 - run.bestWeight() / wanted);
      if (run.bestWeight() / (1 - epsilon) < bound) {
        if (!RectangleSearch.search(run, epsilon, true)) {
          count.add(run, false);
          return bound;
        }
        bound = Math.min(bound, run.bestWeight() / (1 - epsilon));
      }
    }
    count.add(run, true);
    return bound;
  }

  /** The part of a vertex's weight that belongs to a window in which it pays this much. */
  private double part(int vertex, double paid) {
    return paid * (graph.weight(vertex) / (graph.weight(vertex) + prices.loss(vertex)));
  }

  private int[] members(int[] cliques) {
    return Arrays.stream(cliques)
        .flatMap(clique -> Arrays.stream(prices.clique(clique)))
        .sorted()
        .distinct()
        .toArray();
  }
}

package org.labelpack.bench;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.labelpack.solve.graph.Budget;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Deadline;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.graph.Workers;
import org.labelpack.solve.rectangles.RectangleSearch;
import org.labelpack.solve.scheme.SchemeRun;
import org.labelpack.solve.search.LocalSearch;
import org.labelpack.solve.search.Reduction;

/**
 * What each stage of the default solver adds, with equally many sweeps of annealing in each column.
 */
public final class StagesBench {
  private static final LocalSearch.Plan SHORT_RUNS = new LocalSearch.Plan(8, 6, 64, 1e18);
  private static final LocalSearch.Plan LONG_RUN = new LocalSearch.Plan(1, 1, 8 * 6 * 64, 1e18);

  private StagesBench() {}

  public static void main(String[] args) {
    System.out.println(
        "| instance | greedy | boxes that reductions settle | one long annealing | short runs with"
            + " crossover | without reductions | components | proven by the scheme | weight that it"
            + " adds |\n"
            + "|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    try (Workers workers = new Workers(2)) {
      for (String name : Instances.COUNTRIES) {
        ConflictGraph graph = ConflictGraph.of(Instances.load(name), workers);
        Reduction reduction = new Reduction(graph);
        ConflictGraph kernel = reduction.kernel();
        BiFunction<LocalSearch.Plan, ConflictGraph, int[]> search =
            (plan, part) ->
                new LocalSearch(plan, 1, workers, Deadline.NONE).improve(part, new int[0]);
        ToDoubleFunction<int[]> percent =
            selection -> 100 * graph.weight(selection) / Instances.BEST_KNOWN.get(name);
        int[] found = search.apply(SHORT_RUNS, kernel);
        int proven = 0;
        double added = -kernel.weight(found);
        for (int[] vertices : kernel.components()) {
          SchemeRun run =
              new SchemeRun(kernel.induced(vertices), 8, true, new Budget(200_000, Deadline.NONE));
          run.offer(run.graph().vertices(kernel.candidates(found)));
          proven += RectangleSearch.search(run, 0.1) ? 1 : 0;
          added += run.graph().weight(run.best());
        }
        System.out.printf(
            Locale.ROOT,
            "| %s | %.1f%% | %.0f%% | %.1f%% | %.1f%% | %.1f%% | %d | %d | %.0f |%n",
            name,
            percent.applyAsDouble(new Packing(graph).fill(graph.heaviestFirst()).vertices()),
            100 - 100.0 * kernel.size() / graph.size(),
            percent.applyAsDouble(reduction.lift(search.apply(LONG_RUN, kernel))),
            percent.applyAsDouble(reduction.lift(found)),
            percent.applyAsDouble(search.apply(SHORT_RUNS, graph)),
            kernel.components().size(),
            proven,
            added);
      }
    }
  }
}

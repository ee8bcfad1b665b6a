package org.labelpack.solve.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.Solver;
import org.labelpack.solve.Towns;
import org.labelpack.solve.bound.CliqueBound;
import org.labelpack.solve.bound.Prices;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Deadline;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.graph.Workers;
import org.labelpack.solve.problem.Problem;

class WindowBoundTest {
  private static int[] greedy(ConflictGraph graph) {
    return new Packing(graph).fillHeaviestFirst().vertices();
  }

  private static Prices prices(ConflictGraph graph) {
    return new CliqueBound(graph, Workers.SERIAL)
        .tighten(new CliqueBound.Plan(20, 15, 0.01, 0), Deadline.NONE);
  }

  @Property(tries = 300, seed = "2")
  void windowsOfAnySizeBoundTheOptimum(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 30) int cliques,
      @ForAll boolean isRushed) {
    Problem problem = Towns.withEveryRule(new Random(seed), 8, 4, 50);
    ConflictGraph graph = Towns.graph(problem);
    Prices prices = prices(graph);
    WindowBound.Plan plan = new WindowBound.Plan(cliques, isRushed ? 5_000 : 10_000_000, 1e9);
    assertThat(
            new WindowBound(prices, greedy(graph), new WindowCount())
                .bound(plan, Workers.SERIAL, Deadline.NONE))
        .isBetween(Towns.optimum(problem), prices.bound());
  }

  @Test
  void windowsBoundBetterThanCliques() {
    Problem problem = Towns.plain(new Random(5), 200, 8, 330);
    ConflictGraph graph = Towns.graph(problem);
    Prices prices = prices(graph);
    int[] found =
        graph.vertices(
            Solver.solve(problem, SolveOptions.defaults().withEffort(Effort.BEST)).chosen());
    WindowCount count = new WindowCount();
    double bound =
        new WindowBound(prices, found, count)
            .bound(new WindowBound.Plan(120, 50_000_000, 1e9), Workers.SERIAL, Deadline.NONE);
    assertThat(bound).isBetween(graph.weight(found), 0.998 * prices.bound());
    assertThat(count.guessed()).isBetween(1L, count.all());
  }
}

package org.labelpack.solve.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.labelpack.solve.Towns;
import org.labelpack.solve.bound.CliqueBound;
import org.labelpack.solve.bound.Prices;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Deadline;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.graph.Workers;
import org.labelpack.solve.problem.Problem;

class WindowTest {
  private static int[] search(ConflictGraph graph, WindowSearch.Pass pass, Workers workers) {
    WindowSearch search = new WindowSearch(graph, new int[0], 1, workers, new Tally());
    search.run(pass, Double.POSITIVE_INFINITY, Deadline.NONE);
    return search.selection();
  }

  private static int[] greedy(ConflictGraph graph) {
    return new Packing(graph).fillHeaviestFirst().vertices();
  }

  private static Prices prices(ConflictGraph graph) {
    return new CliqueBound(graph, Workers.SERIAL)
        .tighten(new CliqueBound.Plan(20, 15, 0.01, 0), Deadline.NONE);
  }

  @Test
  void theWeightIsLostWhenTheSchemeIsTakenOutOfTheWindows() {
    Problem problem = Towns.withEveryRule(new Random(3), 300, 16, 450);
    ConflictGraph graph = Towns.graph(problem);
    int[] with = search(graph, new WindowSearch.Pass(10, 0.5), Workers.SERIAL);
    int[] without = search(graph, new WindowSearch.Pass(10, 0.5, 0), Workers.SERIAL);
    assertThat(without).isEqualTo(greedy(graph));
    assertThat(Towns.checkedWeight(problem, graph.candidates(with)))
        .isGreaterThan(1.08 * graph.weight(without));
  }

  @Test
  void windowsInParallelGiveWhatTheyGiveInTurn() {
    Problem problem = Towns.withEveryRule(new Random(4), 900, 8, 900);
    ConflictGraph graph = Towns.graph(problem);
    WindowSearch.Pass pass = new WindowSearch.Pass(6, 0.5);
    try (Workers four = new Workers(4)) {
      int[] parallel = search(graph, pass, four);
      assertThat(parallel).isEqualTo(search(graph, pass, Workers.SERIAL));
      assertThat(Towns.checkedWeight(problem, graph.candidates(parallel)))
          .isGreaterThan(graph.weight(greedy(graph)));
    }
  }

  @Property(tries = 200, seed = "1")
  void aWindowThatHoldsTheWholeMapFindsItsOptimum(@ForAll long seed) {
    Problem problem = Towns.withEveryRule(new Random(seed), 6, 4, 45);
    ConflictGraph graph = Towns.graph(problem);
    assertThat(graph.weight(search(graph, new WindowSearch.Pass(20, 0.5), Workers.SERIAL)))
        .isEqualTo(Towns.optimum(problem));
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
    assertThat(new WindowBound(prices, greedy(graph)).bound(plan, Workers.SERIAL, Deadline.NONE))
        .isBetween(Towns.optimum(problem), prices.bound());
  }

  @Test
  void windowsBoundBetterThanCliques() {
    ConflictGraph graph = Towns.graph(Towns.plain(new Random(5), 200, 8, 330));
    Prices prices = prices(graph);
    int[] found = search(graph, new WindowSearch.Pass(14, 0.5), Workers.SERIAL);
    double bound =
        new WindowBound(prices, found)
            .bound(new WindowBound.Plan(120, 50_000_000, 1e9), Workers.SERIAL, Deadline.NONE);
    assertThat(bound).isBetween(graph.weight(found), 0.998 * prices.bound());
  }
}

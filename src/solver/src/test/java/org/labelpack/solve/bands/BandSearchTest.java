package org.labelpack.solve.bands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.labelpack.collection.Bits;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.Instance;
import org.labelpack.solve.Towns;
import org.labelpack.solve.bands.BandSearch.BandEffort;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.rectangles.Axis;

class BandSearchTest {
  private static final double[] NO_SHARES = {};
  private static final BandEffort PLAN = new BandEffort(12, 4, 4, 16, 1e6);

  private static int[] greedy(ConflictGraph graph) {
    return new Packing(graph).fillHeaviestFirst().vertices();
  }

  private static int[] search(ConflictGraph graph, Workers workers) {
    return new BandSearch(graph, NO_SHARES, PLAN, workers, Deadline.NONE)
        .improve(greedy(graph), new SplittableRandom(1));
  }

  private static int[] search(
      ConflictGraph graph, BandEffort plan, Supplier<BandSearch.Program> programs) {
    return new BandSearch(graph, NO_SHARES, plan, Workers.SERIAL, Deadline.NONE, programs)
        .improve(greedy(graph), new SplittableRandom(1));
  }

  @Test
  void theGainIsGoneWhenOnlyTheProgramIsTakenOut() {
    Problem problem = Towns.withEveryRule(new Random(3), 300, 16, 450);
    ConflictGraph graph = Towns.graph(problem);
    AtomicInteger stretches = new AtomicInteger();
    BandSearch.Program keepsTheLabels =
        (stretch, random, budget) -> {
          stretches.incrementAndGet();
          return stretch.oldLabels.clone();
        };
    int[] without = search(graph, PLAN, () -> keepsTheLabels);
    assertThat(stretches).hasValueGreaterThan(50);
    assertThat(without).isEqualTo(greedy(graph));
    assertThat(Towns.checkedWeight(problem, graph.candidates(search(graph, Workers.SERIAL))))
        .isGreaterThan(1.08 * graph.weight(without));
  }

  @Test
  void bandsInParallelGiveWhatTheyGiveInTurn() {
    ConflictGraph graph = Towns.graph(Towns.withEveryRule(new Random(4), 900, 8, 900));
    try (Workers four = new Workers(4)) {
      assertThat(search(graph, four)).isEqualTo(search(graph, Workers.SERIAL));
    }
  }

  @Property(tries = 60, seed = "1")
  void groupsThatSpanSeveralBandsCauseNoConflict(@ForAll long seed) {
    Instance map = Instance.boxes(new Random(seed), 300, 45, true);
    ConflictGraph graph = map.graph();
    assertThat(map.checkedWeight(graph.candidates(search(graph, Workers.SERIAL))))
        .isGreaterThanOrEqualTo(graph.weight(greedy(graph)) * (1 - 1e-12));
  }

  @Property(tries = 60, seed = "2")
  void noOpenBoxConflictsWithAnotherBandOrAHeldLabel(@ForAll long seed, @ForAll Axis axis) {
    Random random = new Random(seed);
    Problem problem = Towns.withEveryRule(random, 60, 4, 260);
    ConflictGraph graph = Towns.graph(problem);
    // Some labels are missing, so that there are boxes that nothing excludes.
    int[] labels = Arrays.stream(greedy(graph)).filter(label -> random.nextInt(4) > 0).toArray();
    List<int[]> bands =
        new AxisLayers(graph, graph.rows(Workers.SERIAL), axis)
            .open(Bits.of(graph.size(), labels), 0.7, random.nextDouble(2));
    int held = -1;
    Integer[] owners = new Integer[graph.size()];
    Arrays.stream(labels).forEach(label -> owners[label] = held);
    for (int band = 0; band < bands.size(); band++) {
      assertThat(bands.get(band)).doesNotHaveDuplicates();
      for (int vertex : bands.get(band)) {
        owners[vertex] = band;
      }
    }
    assertThat(owners).contains(held).containsAnyOf(0, 1, 2);
    for (int one = 0; one < owners.length; one++) {
      for (int other = 0; other < one; other++) {
        if (owners[one] != null && owners[other] != null && !owners[one].equals(owners[other])) {
          assertThat(problem.conflict(graph.candidate(one), graph.candidate(other))).isFalse();
        }
      }
    }
  }

  @Property(tries = 30, seed = "3")
  void lightLabelsAreNotLostInTheRoundingOfHeavyOnes(@ForAll long seed) {
    Random random = new Random(seed);
    Instance map = new Instance();
    for (int i = 0; i < 200; i++) {
      int x = random.nextInt(60);
      int y = random.nextInt(30);
      map.add(x, y, x + 4, y + 2, 1 + random.nextInt(9));
    }
    // The lighter of two heavy boxes joins the light ones into stretches with the heavier.
    map.add(0, 34, 64, 36, 2e20).add(0, 10, 64, 35, 1e20);
    ConflictGraph graph = map.graph();
    ToDoubleFunction<int[]> light =
        chosen ->
            Arrays.stream(chosen).mapToDouble(graph::weight).filter(weight -> weight < 10).sum();
    assertThat(light.applyAsDouble(search(graph, Workers.SERIAL)))
        .isGreaterThanOrEqualTo(light.applyAsDouble(greedy(graph)));
  }

  @Test
  void aStretchThatStopsGainingIsLeftAlone() {
    ConflictGraph graph = new Instance().add(0, 0, 4, 1, 3).add(2, 0, 6, 1, 2).graph();
    AtomicInteger stretches = new AtomicInteger();
    BandSearch.Program counting =
        (stretch, random, budget) -> {
          stretches.incrementAndGet();
          return stretch.oldLabels.clone();
        };
    search(graph, new BandEffort(1000, 0, 0, 16, 1e9), () -> counting);
    assertThat(stretches).hasValue(1);
  }

  @Test
  void restartsGainWherePassesHaveStopped() {
    ConflictGraph graph = Towns.graph(Towns.plain(new Random(5), 500, 8, 480));
    int[] stuck =
        search(
            graph, new BandEffort(1000, 0, 0, 8, 1e9), () -> new BandProgram(graph, NO_SHARES, 8));
    int[] restarted =
        new BandSearch(
                graph, NO_SHARES, new BandEffort(0, 3, 3, 8, 3e6), Workers.SERIAL, Deadline.NONE)
            .improve(stuck, new SplittableRandom(1));
    assertThat(graph.weight(restarted)).isGreaterThan(graph.weight(stuck));
  }
}

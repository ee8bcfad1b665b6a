package org.labelpack.solve.bands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.labelpack.collection.Indexes;
import org.labelpack.concurrent.Budget;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.Instance;
import org.labelpack.solve.Towns;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.rectangles.Axis;

class BandProgramTest {
  private static final int NO_CAP = Integer.MAX_VALUE;

  /** The whole graph as one band. */
  private static Stretch stretch(ConflictGraph graph, int[] start, Axis axis, boolean isBackwards) {
    long[][] rows = graph.rows(Workers.SERIAL);
    BandSelection labels = new BandSelection(graph, rows, graph.weights(), start);
    return new Stretch(
        labels, Indexes.all(graph.size()), new AxisLayers(graph, rows, axis), isBackwards);
  }

  private static int[] candidates(Stretch stretch, int maxStates) {
    ConflictGraph graph = stretch.labels.graph;
    return graph.candidates(
        new BandProgram(graph, new double[0], maxStates)
            .solve(stretch, new SplittableRandom(1), new Budget(Long.MAX_VALUE, Deadline.NONE)));
  }

  private static int[] greedy(ConflictGraph graph) {
    return new Packing(graph).fillHeaviestFirst().vertices();
  }

  @Property(tries = 500, seed = "1")
  void equalsBruteForceOnBoxesThatTouchNestAndCoincide(
      @ForAll long seed, @ForAll Axis axis, @ForAll boolean isBackwards) {
    Random random = new Random(seed);
    Instance band =
        Instance.boxes(random, 1 + random.nextInt(16), 4 + random.nextInt(8), random.nextBoolean());
    Stretch stretch = stretch(band.graph(), new int[0], axis, isBackwards);
    double optimum = band.optimum(99);
    assertThat(band.checkedWeight(candidates(stretch, NO_CAP)))
        .isBetween(optimum * (1 - 1e-5), optimum * (1 + 1e-12));
  }

  @Property(tries = 300, seed = "2")
  void equalsBruteForceWithOutlinesSymbolsAndRules(
      @ForAll long seed, @ForAll Axis axis, @ForAll boolean isBackwards) {
    Problem problem = Towns.withEveryRule(new Random(seed), 7, 4, 50);
    ConflictGraph graph = Towns.graph(problem);
    int[] chosen = candidates(stretch(graph, greedy(graph), axis, isBackwards), NO_CAP);
    assertThat(Towns.checkedWeight(problem, chosen)).isEqualTo(Towns.optimum(problem));
  }

  @Property(tries = 20, seed = "3")
  void equalsIntervalSchedulingOnALongRowWhoseFrontierHasSeveralWords(@ForAll long seed) {
    Random random = new Random(seed);
    Instance row = new Instance();
    int length = 600;
    for (int i = 0; i < 1500; i++) {
      int start = random.nextInt(length - 80);
      row.add(start, 0, start + 1 + random.nextInt(79), 1, 1 + random.nextInt(50));
    }
    double[] bestBefore = new double[length + 1];
    for (int x = 0; x < length; x++) {
      bestBefore[x + 1] = bestBefore[x];
      for (Instance.Item box : row.items) {
        if (box.x1() == x) {
          bestBefore[x + 1] =
              Math.max(bestBefore[x + 1], bestBefore[(int) box.x0()] + box.weight());
        }
      }
    }
    int[] chosen = candidates(stretch(row.graph(), new int[0], Axis.Y, seed % 2 == 0), NO_CAP);
    assertThat(row.checkedWeight(chosen)).isEqualTo(bestBefore[length]);
  }

  @Property(tries = 100, seed = "4")
  void aFullTableNeverLosesAgainstTheOldLabels(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int maxStates) {
    Problem problem = Towns.withEveryRule(new Random(seed), 30, 8, 110);
    ConflictGraph graph = Towns.graph(problem);
    int[] good = graph.vertices(candidates(stretch(graph, greedy(graph), Axis.X, false), 200));
    int[] chosen = candidates(stretch(graph, good, Axis.Y, true), maxStates);
    assertThat(Towns.checkedWeight(problem, chosen)).isGreaterThanOrEqualTo(graph.weight(good));
  }

  @Test
  void theBoxesOfAGridPointAreOneVariable() {
    Instance band =
        new Instance().add(0, 0, 4, 2, 1).add(1, 1, 5, 3, 1).add(3, 0, 9, 2, 1).add(6, 0, 8, 2, 1);
    assertThat(stretch(band.graph(), new int[0], Axis.Y, false).starts).containsExactly(0, 3, 4);
  }

  @Test
  void aHeavyLabelWaitsForItsLastPositionThoughTheTableIsSmall() {
    Instance band = new Instance();
    for (int position = 0; position < 8; position++) {
      band.items.add(new Instance.Item(10 * position, 0, 10 * position + 8, 1, 1000, 99));
    }
    for (int village = 0; village < 7; village++) {
      band.add(10 * village, 0, 10 * village + 8, 1, 1);
    }
    ConflictGraph graph = band.graph();
    Stretch stretch = stretch(graph, graph.vertices(new int[] {0}), Axis.Y, false);
    assertThat(band.checkedWeight(candidates(stretch, 2))).isEqualTo(1007);
  }
}

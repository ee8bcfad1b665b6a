package org.labelpack.solve.segments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.solve.Instance;
import org.labelpack.solve.SegmentScheme;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.scheme.SchemeRun;
import org.labelpack.solve.scheme.SchemeRun.SchemeStep;

class SegmentSearchTest {
  private static final SchemeStep[] CASES = {
    SchemeStep.OFF_LINE_FEW,
    SchemeStep.OFF_LINE_MANY,
    SchemeStep.ON_LINE_FEW,
    SchemeStep.ON_LINE_MANY
  };

  @ParameterizedTest
  @CsvSource({
    "false, 0, 500, 9, 3",
    "true, 0, 1500, 22, 5",
    "false, 0.2, 200, 8, 3",
    "false, 0.8, 600, 12, 2",
    "true, 0.02, 1000, 22, 5",
    "true, 0.4, 500, 22, 5"
  })
  void holdsAgainstBruteForce(boolean pruning, double epsilon, int cases, int maxCount, int maxK) {
    Set<SchemeStep> steps = EnumSet.noneOf(SchemeStep.class);
    for (int seed = 0; seed < cases; seed++) {
      Random random = new Random(seed * 7919L);
      Instance instance =
          Instance.segments(
              random, 1 + random.nextInt(maxCount), epsilon == 0 ? 1 + random.nextInt(4) : 0);
      int k = 1 + random.nextInt(maxK);
      SchemeRun run = instance.run(k, pruning);
      assertThat(epsilon == 0 ? SegmentSearch.exact(run) : SegmentSearch.approximate(run, epsilon))
          .isTrue();
      assertThat(run.best().length).isLessThanOrEqualTo(k);
      assertThat(instance.checkedWeight(run.graph().candidates(run.best())))
          .as("seed %d", seed)
          .isGreaterThanOrEqualTo((1 - epsilon) * instance.optimum(k));
      steps.addAll(run.steps());
    }
    if (!pruning) {
      assertThat(steps).contains(CASES).contains(SchemeStep.NO_SMALL_GRID);
    }
  }

  /**
   * Leaves out the bounds from prices, which settle nearly all small cases before any branching.
   */
  @Test
  void thePrunedBranchingIsExactAndReachesEveryCase() {
    Set<SchemeStep> steps = EnumSet.noneOf(SchemeStep.class);
    for (int seed = 0; seed < 600; seed++) {
      Instance instance = Instance.segments(new Random(seed * 7919L), 14, 3);
      SchemeRun run = instance.run(2 + seed % 3, true);
      LightestGuess.search(run, segments(run), null);
      assertThat(instance.checkedWeight(run.graph().candidates(run.best())))
          .isEqualTo(instance.optimum(run.k()));
      steps.addAll(run.steps());
    }
    assertThat(steps).contains(CASES);
  }

  @Property(tries = 500, seed = "1")
  void gridLemma(@ForAll long seed) {
    Random random = new Random(seed);
    int k = 1 + random.nextInt(3);
    List<Segment> segments =
        segments(Instance.segments(random, 1 + random.nextInt(30), 1).run(k, false));
    Optional<SegmentGrid> grid = HittingGrid.find(segments, k);
    if (grid.isPresent()) {
      assertThat(grid.get().size()).isLessThanOrEqualTo((k + 1) * (k + 1));
      assertThat(segments).allMatch(segment -> grid.get().typeOf(segment).isHit());
    } else {
      assertThat(canBeHit(segments, k)).isFalse();
    }
  }

  @Test
  void branchingLemma() {
    int ugly = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Instance instance = Instance.segments(new Random(seed * 7919L), 10, 3);
      SchemeRun run = instance.run(2 + seed % 3, false);
      List<Segment> segments = segments(run);
      SegmentGrid grid = HittingGrid.find(segments, run.k()).orElse(null);
      List<List<Segment>> optima = grid == null ? List.of() : optima(instance, run.k());
      for (int before = grid == null ? 0 : ugliness(optima, grid); before > 0; ugly++) {
        SegmentGrid old = grid;
        Set<SegmentGrid> family = Branching.family(run, old, old.types(segments));
        assertThat(family)
            .allMatch(
                next ->
                    next.size() - old.size() <= run.k()
                        && segments.stream()
                            .allMatch(
                                one -> !old.typeOf(one).isNice() || next.typeOf(one).isNice()));
        int limit = before;
        // Going on from the least helpful of the better grids tests the lemma on richer grids.
        grid =
            family.stream()
                .filter(next -> ugliness(optima, next) < limit)
                .max(Comparator.comparingInt(next -> ugliness(optima, next)))
                .orElseThrow();
        before = ugliness(optima, grid);
      }
    }
    assertThat(ugly).isGreaterThan(1000);
  }

  @Test
  void isPublicAndRefusesBoxesWithArea() {
    Instance instance = new Instance().add(0, 0, 10, 0, 3).add(1, -1, 1, 1, 2).add(9, 0, 9, 0, 2);
    assertThat(SegmentScheme.exact(instance.problem(), 2).chosen()).containsExactly(1, 2);
    assertThat(SegmentScheme.solve(instance.problem(), 1, 0.1).chosen()).containsExactly(0);
    assertThat(
            SegmentScheme.exact(
                    instance.problem(), SolveOptions.defaults().withK(2).withTimeLimit(1e-9))
                .guaranteeReached())
        .isFalse();
    assertThatThrownBy(() -> SegmentScheme.exact(instance.add(0, 0, 1, 1, 1).problem(), 2))
        .hasMessageContaining("candidate 3");
  }

  private static List<Segment> segments(SchemeRun run) {
    return Arrays.stream(run.graph().heaviestFirst())
        .mapToObj(vertex -> Segment.of(vertex, run.graph().box(vertex), run.graph().weight(vertex)))
        .toList();
  }

  /** Tries every line through the first segment. All coordinates are whole numbers. */
  private static boolean canBeHit(List<Segment> segments, int lines) {
    if (segments.isEmpty() || lines == 0) {
      return segments.isEmpty();
    }
    Segment first = segments.get(0);
    return IntStream.rangeClosed((int) first.minX(), (int) first.maxX())
            .anyMatch(
                x ->
                    canBeHit(
                        segments.stream().filter(s -> x < s.minX() || x > s.maxX()).toList(),
                        lines - 1))
        || IntStream.rangeClosed((int) first.minY(), (int) first.maxY())
            .anyMatch(
                y ->
                    canBeHit(
                        segments.stream().filter(s -> y < s.minY() || y > s.maxY()).toList(),
                        lines - 1));
  }

  private static List<List<Segment>> optima(Instance instance, int k) {
    double optimum = instance.optimum(k);
    Problem problem = instance.problem();
    List<List<Segment>> optima = new ArrayList<>();
    instance.forEachSelection(
        k,
        chosen -> {
          if (instance.checkedWeight(chosen) == optimum) {
            optima.add(
                Arrays.stream(chosen).mapToObj(i -> Segment.of(i, problem.box(i), 1)).toList());
          }
        });
    return optima;
  }

  /** The fewest segments without a grid point that any optimum has. */
  private static int ugliness(List<List<Segment>> optima, SegmentGrid grid) {
    return optima.stream()
        .mapToInt(
            optimum -> (int) optimum.stream().filter(one -> !grid.typeOf(one).isNice()).count())
        .min()
        .orElseThrow();
  }
}

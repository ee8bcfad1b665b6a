package org.labelpack.solve.rectangles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.labelpack.concurrent.Budget;
import org.labelpack.concurrent.Deadline;
import org.labelpack.solve.Instance;
import org.labelpack.solve.RectangleScheme;
import org.labelpack.solve.Solution;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.scheme.SchemeRun;
import org.labelpack.solve.scheme.SchemeRun.SchemeStep;

class RectangleSearchTest {
  private static final double[] EPSILONS = {0.001, 0.05, 0.3, 0.7, 0.95};

  private static Set<SchemeStep> holdsToTheGuarantee(boolean pruning, int cases, int maxCount) {
    Set<SchemeStep> steps = EnumSet.noneOf(SchemeStep.class);
    for (int seed = 0; seed < cases; seed++) {
      Random random = new Random(seed * 7919L);
      Instance instance =
          Instance.boxes(
              random,
              1 + random.nextInt(maxCount),
              5 + random.nextInt(seed % 5 == 0 ? 30 : 6),
              random.nextBoolean());
      int k = 1 + random.nextInt(7);
      double epsilon = EPSILONS[random.nextInt(EPSILONS.length)];
      SchemeRun run = instance.run(k, pruning);
      assertThat(RectangleSearch.search(run, epsilon, true)).isTrue();
      assertThat(instance.checkedWeight(run.graph().candidates(run.best())))
          .as("seed %d", seed)
          .isGreaterThanOrEqualTo((1 - epsilon) * instance.optimum(k));
      steps.addAll(run.steps());
    }
    return steps;
  }

  @Test
  void holdsWithoutPruning() {
    assertThat(holdsToTheGuarantee(false, 1200, 13))
        .contains(
            SchemeStep.LARGE_GRID_EXIT, SchemeStep.BAKER_LAYER_DELETED, SchemeStep.WIDTH_ABOVE_TWO);
  }

  @Test
  void holdsWithPruning() {
    holdsToTheGuarantee(true, 1500, 24);
  }

  /** A crowd of equal weights keeps the relaxation fractional, so the search has to guess types. */
  @Tag("slow")
  @Test
  void thePrunedSearchFindsWhatItsFirstBoundCannotSettle() {
    Set<SchemeStep> steps = EnumSet.noneOf(SchemeStep.class);
    for (int seed = 0; seed < 300; seed++) {
      Instance instance = Instance.boxes(new Random(seed * 7919L), 30, 7, seed % 2 == 0);
      SchemeRun run = instance.run(6, true);
      assertThat(RectangleSearch.search(run, 0.001, true)).isTrue();
      assertThat(instance.checkedWeight(run.graph().candidates(run.best())))
          .isGreaterThanOrEqualTo(0.999 * instance.optimum(6));
      steps.addAll(run.steps());
    }
    assertThat(steps).contains(SchemeStep.TYPES_GUESSED);
  }

  @Test
  void aLargeGridOfOneGroupIsNoExit() {
    Instance instance = new Instance();
    for (int i = 0; i < 40; i++) {
      instance.items.add(new Instance.Item(2 * i, 0, 2 * i + 1, 1, 1, 0));
    }
    instance.add(0, 5, 100, 6, 1);
    SchemeRun run = instance.run(2, false);
    RectangleSearch.search(run, 0.45, true);
    assertThat(run.steps()).doesNotContain(SchemeStep.LARGE_GRID_EXIT);
    assertThat(instance.checkedWeight(run.graph().candidates(run.best()))).isEqualTo(2);
  }

  @Test
  void saysWhenTheBudgetStoppedIt() {
    Instance instance = Instance.boxes(new Random(3), 60, 12, false);
    SchemeRun run = new SchemeRun(instance.graph(), 9, false, new Budget(10_000, Deadline.NONE));
    assertThat(RectangleSearch.search(run, 0.01, true)).isFalse();
  }

  @Test
  void isPublicAndChecksItsArguments() {
    Problem problem =
        new Instance().add(0, 0, 10, 1, 3).add(0, 0, 1, 1, 2).add(9, 0, 10, 1, 2).problem();
    Solution solution = RectangleScheme.solve(problem, 2, 0.1);
    assertThat(solution.chosen()).containsExactly(1, 2);
    assertThat(solution.guaranteeReached()).isTrue();
    assertThatThrownBy(() -> RectangleScheme.solve(problem, 2, 1))
        .hasMessageContaining("between 0 and 1");
  }
}

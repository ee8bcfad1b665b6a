package org.labelpack.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

class WarmStartTest {
  private static final SolveOptions BANDS =
      SolveOptions.defaults().withAlgorithm(Algorithm.PAS).withEffort(Effort.FAST).withThreads(1);

  @Test
  void movesALabelOfTheStartAsideForALowerOne() {
    Problem.Builder builder = Problem.builder();
    int city = builder.addGroup();
    int first = builder.priority(city, 1).add(new Box(0, 0, 2, 1), 1, city);
    int aside = builder.add(new Box(0, 5, 2, 6), 0.9, city);
    int town = builder.add(new Box(1, 0, 3, 1), 1);
    Solution solution = WarmStart.solve(builder.build(), new int[] {first}, BANDS);
    assertThat(solution.chosen()).containsExactly(aside, town);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "PAS"})
  void aStartOfTheHighestPriorityStaysLabelled(Algorithm algorithm) {
    int gained = 0;
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Problem.Builder builder = Problem.builder();
      List<Box> taken = new ArrayList<>();
      List<Integer> start = new ArrayList<>();
      for (int i = 0; i < 60; i++) {
        int group = builder.addGroup();
        double x = 100 * random.nextDouble();
        double y = 40 * random.nextDouble();
        builder.add(new Box(x, y, x + 15, y + 4), 1, group);
        Box worse = new Box(x - 15, y - 4, x, y);
        int candidate = builder.add(worse, 0.5, group);
        boolean isFree = taken.stream().noneMatch(worse::touches);
        builder.priority(group, isFree ? 100 : random.nextInt(20));
        if (isFree) {
          taken.add(worse);
          start.add(candidate);
        }
      }
      Problem problem = builder.build();
      int[] given = start.stream().mapToInt(one -> one).toArray();
      int[] chosen = WarmStart.solve(problem, given, BANDS.withAlgorithm(algorithm)).chosen();
      assertThat(Arrays.stream(chosen).map(problem::group).toArray())
          .contains(Arrays.stream(given).map(problem::group).toArray());
      gained += chosen.length - given.length;
    }
    assertThat(gained).isPositive();
  }

  @Test
  void refusesAnAlgorithmThatWouldIgnoreTheStart() {
    Problem empty = Problem.builder().build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WarmStart.solve(empty, new int[0], BANDS.withAlgorithm(Algorithm.QUICK)))
        .withMessageContaining("QUICK");
  }
}

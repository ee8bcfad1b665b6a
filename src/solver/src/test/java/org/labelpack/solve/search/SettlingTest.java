package org.labelpack.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.solve.Instance;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

class SettlingTest {
  private static final int NO_CAP = Integer.MAX_VALUE;

  /** A wide box over two narrow ones, which together weigh more. */
  private final Instance map =
      new Instance().add(0, 0, 10, 1, 3).add(0, 0, 1, 1, 2).add(9, 0, 10, 1, 2);

  private int[] settle(int... start) {
    return Settling.settle(new Groups(map.problem()), start, NO_CAP);
  }

  @Test
  void greedyTakesTheHeaviestThoughTwoOthersWeighMore() {
    assertThat(Settling.greedy(new Groups(map.problem()), NO_CAP)).containsExactly(0);
  }

  @Test
  void greedyTakesHigherPrioritiesFirstAndStopsAtTheCap() {
    map.priorities.put(2, 1);
    assertThat(Settling.greedy(new Groups(map.problem()), NO_CAP)).containsExactly(1, 2);
    assertThat(Settling.greedy(new Groups(map.problem()), 1)).containsExactly(2);
  }

  @Test
  void fillsFreeRoomWithoutDisplacingAnEqual() {
    assertThat(settle(1)).containsExactly(1, 2);
  }

  @Test
  void aHigherPriorityDisplacesLowerOnes() {
    map.priorities.put(0, 1);
    assertThat(settle(1, 2)).containsExactly(0);
  }

  @Test
  void oneBlockerOfEqualPriorityKeepsALabelOut() {
    map.priorities.putAll(Map.of(0, 1, 1, 1));
    assertThat(settle(1, 2)).containsExactly(1, 2);
  }

  @Test
  void aLabelReturnsToItsPreferredPositionIfThatIsFree() {
    map.items.add(new Instance.Item(0, 5, 10, 6, 3, 0));
    assertThat(settle(3)).containsExactly(0);
    assertThat(settle(1, 3)).containsExactly(1, 2, 3);
  }

  @ParameterizedTest
  @CsvSource({"0, 3, 1", "10, 3, 2", "10, 2.9, 1"})
  void aLabelLeavesACrowdedPositionOnlyAtNoLossOfWeight(
      double distance, double weight, int chosen) {
    Problem.Builder builder = Problem.builder();
    builder.add(new Box(0, 0, 10, 2), 9);
    int group = builder.addGroup();
    builder.add(new Box(0, 3, 10, 5), 3, group);
    builder.add(new Box(0, 30, 10, 32), weight, group);
    Groups groups = new Groups(builder.air(group, distance).build());
    assertThat(Settling.settle(groups, new int[] {0, 1}, NO_CAP)).containsExactly(0, chosen);
  }
}

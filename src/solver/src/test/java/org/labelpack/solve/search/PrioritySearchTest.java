package org.labelpack.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.labelpack.solve.Instance;
import org.labelpack.solve.graph.Groups;

class PrioritySearchTest {
  private final Instance map =
      new Instance().add(0, 0, 1, 1, 1).add(2, 0, 3, 1, 9).add(4, 0, 5, 1, 5);

  private boolean isBetter(int[] first, int... second) {
    return PrioritySearch.isBetter(new Groups(map.problem()), first, second);
  }

  @Test
  void theHighestLevelThatDiffersDecides() {
    map.priorities.put(0, 1);
    assertThat(isBetter(new int[] {0}, 1, 2)).isTrue();
    assertThat(isBetter(new int[] {1, 2}, 0)).isFalse();
  }

  @Test
  void weightDecidesIfTheHigherLevelsAreEqual() {
    map.priorities.put(0, 1);
    assertThat(isBetter(new int[] {0, 1}, 0, 2)).isTrue();
    assertThat(isBetter(new int[] {0, 1}, 0, 1)).isFalse();
  }
}

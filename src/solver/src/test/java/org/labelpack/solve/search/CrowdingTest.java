package org.labelpack.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

class CrowdingTest {
  private final Problem.Builder builder = Problem.builder();

  @ParameterizedTest
  @CsvSource({"2, 6", "4, 4", "8, 0", "20, 0"})
  void aLabelCostsBothSidesLessWithDistance(double gap, int cost) {
    builder.air(builder.add(new Box(0, 0, 1, 1), 1), 8);
    builder.add(new Box(1 + gap, 0, 30, 1), 1);
    assertThat(Crowding.cost(builder.build(), 0, new int[] {1})).isEqualTo(cost);
    assertThat(Crowding.cost(builder.build(), 1, new int[] {0})).isEqualTo(cost);
  }

  @Test
  void aSymbolCostsFiveTimesAsMuchAsALabel() {
    builder.air(builder.add(new Box(0, 0, 1, 1), 1), 8);
    builder.symbol(builder.add(new Box(50, 0, 51, 1), 1), new Box(5, 0, 6, 1));
    assertThat(Crowding.cost(builder.build(), 0, new int[] {1})).isEqualTo(20);
    assertThat(Crowding.cost(builder.build(), 1, new int[] {0})).isEqualTo(20);
  }
}

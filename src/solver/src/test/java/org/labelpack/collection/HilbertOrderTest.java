package org.labelpack.collection;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.labelpack.solve.problem.Box;

class HilbertOrderTest {
  @Test
  void eachStepThroughALatticeGoesToAnAdjacentPoint() {
    double[] boxes = new double[4 * 64];
    for (int i = 0; i < 64; i++) {
      int column = i % 8;
      int row = i / 8;
      BoxTree.store(new Box(column, row, column + 1, row + 1), boxes, i);
    }
    int[] order = HilbertOrder.of(boxes);
    assertThat(order).hasSize(64).doesNotHaveDuplicates();
    for (int i = 1; i < 64; i++) {
      int across = order[i] % 8 - order[i - 1] % 8;
      int up = order[i] / 8 - order[i - 1] / 8;
      assertThat(Math.abs(across) + Math.abs(up)).isEqualTo(1);
    }
  }

  @Test
  void equalPointsKeepTheirOrder() {
    assertThat(HilbertOrder.of(new double[12])).containsExactly(0, 1, 2);
  }
}

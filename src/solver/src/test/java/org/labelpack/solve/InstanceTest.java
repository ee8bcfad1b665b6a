package org.labelpack.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class InstanceTest {
  @Test
  void theCheckerRejectsTouchingBoxesAndSharedGroups() {
    Instance instance = new Instance().add(0, 0, 1, 1, 2).add(1, 1, 2, 2, 3).add(5, 5, 6, 6, 4);
    instance.items.add(new Instance.Item(9, 9, 9, 9, 1, 2));
    assertThat(instance.checkedWeight(0, 2)).isEqualTo(6);
    assertThat(instance.optimum(1)).isEqualTo(4);
    assertThat(instance.optimum(4)).isEqualTo(7);
    assertThatThrownBy(() -> instance.checkedWeight(0, 1)).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> instance.checkedWeight(2, 3)).isInstanceOf(AssertionError.class);
  }
}

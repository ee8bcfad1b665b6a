package org.labelpack.spill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.labelpack.map.Maps;

class SpillListTest {
  private static SpillList<List<Object>> list(int maxInMemory) {
    return new SpillList<>(maxInMemory, values -> values, values -> values);
  }

  @Test
  void goesToDiskOnlyAboveItsLimitAndKeepsItsOrder() {
    try (SpillList<List<Object>> list = list(2)) {
      list.add(List.of(0L));
      list.add(List.of(1L));
      assertThat(list.isSpilled()).isFalse();
      LongStream.range(2, 3000).forEach(number -> list.add(List.of(number)));
      assertThat(list.isSpilled()).isTrue();
      assertThat(list.stream().map(item -> item.get(0)))
          .isEqualTo(LongStream.range(0, 3000).boxed().toList());
    }
  }

  @Test
  void everyKindOfValueComesBack() {
    List<Object> values =
        Arrays.asList(
            null,
            "北京".repeat(500),
            Long.MIN_VALUE,
            -0.5,
            true,
            Maps.wkt("POINT (1 2)"),
            Maps.wkt("POINT EMPTY"),
            Maps.wkt("LINESTRING (0 0, 1 1)"));
    try (SpillList<List<Object>> list = list(0)) {
      list.add(values);
      assertThat(list.get(0)).isEqualTo(values);
    }
  }
}

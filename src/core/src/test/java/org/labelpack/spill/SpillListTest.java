package org.labelpack.spill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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
  void anyIndexesGiveTheirItems() {
    Random random = new Random(1);
    List<List<Object>> items = new ArrayList<>();
    try (SpillList<List<Object>> list = list(0)) {
      for (long number = 0; number < 2000; number++) {
        items.add(List.of(number, "x".repeat(number % 97 == 0 ? 70_000 : random.nextInt(300))));
        list.add(items.get(items.size() - 1));
      }
      for (int step : new int[] {1, 3, 40, 2000}) {
        int[] indexes =
            IntStream.iterate(0, index -> Math.floorMod(index + random.nextInt(-1, step + 1), 2000))
                .limit(500)
                .toArray();
        assertThat(list.get(indexes))
            .isEqualTo(Arrays.stream(indexes).mapToObj(items::get).toList());
      }
      assertThat(list.get(new int[0])).isEmpty();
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

package org.labelpack.map.box;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.cells.Slots;
import org.labelpack.shape.Shapes;

class BoxBlockTest {
  private static BoxBlock.KeyedBox<String> box(String id, String group, double x, double priority) {
    return new BoxBlock.KeyedBox<>(
        new BoxRow(0, id, group, Shapes.around(x, 50, 2, 2), List.of(), 1, priority), id);
  }

  private static List<LabelSlot<String>> slots(int column, List<BoxBlock.KeyedBox<String>> boxes) {
    return new BoxBlock<>(Slots.GRID, new Block(column, 1), boxes).slots();
  }

  private static List<String> ids(LabelSlot<String> slot) {
    return slot.choices().stream().map(LabelSlot.Choice::payload).toList();
  }

  @Test
  void aGroupIsOneSlotAndSoIsEachBoxWithoutAGroup() {
    assertThat(
            slots(
                1,
                List.of(
                    box("10", "g", 50, 0),
                    box("3", "", 50, 0),
                    box("9", "g", 55, 0),
                    box("2", "", 60, 0))))
        .map(BoxBlockTest::ids)
        .containsExactly(List.of("2"), List.of("3"), List.of("9", "10"));
  }

  @Test
  void aGroupStandsAtItsFirstBoxWithItsHighestPriority() {
    List<BoxBlock.KeyedBox<String>> group = List.of(box("2", "g", 70, 7), box("1", "g", 80, -1));
    assertThat(slots(1, group)).isEmpty();
    assertThat(slots(2, group))
        .extracting(LabelSlot::x, LabelSlot::priority)
        .containsExactly(tuple(80.0, 7.0));
  }
}

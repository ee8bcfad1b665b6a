package org.labelpack.map.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.map.cells.Slots.GRID;
import static org.labelpack.map.cells.Slots.OPTIONS;
import static org.labelpack.map.cells.Slots.choice;
import static org.labelpack.map.cells.Slots.names;
import static org.labelpack.map.cells.Slots.slot;

import java.util.List;
import org.junit.jupiter.api.Test;

class CellTaskTest {
  private static final CellUnit INTERIOR = new CellUnit(1, 1);

  /** The side at x = 100. */
  private static final CellUnit SIDE = new CellUnit(2, 1);

  private static List<Chosen<String>> run(
      CellUnit unit, List<LabelSlot<String>> slots, List<LabelSlot<String>> fixed) {
    return new CellTask<>(
            GRID, unit, Slots.filed(GRID, slots), fixed, OPTIONS, Double.POSITIVE_INFINITY)
        .run()
        .labels();
  }

  @Test
  void labelsOnlyItsOwnSlots() {
    List<LabelSlot<String>> slots = List.of(slot("inside", 50, 50, 1), slot("across", 99, 50, 1));
    assertThat(names(run(INTERIOR, slots, List.of()))).containsExactly("inside");
    assertThat(names(run(SIDE, slots, List.of()))).containsExactly("across");
  }

  @Test
  void twoLightLabelsBeatOneThatIsHeavierThanEach() {
    List<LabelSlot<String>> slots =
        List.of(slot("left", 35, 50, 2), slot("middle", 50, 50, 3), slot("right", 65, 50, 2));
    assertThat(names(run(INTERIOR, slots, List.of()))).containsExactlyInAnyOrder("left", "right");
  }

  @Test
  void aFixedLabelBlocksAChoiceAndTheOthersKeepTheirOptions() {
    LabelSlot<String> slot =
        slot("", 85, 50, 1).with(List.of(choice("best", 85, 50, 9), choice("second", 85, 60, 1)));
    assertThat(run(INTERIOR, List.of(slot), List.of(slot("fixed", 100, 50, 1))))
        .containsExactly(Chosen.of(new Block(2, 1), 0, 1, slot));
  }

  @Test
  void aBorderLeavesRoomForAHeavierSlotOfALaterPhase() {
    List<LabelSlot<String>> slots = List.of(slot("light", 100, 50, 1), slot("heavy", 85, 50, 5));
    assertThat(run(SIDE, slots, List.of())).isEmpty();
  }

  @Test
  void aBorderLeavesRoomForAHigherPriorityOfALaterPhase() {
    List<LabelSlot<String>> slots =
        List.of(slot("heavy", 100, 50, 5), slot("first", 85, 50, 1).withPriority(1));
    assertThat(run(SIDE, slots, List.of())).isEmpty();
  }
}

package org.labelpack.map.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.map.cells.Slots.OPTIONS;
import static org.labelpack.map.cells.Slots.choice;
import static org.labelpack.map.cells.Slots.slot;

import java.util.List;
import org.junit.jupiter.api.Test;

class UncontestedSlotsTest {
  private static final LabelSlot<String> TWO_WAYS =
      slot("", 0, 0, 1).with(List.of(choice("below", 0, -10, 1), choice("above", 0, 10, 3)));

  @Test
  void aSlotTakesItsHeaviestChoiceIfOnlyALighterOneIsContested() {
    assertThat(UncontestedSlots.options(List.of(TWO_WAYS, slot("other", 5, -10, 1))))
        .containsExactly(1, UncontestedSlots.NONE);
  }

  @Test
  void aSlotWhoseHeaviestChoiceIsContestedNeedsTheSolver() {
    assertThat(UncontestedSlots.options(List.of(TWO_WAYS, slot("other", 5, 10, 1))))
        .containsOnly(UncontestedSlots.NONE);
  }

  @Test
  void theBoundAddsTheUncontestedSlotsToTheBestOfTheRest() {
    List<LabelSlot<String>> slots = List.of(TWO_WAYS, slot("a", 100, 0, 5), slot("b", 105, 0, 4));
    assertThat(UncontestedSlots.bound(slots, OPTIONS)).isBetween(8.0, 8.1);
  }
}

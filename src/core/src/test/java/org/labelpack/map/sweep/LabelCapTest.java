package org.labelpack.map.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.map.cells.Slots.GRID;
import static org.labelpack.map.cells.Slots.OPTIONS;
import static org.labelpack.map.cells.Slots.slot;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.labelpack.map.cells.LabelSlot;

class LabelCapTest {
  private static List<String> capped(int cap, List<LabelSlot<String>> slots, double best) {
    ThreadBlocks<String> blocks = SweepTest.blocks(GRID, slots, null);
    assertThat(Sweep.solve(blocks, OPTIONS.withMaxLabels(cap)).upperBound())
        .isBetween(best, best + 0.1);
    return SweepTest.placed(blocks).stream().map(LabelSlot.Choice::payload).toList();
  }

  @Test
  void keepsTheHeaviestOfAllCells() {
    List<LabelSlot<String>> slots =
        List.of(slot("a", 50, 50, 3), slot("b", 250, 50, 1), slot("c", 450, 50, 4));
    assertThat(capped(2, slots, 7)).containsExactly("a", "c");
  }

  @Test
  void priorityGoesBeforeWeight() {
    List<LabelSlot<String>> slots =
        List.of(slot("heavy", 50, 50, 3), slot("first", 250, 50, 1).withPriority(1));
    assertThat(capped(1, slots, 3)).containsExactly("first");
  }

  @Test
  void oneHeavyLabelWinsOverTwoThatCannotBothBeKept() {
    List<LabelSlot<String>> slots =
        List.of(slot("left", 35, 50, 2), slot("middle", 50, 50, 3), slot("right", 65, 50, 2));
    assertThat(capped(1, slots, 3)).containsExactly("middle");
    assertThat(capped(2, slots, 4)).containsExactly("left", "right");
  }
}

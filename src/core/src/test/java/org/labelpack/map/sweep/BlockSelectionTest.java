package org.labelpack.map.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.map.cells.Slots.names;
import static org.labelpack.map.cells.Slots.slot;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.LabelSlot;

class BlockSelectionTest {
  private final BlockSelection selection = new BlockSelection();

  @Test
  void aSlotHasNoLabelUntilItIsSet() {
    selection.set(2, 0);
    assertThat(IntStream.range(0, 5).map(selection::option)).containsExactly(-1, -1, 0, -1, -1);
  }

  @Test
  void aCopyChangesAlone() {
    List<LabelSlot<String>> slots = List.of(slot("a", 0, 0, 1), slot("b", 50, 0, 1));
    selection.set(0, 0);
    selection.set(1, 0);
    BlockSelection copy = selection.copy();
    copy.set(0, BlockSelection.NONE);
    assertThat(names(copy.labels(new Block(0, 0), slots))).containsExactly("b");
    assertThat(names(selection.labels(new Block(0, 0), slots))).containsExactly("a", "b");
  }
}

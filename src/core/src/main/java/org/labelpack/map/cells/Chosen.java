package org.labelpack.map.cells;

import java.io.Serializable;
import java.util.List;

/**
 * A label that has been chosen.
 *
 * @param index its slot's place among those of the block
 * @param option its place among the slot's choices
 * @param slot with only that choice
 */
public record Chosen<T>(Block block, int index, int option, LabelSlot<T> slot)
    implements Serializable {

  /** One of a slot's choices. */
  public static <T> Chosen<T> of(Block block, int index, int option, LabelSlot<T> slot) {
    return new Chosen<>(block, index, option, slot.with(List.of(slot.choices().get(option))));
  }

  public LabelSlot.Choice<T> choice() {
    return slot.choices().get(0);
  }
}

package org.labelpack.map.sweep;

import java.io.Serializable;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.Chosen;

/**
 * The option of one slot, without the label itself.
 *
 * @param index the slot's place among those of its block
 * @param option the place of the chosen one among its choices, or {@link BlockSelection#NONE}
 */
public record SlotOption(Block block, int index, int option) implements Serializable {
  public static SlotOption of(Chosen<?> label) {
    return new SlotOption(label.block(), label.index(), label.option());
  }
}

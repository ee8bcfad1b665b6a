package org.labelpack.map.sweep;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.cells.LabelSlot;

/** The option that each slot of one block has taken, in four bytes for a slot. Not thread-safe. */
public final class BlockSelection implements Serializable {
  /** The option of a slot that has no label. */
  public static final int NONE = -1;

  private static final long serialVersionUID = 1;

  /** Each option plus one, so that the zeros of a new array mean no label. */
  private int[] options = new int[0];

  public BlockSelection copy() {
    BlockSelection copy = new BlockSelection();
    copy.options = options.clone();
    return copy;
  }

  public void set(int index, int option) {
    if (index >= options.length) {
      options = Arrays.copyOf(options, Math.max(index + 1, options.length * 3 / 2));
    }
    options[index] = option + 1;
  }

  int option(int index) {
    return index < options.length ? options[index] - 1 : NONE;
  }

  /** The chosen labels, given the block's slots. */
  public <T> List<Chosen<T>> labels(Block block, List<LabelSlot<T>> slots) {
    return IntStream.range(0, slots.size())
        .filter(index -> option(index) != NONE)
        .mapToObj(index -> Chosen.of(block, index, option(index), slots.get(index)))
        .toList();
  }
}

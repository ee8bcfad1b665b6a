package org.labelpack.map.sweep;

import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.LabelSlot;

/**
 * Where the slots of a whole map come from.
 *
 * @param loads the blocks that have features, each with about how many slots it holds
 * @param contents reads a block's content, from any thread
 */
public record SlotSource<T>(
    CellGrid grid, Map<Block, Integer> loads, Function<Block, BlockContent<T>> contents) {

  /** A map that is solved as one cell. */
  public static <T> SlotSource<T> whole(Function<Block, BlockContent<T>> contents) {
    Block block = CellGrid.WHOLE.blockAt(0, 0);
    BlockContent<T> content = contents.apply(block);
    return new SlotSource<>(CellGrid.WHOLE, Map.of(block, 1), only -> content);
  }

  /** The same slots and choices in the same order, with other weights or priorities. */
  SlotSource<T> reweighted(UnaryOperator<LabelSlot<T>> change) {
    return new SlotSource<>(grid, loads, contents.andThen(one -> one.reweighted(change)));
  }

  long load(Collection<Block> blocks) {
    return blocks.stream().mapToLong(block -> loads.getOrDefault(block, 0)).sum();
  }
}

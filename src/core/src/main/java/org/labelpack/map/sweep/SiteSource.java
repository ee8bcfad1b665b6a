package org.labelpack.map.sweep;

import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.Patch;

/**
 * Where the sites of a whole map come from.
 *
 * @param loads the blocks that have a patch, each with about how many sites it holds
 * @param patches reads a block's patch, from any thread
 */
public record SiteSource<T>(
    CellGrid grid, Map<Block, Integer> loads, Function<Block, Patch<T>> patches) {

  /** A map that is solved as one cell. */
  public static <T> SiteSource<T> whole(Function<Block, Patch<T>> patches) {
    Block block = CellGrid.WHOLE.blockAt(0, 0);
    Patch<T> patch = patches.apply(block);
    return new SiteSource<>(CellGrid.WHOLE, Map.of(block, 1), only -> patch);
  }

  /** The same sites and choices in the same order, with other weights or priorities. */
  public SiteSource<T> changed(UnaryOperator<Patch<T>> change) {
    return new SiteSource<>(grid, loads, patches.andThen(change));
  }

  int load(Block block) {
    return loads.getOrDefault(block, 0);
  }
}

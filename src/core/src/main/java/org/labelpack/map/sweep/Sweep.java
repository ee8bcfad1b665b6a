package org.labelpack.map.sweep;

import org.labelpack.map.cells.Proof;
import org.labelpack.solve.SolveOptions;

/**
 * Chooses the labels of a whole map: solves the four phases of cells, and then repairs the borders
 * between them. A small map is a single unit, and has no borders.
 */
public final class Sweep {
  private Sweep() {}

  /** Leaves the labels in the executor's selection, and returns what is proven about them. */
  public static Proof solve(BlockExecutor blocks, SolveOptions options) {
    boolean isWhole = blocks.grid().isWhole();
    if (!isWhole && options.maxLabels() < Integer.MAX_VALUE) {
      if (blocks instanceof ThreadBlocks<?> local) {
        return LabelCap.solve(local, options);
      }
      throw new IllegalArgumentException("max-labels needs the whole map on one machine");
    }
    SolveOptions sized =
        options.withWholeSize(isWhole ? 1 : (int) Math.min(Integer.MAX_VALUE, blocks.load()));
    // The solver's own bound holds for the map only if it was given the map, with its weights.
    Proof proof =
        isWhole && !blocks.isSteered()
            ? blocks.solveUnits(sized, null)
            : blocks.solveUnits(sized.withTightBound(false), sized);
    if (!isWhole) {
      BorderRepair.repair(blocks);
    }
    return proof;
  }
}

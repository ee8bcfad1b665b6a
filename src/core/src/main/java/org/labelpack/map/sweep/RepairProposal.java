package org.labelpack.map.sweep;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.labelpack.map.cells.Block;
import org.labelpack.solve.problem.Box;

/**
 * What one block would change in a round of {@link BorderRepair}. It holds no label or feature, so
 * those of a whole map fit into one machine.
 *
 * @param changes to its own slots, and to those of the blocks around whose labels it pushes out
 * @param taken the reach of each label that it adds
 * @param freed the reach of each label that it removes
 */
public record RepairProposal(
    Block block, List<SlotOption> changes, List<Box> taken, List<Box> freed)
    implements Serializable {
  /** No proposal can touch that of a block which is further away than this on an axis. */
  private static final int RANGE = 3;

  /** Whether it clashes with the proposal of an earlier block, by row and then by column. */
  boolean yieldsToAny(Map<Block, RepairProposal> all) {
    for (long row = block.row() - RANGE; row <= block.row(); row++) {
      long end = row < block.row() ? block.column() + RANGE + 1 : block.column();
      for (long column = block.column() - RANGE; column < end; column++) {
        RepairProposal other = all.get(new Block(column, row));
        if (other != null && boxes().anyMatch(box -> other.boxes().anyMatch(box::touches))) {
          return true;
        }
      }
    }
    return false;
  }

  private Stream<Box> boxes() {
    return Stream.concat(taken.stream(), freed.stream());
  }
}

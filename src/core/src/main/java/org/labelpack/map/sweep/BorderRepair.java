package org.labelpack.map.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.solve.problem.Box;

/**
 * Makes the solver's guarantees hold across the borders of cells: no further label could be added,
 * and none is left out for labels of lower priority.
 *
 * <p>In each round, blocks make a {@link RepairProposal} from the labels as they stood when the
 * round began. A proposal is accepted unless it clashes with that of an earlier block, so the order
 * of the work cannot matter. The rejected blocks take part in the next round, and so do those near
 * which a label was removed. The rounds end, as every change improves the selection by priority.
 */
public final class BorderRepair {
  private BorderRepair() {}

  /**
   * Which blocks take part in a round. All take part in the first.
   *
   * @param rejected the blocks whose proposals were rejected in the round before
   * @param freed for each block, the reach of the labels that were removed near it
   */
  public record Round(boolean isFirst, Set<Block> rejected, Map<Block, List<Box>> freed)
      implements Serializable {

    /** Takes a block and the {@linkplain BlockProblem#reach reach} of its slots. */
    public boolean includes(Block block, Box reach) {
      return isFirst
          || rejected.contains(block)
          || freed.getOrDefault(block, List.of()).stream().anyMatch(reach::touches);
    }
  }

  static void repair(BlockExecutor blocks) {
    List<RepairProposal> proposals = blocks.propose(new Round(true, Set.of(), Map.of()));
    while (!proposals.isEmpty()) {
      Map<Block, RepairProposal> byBlock = new HashMap<>();
      proposals.forEach(proposal -> byBlock.put(proposal.block(), proposal));
      Round next = new Round(false, new HashSet<>(), new HashMap<>());
      List<SlotOption> changes = new ArrayList<>();
      for (RepairProposal proposal : proposals) {
        if (proposal.yieldsToAny(byBlock)) {
          next.rejected.add(proposal.block());
        } else {
          changes.addAll(proposal.changes());
          noteFreed(proposal, blocks.grid(), next);
        }
      }
      blocks.select(changes);
      proposals = blocks.propose(next);
    }
  }

  /** Notes the room that a proposal frees, for each other block whose slots might take it. */
  private static void noteFreed(RepairProposal proposal, CellGrid grid, Round next) {
    for (Box room : proposal.freed()) {
      for (Block other : grid.blocksTouching(room.grown(grid.reach()))) {
        if (!other.equals(proposal.block())) {
          next.freed.computeIfAbsent(other, key -> new ArrayList<>()).add(room);
        }
      }
    }
  }
}

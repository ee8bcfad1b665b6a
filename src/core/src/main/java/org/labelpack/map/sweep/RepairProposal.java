package org.labelpack.map.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.Chosen;
import org.labelpack.solve.problem.Box;

/**
 * What one block would change to settle, given the labels as they stood when the round began.
 *
 * @param changes to its own slots, and to those of the blocks around whose labels it pushes out
 */
public record RepairProposal<T>(Block block, List<Change<T>> changes) implements Serializable {
  /** No proposal can meet that of a block which is further away on an axis. */
  private static final int RANGE = 3;

  private static final Comparator<Block> FIRST =
      Comparator.comparingLong(Block::row).thenComparingLong(Block::column);

  /**
   * A slot's new label, if it has one.
   *
   * @param vacated the reach of its old one
   */
  public record Change<T>(Block block, int index, @Nullable Chosen<T> label, @Nullable Box vacated)
      implements Serializable {}

  /** The blocks whose proposals go before this one. */
  public List<Block> seniors() {
    List<Block> blocks = new ArrayList<>();
    for (long row = block.row() - RANGE; row <= block.row(); row++) {
      for (long column = block.column() - RANGE; column <= block.column() + RANGE; column++) {
        blocks.add(new Block(column, row));
      }
    }
    return blocks.stream().filter(other -> FIRST.compare(other, block) < 0).toList();
  }

  /** The reach of each label that it adds or removes. Two proposals clash if any of those touch. */
  public List<Box> boxes() {
    List<Box> boxes = new ArrayList<>();
    for (Change<T> change : changes) {
      Chosen<T> label = change.label;
      Optional.ofNullable(change.vacated).ifPresent(boxes::add);
      if (label != null) {
        boxes.add(label.slot().reach(label.choice()));
      }
    }
    return boxes;
  }

  /** Whether it must wait for the next round, given the boxes of a senior's proposal. */
  public boolean clashes(List<Box> others) {
    return boxes().stream().anyMatch(box -> others.stream().anyMatch(box::touches));
  }

  /** Tells of each room that it frees, and of each other block whose slots might take it. */
  public void forEachRoom(CellGrid grid, BiConsumer<Block, Box> visitor) {
    for (Change<T> change : changes) {
      Box room = change.vacated;
      if (room != null) {
        grid.blocksTouching(room.grown(grid.reach())).stream()
            .filter(other -> !other.equals(block))
            .forEach(other -> visitor.accept(other, room));
      }
    }
  }
}

package org.labelpack.map.box;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;

/**
 * The boxes that the slots of one block are made from. A group is a slot. It stands at the middle
 * of its first box, and belongs to the block that holds that.
 *
 * @param <T> what the caller knows a box by
 */
public final class BoxBlock<T> extends BlockContent<T> {
  private static final long serialVersionUID = 1;

  private final CellGrid grid;
  private final Block block;
  private final List<KeyedBox<T>> entries;

  /** A box with the caller's key for it. */
  public record KeyedBox<T>(BoxRow row, T key) implements Serializable {}

  /** Takes whole groups. Only rows that are alike in everything are told apart by their order. */
  public BoxBlock(CellGrid grid, Block block, List<KeyedBox<T>> entries) {
    this.grid = grid;
    this.block = block;
    this.entries = entries;
  }

  @Override
  protected List<LabelSlot<T>> make() {
    List<List<KeyedBox<T>>> groups = new ArrayList<>();
    Map<String, List<KeyedBox<T>>> named = new HashMap<>();
    List<KeyedBox<T>> sorted = new ArrayList<>(entries);
    sorted.sort(Comparator.comparing(KeyedBox::row, BoxRow.CANONICAL));
    for (KeyedBox<T> entry : sorted) {
      List<KeyedBox<T>> group = new ArrayList<>(1);
      if (!entry.row.group().isEmpty()) {
        group = named.computeIfAbsent(entry.row.group(), key -> new ArrayList<>());
      }
      if (group.isEmpty()) {
        groups.add(group);
      }
      group.add(entry);
    }
    return groups.stream()
        .map(group -> grid.trim(slot(group)))
        .filter(slot -> !slot.choices().isEmpty() && grid.blockAt(slot.x(), slot.y()).equals(block))
        .toList();
  }

  private LabelSlot<T> slot(List<KeyedBox<T>> group) {
    Coordinate middle = Shapes.envelope(group.get(0).row.extent()).centre();
    double priority = Double.NEGATIVE_INFINITY;
    List<LabelSlot.Choice<T>> choices = new ArrayList<>(group.size());
    for (KeyedBox<T> entry : group) {
      BoxRow row = entry.row;
      priority = Math.max(priority, row.priority());
      choices.add(new LabelSlot.Choice<>(row.box(), row.outlines(), row.weight(), entry.key));
    }
    return new LabelSlot<>(middle.x, middle.y, priority, null, "", 0, 0, choices);
  }
}

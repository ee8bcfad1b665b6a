package org.labelpack.map.box;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.Patch;
import org.labelpack.map.cells.Site;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;

/**
 * The boxes that the sites of one block are made from. A group is a site. It stands at the middle
 * of its first box, and belongs to the block that holds that.
 *
 * @param <T> what the caller knows a box by
 */
public final class BoxPatch<T> extends Patch<T> {
  private static final long serialVersionUID = 1;

  private final CellGrid grid;
  private final Block block;
  private final List<Entry<T>> entries;

  /** A box with the caller's key for it. */
  public record Entry<T>(BoxRow row, T key) implements Serializable {}

  /** Takes whole groups. Only rows that are alike in everything are told apart by their order. */
  public BoxPatch(CellGrid grid, Block block, List<Entry<T>> entries) {
    this.grid = grid;
    this.block = block;
    this.entries = entries;
  }

  @Override
  protected List<Site<T>> make() {
    List<List<Entry<T>>> groups = new ArrayList<>();
    Map<String, List<Entry<T>>> named = new HashMap<>();
    List<Entry<T>> sorted = new ArrayList<>(entries);
    sorted.sort(Comparator.comparing(Entry::row, BoxRow.CANONICAL));
    for (Entry<T> entry : sorted) {
      String name = entry.row.group();
      List<Entry<T>> group =
          name.isEmpty()
              ? new ArrayList<>(1)
              : named.computeIfAbsent(name, key -> new ArrayList<>());
      if (group.isEmpty()) {
        groups.add(group);
      }
      group.add(entry);
    }
    return groups.stream()
        .map(group -> grid.trim(site(group)))
        .filter(site -> !site.choices().isEmpty() && grid.blockAt(site.x(), site.y()).equals(block))
        .toList();
  }

  private Site<T> site(List<Entry<T>> group) {
    Coordinate middle = Shapes.envelope(group.get(0).row.extent()).centre();
    double priority = Double.NEGATIVE_INFINITY;
    List<Site.Choice<T>> choices = new ArrayList<>(group.size());
    for (Entry<T> entry : group) {
      BoxRow row = entry.row;
      priority = Math.max(priority, row.priority());
      choices.add(new Site.Choice<>(row.box(), row.outlines(), row.weight(), entry.key));
    }
    return new Site<>(middle.x, middle.y, priority, null, "", 0, 0, choices);
  }
}

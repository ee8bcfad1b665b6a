package org.labelpack.map.cells;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.labelpack.solve.problem.Box;

/**
 * Square cells in pixel space, with a corner at the origin.
 *
 * @param size the side of a cell
 */
public record CellGrid(double size) implements Serializable {
  /** One cell that holds any map. It has one block and one unit, and so no border. */
  public static final CellGrid WHOLE = new CellGrid(Double.POSITIVE_INFINITY);

  /** A label may use this share of the reach, which leaves room for rounding. */
  private static final double SAFE_SHARE = 1 - 1e-5;

  public boolean isWhole() {
    return Double.isInfinite(size);
  }

  /** The units that a block's slots can belong to. */
  public List<CellUnit> unitsOf(Block block) {
    Stream<CellUnit> near = block.withNeighbours().map(Block::unit);
    return isWhole()
        ? List.of(block.unit())
        : near.filter(unit -> unit.blocks().contains(block)).toList();
  }

  /** A label stays less than this far from its slot's point, on both axes. */
  public double reach() {
    return size / 4;
  }

  public Block blockAt(double x, double y) {
    return new Block((long) Math.floor(2 * x / size + 0.5), (long) Math.floor(2 * y / size + 0.5));
  }

  public Box bounds(Block block) {
    if (isWhole()) {
      return new Box(0, 0, 0, 0).grown(Double.MAX_VALUE / 8);
    }
    double x = block.column() * size / 2;
    double y = block.row() * size / 2;
    return new Box(x, y, x, y).grown(reach());
  }

  public List<Block> blocksTouching(Box area) {
    Block first = blockAt(area.minX(), area.minY());
    Block last = blockAt(area.maxX(), area.maxY());
    List<Block> blocks = new ArrayList<>();
    for (long row = first.row(); row <= last.row(); row++) {
      for (long column = first.column(); column <= last.column(); column++) {
        blocks.add(new Block(column, row));
      }
    }
    return blocks;
  }

  /** The units that may have a label in the area. */
  public List<CellUnit> unitsTouching(Box area) {
    List<CellUnit> units = new ArrayList<>();
    for (long row = 2 * cell(area.minY()); row <= 2 * cell(area.maxY()) + 2; row++) {
      for (long column = 2 * cell(area.minX()); column <= 2 * cell(area.maxX()) + 2; column++) {
        double x = column * size / 2;
        double y = row * size / 2;
        if (new Box(x, y, x, y).grown(size / 2).touches(area)) {
          units.add(new CellUnit(column, row));
        }
      }
    }
    return units;
  }

  /** The slot with only the choices that stay within {@link #reach}. */
  public <T> LabelSlot<T> trim(LabelSlot<T> slot) {
    if (isWhole() || isWithinReach(slot, slot.reach())) {
      return slot;
    }
    return slot.with(
        slot.choices().stream().filter(one -> isWithinReach(slot, slot.reach(one))).toList());
  }

  /** The unit of a trimmed slot. */
  <T> CellUnit unitOf(LabelSlot<T> slot) {
    if (isWhole()) {
      return new CellUnit(0, 0);
    }
    Box reach = slot.reach();
    // Within one cell the sum is odd, and names its middle. Across a border it is even, and names
    // the border.
    return new CellUnit(
        cell(reach.minX()) + cell(reach.maxX()) + 1, cell(reach.minY()) + cell(reach.maxY()) + 1);
  }

  private boolean isWithinReach(LabelSlot<?> slot, Box box) {
    double dx = Math.max(box.maxX() - slot.x(), slot.x() - box.minX());
    double dy = Math.max(box.maxY() - slot.y(), slot.y() - box.minY());
    return Math.max(dx, dy) < reach() * SAFE_SHARE;
  }

  private long cell(double coordinate) {
    return (long) Math.floor(coordinate / size);
  }
}

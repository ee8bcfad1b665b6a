package org.labelpack.render.tiled;

import java.util.ArrayList;
import java.util.List;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.CellUnit;
import org.labelpack.solve.problem.Box;

/**
 * The rectangle that a unit's labels stay inside. That of a corner or of a cell's inside is as
 * large as a cell. Those of the borders are lower, so that vertical and horizontal ones do not
 * overlap and need not wait for each other. A tile then depends on nothing beyond the corners of
 * its own cell.
 */
record UnitFrame(CellGrid grid, CellUnit unit) {
  /** Labels keep this far inside their frame, and so apart from those of the next. */
  static final double EDGE_PIXELS = 2;

  /** A horizontal border's frame goes this share of the reach up and down. */
  private static final double BAND = 0.75;

  /** The frames that touch a box. */
  static List<UnitFrame> touching(CellGrid grid, Box box) {
    double step = grid.size() / 2;
    List<UnitFrame> frames = new ArrayList<>();
    for (long row = (long) Math.ceil(box.minY() / step) - 1; row <= box.maxY() / step + 1; row++) {
      for (long column = (long) Math.ceil(box.minX() / step) - 1;
          column <= box.maxX() / step + 1;
          column++) {
        UnitFrame frame = new UnitFrame(grid, new CellUnit(column, row));
        if (frame.bounds().touches(box)) {
          frames.add(frame);
        }
      }
    }
    return frames;
  }

  /** The frame of the unit that a box belongs to. The box may be too large to fit into it. */
  static UnitFrame around(CellGrid grid, Box box) {
    long column = index(grid, box.minX(), box.maxX());
    double margin = column % 2 == 0 ? grid.reach() : 0;
    long row = index(grid, box.minY() - margin, box.maxY() + margin);
    UnitFrame frame = new UnitFrame(grid, new CellUnit(column, row));
    if (frame.isOnHorizontal() && !frame.isOnVertical() && !frame.holdsDown(box)) {
      // What is too tall for a horizontal border goes to the nearer corner.
      long corner = 2 * Math.round((box.minX() + box.maxX()) / 2 / grid.size());
      return new UnitFrame(grid, new CellUnit(corner, row));
    }
    return frame;
  }

  Box bounds() {
    double half = grid.size() / 2;
    double band = BAND * grid.reach();
    double down = isOnVertical() == isOnHorizontal() ? half : isOnVertical() ? half - band : band;
    double x = unit.column() * half;
    double y = unit.row() * half;
    return new Box(x - half, y - down, x + half, y + down);
  }

  /** The frames of earlier phases that overlap this one. */
  List<UnitFrame> dependencies() {
    return touching(grid, bounds().grown(-1)).stream()
        .filter(other -> other.unit.phase() < unit.phase())
        .toList();
  }

  boolean holds(Box box) {
    return holdsAcross(box) && holdsDown(box);
  }

  /**
   * Whether a box reaches over each of the borders that this unit is for. A corner is also for what
   * crosses the vertical border within a reach of it.
   */
  boolean isStraddledBy(Box box) {
    double x = unit.column() * grid.size() / 2;
    double y = unit.row() * grid.size() / 2;
    double margin = isOnVertical() ? grid.reach() : 0;
    return (!isOnVertical() || (box.minX() < x && x <= box.maxX()))
        && (!isOnHorizontal() || (box.minY() - margin < y && y <= box.maxY() + margin));
  }

  /** Whether this may be the unit of something that lies within a box. */
  boolean mayOwnPartOf(Box box) {
    double y = unit.row() * grid.size() / 2;
    boolean isTall =
        box.minY() < y
            && y <= box.maxY()
            && Math.max(y - box.minY(), box.maxY() - y) > BAND * grid.reach();
    return isStraddledBy(box) || (isOnVertical() && isOnHorizontal() && isTall);
  }

  /** Whether a box reaches over this unit's borders, and ends within the frame on both sides. */
  boolean isCrossedBy(Box box) {
    return isStraddledBy(box)
        && (!isOnVertical() || holdsAcross(box))
        && (!isOnHorizontal() || holdsDown(box));
  }

  private boolean isOnVertical() {
    return unit.column() % 2 == 0;
  }

  private boolean isOnHorizontal() {
    return unit.row() % 2 == 0;
  }

  private boolean holdsAcross(Box box) {
    return bounds().minX() <= box.minX() && box.maxX() <= bounds().maxX();
  }

  private boolean holdsDown(Box box) {
    return bounds().minY() <= box.minY() && box.maxY() <= bounds().maxY();
  }

  /** Odd for a range within one cell, and even for one across a border. */
  private static long index(CellGrid grid, double from, double to) {
    return (long) Math.floor(from / grid.size()) + (long) Math.floor(to / grid.size()) + 1;
  }
}

package org.labelpack.render.tiled;

import org.labelpack.map.cells.CellGrid;
import org.labelpack.render.place.SymbolizerOptions;
import org.labelpack.render.tiled.Collected.TileLabel;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds the room that the label of a point or an area needs around its site, which decides its
 * unit. A text is laid out only if a generous estimate of it reaches a border.
 */
final class LabelSites {
  /** A label's room holds the positions that are up to this many ems from its first. */
  private static final double MAX_MOVE_EMS = 1.5;

  private final CellGrid grid;
  private final StockPlacer stock;

  LabelSites(CellGrid grid, StockPlacer stock) {
    this.grid = grid;
    this.stock = stock;
  }

  LabelExtent measured(TileLabel label) {
    return LabelExtent.of(stock.measure(label));
  }

  /** A size that the label does not exceed. A shield may be stretched, so that is measured. */
  LabelExtent atMost(TileLabel label) {
    return label.options().text().graphic() > 0 ? measured(label) : LabelExtent.atMost(label);
  }

  /**
   * The box that decides the label's unit: all its positions if a unit holds them, or the first.
   */
  Box decisive(TileLabel label, Coordinate site) {
    Box generous = room(label, atMost(label), site);
    if (!UnitFrame.around(grid, generous).unit().isBorder() && fits(generous)) {
      return generous;
    }
    Box all = room(label, measured(label), site);
    return fits(all) ? all : first(label, measured(label), site);
  }

  boolean fits(Box box) {
    return UnitFrame.around(grid, box).holds(box);
  }

  /** A box around the first position of a label of this size. */
  static Box first(TileLabel label, LabelExtent extent, Coordinate site) {
    return extent.at(site, label.options()).grown(UnitFrame.EDGE_PIXELS + 1);
  }

  /** A box around the likely positions. A point's label may go to any side of it. */
  static Box room(TileLabel label, LabelExtent extent, Coordinate site) {
    SymbolizerOptions options = label.options();
    Box first = first(label, extent, site);
    if (options.maxDisplacement() <= 0) {
      return first;
    }
    double move = Math.min(options.maxDisplacement(), MAX_MOVE_EMS * options.em());
    return label.geometry().getDimension() == 0
        ? first.union(Shapes.around(site.x, site.y, extent.width() + move, extent.height() + move))
        : first.grown(move);
  }
}

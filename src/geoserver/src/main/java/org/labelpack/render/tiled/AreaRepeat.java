package org.labelpack.render.tiled;

import java.util.List;
import java.util.Optional;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** Decides whether a cell repeats the name of an area whose middle lies in another. */
final class AreaRepeat {
  /** The piece in the cell must be this many times as large as the label. */
  private static final double MIN_LABELS_OF_ROOM = 2;

  private static final int SAMPLES_PER_SIDE = 10;

  private AreaRepeat() {}

  /**
   * The part with the largest piece in the cell, if that has room for the name and lies at least a
   * reach from the area's own label. A part that is smaller than the reach is never named again.
   */
  static Optional<Polygon> part(
      List<Polygon> parts, Coordinate site, LabelExtent label, UnitFrame cell) {
    double reach = cell.grid().reach();
    double most = MIN_LABELS_OF_ROOM * label.width() * label.height();
    Polygon best = null;
    for (Polygon part : parts) {
      Envelope box = part.getEnvelopeInternal().intersection(Shapes.envelope(cell.bounds()));
      if (box.getArea() <= most || part.getEnvelopeInternal().maxExtent() < reach) {
        continue;
      }
      IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(part);
      Envelope piece = new Envelope();
      double size = 0;
      for (int row = 0; row < SAMPLES_PER_SIDE; row++) {
        for (int column = 0; column < SAMPLES_PER_SIDE; column++) {
          Coordinate sample =
              new Coordinate(
                  box.getMinX() + box.getWidth() * (column + 0.5) / SAMPLES_PER_SIDE,
                  box.getMinY() + box.getHeight() * (row + 0.5) / SAMPLES_PER_SIDE);
          if (locator.locate(sample) == Location.INTERIOR) {
            piece.expandToInclude(sample);
            size += box.getArea() / (SAMPLES_PER_SIDE * SAMPLES_PER_SIDE);
          }
        }
      }
      if (size > most && piece.centre().distance(site) >= reach) {
        most = size;
        best = part;
      }
    }
    return Optional.ofNullable(best);
  }
}

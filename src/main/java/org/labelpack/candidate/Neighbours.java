package org.labelpack.candidate;

import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** The areas of a layer, which the label of a small area beside them must not seem to name. */
public final class Neighbours {
  private static final int SAMPLES = 7;

  private final STRtree tree = new STRtree();

  /** Add all areas before the first question. */
  public void add(Geometry area) {
    Shapes.parts(area, Polygon.class)
        .forEach(
            part -> tree.insert(part.getEnvelopeInternal(), new IndexedPointInAreaLocator(part)));
  }

  /** Whether a level placement lies on an area that does not also hold the given point. */
  public boolean liesOnAnother(Placement placement, Coordinate own) {
    Box box = placement.box();
    for (Object item : tree.query(Shapes.envelope(box))) {
      IndexedPointInAreaLocator area = (IndexedPointInAreaLocator) item;
      for (int sample = 0; sample < SAMPLES && area.locate(own) == Location.EXTERIOR; sample++) {
        Coordinate point =
            new Coordinate(
                box.minX() + box.width() * sample / (SAMPLES - 1), box.minY() + box.height() / 2);
        if (area.locate(point) == Location.INTERIOR) {
          return true;
        }
      }
    }
    return false;
  }
}

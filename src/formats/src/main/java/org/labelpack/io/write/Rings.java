package org.labelpack.io.write;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Winds rings the way that a format wants them. */
final class Rings {
  private Rings() {}

  /** The shell, and then the holes, which go the other way round. */
  static List<LinearRing> of(Polygon polygon, boolean shellAnticlockwise) {
    List<LinearRing> rings = new ArrayList<>();
    for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
      LinearRing ring = i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i);
      boolean wantsAnticlockwise = shellAnticlockwise == (i < 0);
      boolean isRight = Orientation.isCCWArea(ring.getCoordinates()) == wantsAnticlockwise;
      rings.add(isRight ? ring : ring.reverse());
    }
    return rings;
  }
}

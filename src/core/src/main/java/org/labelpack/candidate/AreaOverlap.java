package org.labelpack.candidate;

import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** An area as the labels of one direction find it: how far they lie on it, and in its holes. */
final class AreaOverlap {
  /** A name may graze a hole with this share of its box. */
  private static final double MAX_IN_HOLES = 0.01;

  /** A hole that is smaller than a letter, in square ems, is a speck that a name may hide. */
  private static final double SPECK = 0.25;

  /** A name's middle is well inside if this share of a square around it is. */
  private static final double WELL_INSIDE = 0.8;

  final double angle;
  private final double core;
  private final PolygonCoverage own;
  private final PolygonCoverage holes;

  /** For labels of this font size, within a range of the area's middle. */
  AreaOverlap(AreaShape area, double angle, double range, double em) {
    this.angle = angle;
    core = Math.min(em, area.depth());
    Pose pose = new Pose(area.middle().x, area.middle().y, angle);
    own = new PolygonCoverage(pose, range).add(area.parts);
    holes = new PolygonCoverage(pose, range);
    for (Polygon part : area.parts) {
      for (int i = 0; i < part.getNumInteriorRing(); i++) {
        if (Shapes.FACTORY.createPolygon(part.getInteriorRingN(i)).getArea() > SPECK * em * em) {
          holes.add(part.getInteriorRingN(i), 1);
        }
      }
    }
  }

  /** The share of a label that lies on the area. It is exactly 1 for one that is inside. */
  double share(StraightCandidate label) {
    double share = own.share(label, 0);
    return share > 1 - PolygonCoverage.ROUNDING ? 1 : share;
  }

  /** Whether a label keeps a gap from the area on both axes. */
  boolean isOff(StraightCandidate label, double gap) {
    return own.share(label, gap) < PolygonCoverage.ROUNDING;
  }

  boolean holdsMiddleOf(StraightCandidate label) {
    return own.share(new Coordinate(label.x(), label.y()), core) >= WELL_INSIDE;
  }

  boolean isInHole(StraightCandidate label) {
    return holes.share(label, 0) > MAX_IN_HOLES;
  }
}

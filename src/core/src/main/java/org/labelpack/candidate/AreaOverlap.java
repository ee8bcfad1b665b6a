package org.labelpack.candidate;

import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** Measures how much labels of one direction overlap an area and its holes. */
final class AreaOverlap {
  /** At most this share of a name's box may lie in holes. */
  private static final double MAX_IN_HOLES = 0.01;

  /** A name may cover a hole of up to this many square ems. */
  private static final double TINY_HOLE = 0.25;

  /** A name's middle is well inside if this share of a square around it is. */
  private static final double WELL_INSIDE = 0.8;

  final double angle;
  private final double middleSquare;
  private final PolygonCoverage own;
  private final PolygonCoverage holes;

  /** For labels of this font size, within a range of the area's middle. */
  AreaOverlap(AreaShape area, double angle, double range, double em) {
    this.angle = angle;
    middleSquare = Math.min(em, area.depth());
    Pose pose = new Pose(area.middle().x, area.middle().y, angle);
    own = new PolygonCoverage(pose, range).add(area.parts);
    holes = new PolygonCoverage(pose, range);
    for (Polygon part : area.parts) {
      for (int i = 0; i < part.getNumInteriorRing(); i++) {
        if (Shapes.FACTORY.createPolygon(part.getInteriorRingN(i)).getArea()
            > TINY_HOLE * em * em) {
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
    return own.share(new Coordinate(label.x(), label.y()), middleSquare) >= WELL_INSIDE;
  }

  boolean isInHole(StraightCandidate label) {
    return holes.share(label, 0) > MAX_IN_HOLES;
  }
}

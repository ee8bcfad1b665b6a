package org.labelpack.candidate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * Positions on rings around a point, as an SLD's {@code maxDisplacement} allows them.
 *
 * @param positions the sides to try on each ring, best first
 * @param nearest pixels from the point to the text on the first ring
 * @param furthest the most pixels from the point to the text
 * @param angle how far the text and its rings are turned about the point, in radians anticlockwise
 */
public record RingCandidates(
    List<Position> positions, double nearest, double furthest, double angle)
    implements Serializable {
  /** A name that is further out than this many rings no longer reads as its point's. */
  private static final int MAX_RINGS = 3;

  private static final double EMS_BETWEEN_RINGS = 0.4;

  /** A name loses this share of its value with each ring. */
  private static final double LOSS_PER_RING = 0.05;

  /** The variant on each ring, the innermost first. There is none if the rings have no room. */
  public List<Candidate> around(Coordinate point, TextVariant variant) {
    List<Candidate> candidates = new ArrayList<>();
    Pose turned = new Pose(point.x, point.y, angle);
    for (int ring = 0; ring < MAX_RINGS; ring++) {
      double radius = nearest + ring * EMS_BETWEEN_RINGS * variant.block().style().size();
      if (radius > furthest) {
        break;
      }
      // The radius is measured to the text, and a candidate's box includes the halo.
      double gap = Math.max(0, radius - variant.block().style().margin());
      List<TextVariant> worth = List.of(variant.times(1 - ring * LOSS_PER_RING));
      for (Candidate level : new PointCandidates(positions, gap, true).around(point, worth)) {
        candidates.add(angle == 0 ? level : turn((StraightCandidate) level, turned));
      }
    }
    return candidates;
  }

  private static Candidate turn(StraightCandidate level, Pose turned) {
    Coordinate middle = turned.point(level.x() - turned.x(), level.y() - turned.y());
    return new StraightCandidate(
        level.variant(), middle.x, middle.y, turned.angle(), level.position(), null);
  }
}

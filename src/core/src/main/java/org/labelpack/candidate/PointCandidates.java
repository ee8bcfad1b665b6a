package org.labelpack.candidate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;

/**
 * Positions around a point, and callouts further away.
 *
 * @param gap pixels from the point to the label's box
 * @param isRound whether the gap is the true distance at a corner too, or holds on each axis
 */
public record PointCandidates(List<Position> positions, double gap, boolean isRound)
    implements Serializable {
  /** The longest leader that is drawn when the style sets no length, in ems. */
  public static final int MAX_LEADER = 6;

  static final double CALLOUT_VALUE = 0.5;

  /** An automatic leader loses this share of its value for each em of its length. */
  static final double LOSS_PER_EM = 0.04;

  /** Each variant at each position. */
  public List<Candidate> around(Coordinate point, List<TextVariant> variants) {
    List<Candidate> candidates = new ArrayList<>(variants.size() * positions.size());
    for (TextVariant variant : variants) {
      for (Position position : positions) {
        double away = isRound && position.isCorner() ? gap * Math.sqrt(0.5) : gap;
        candidates.add(beside(point, variant, position, away));
      }
    }
    return candidates;
  }

  /** The variant in eight directions, with a leader from a dot of this radius. */
  public static List<Candidate> callouts(
      Coordinate point, TextVariant variant, double radius, boolean isSolid, double length) {
    TextVariant callout = variant.with(Fallback.LEADER, CALLOUT_VALUE);
    List<Candidate> candidates = new ArrayList<>();
    for (Position position : Position.EIGHT) {
      double from = isSolid ? start(position, radius) : radius;
      candidates.add(onLeader(point, callout, position, from, radius + length));
    }
    return candidates;
  }

  /** Callouts in all directions and of several lengths from a dot, the shortest first. */
  public static List<Candidate> leaders(Coordinate point, TextVariant variant, double radius) {
    List<Candidate> candidates = new ArrayList<>();
    for (int ems = 1; ems <= MAX_LEADER; ems++) {
      TextVariant callout = variant.with(Fallback.LEADER, CALLOUT_VALUE * (1 - LOSS_PER_EM * ems));
      double length = ems * variant.block().style().size();
      for (Position position : Position.SLIDING) {
        candidates.add(
            onLeader(point, callout, position, start(position, radius), radius + length));
      }
    }
    return candidates;
  }

  /** A label whose box is {@code gap} from the point, on each axis on which it is to one side. */
  static StraightCandidate beside(
      Coordinate point, TextVariant variant, Position position, double gap) {
    double east = Math.abs(position.east) == 1 ? gap : 0;
    double north = Math.abs(position.north) == 1 ? gap : 0;
    double x = point.x + position.east * (east + variant.block().width() / 2);
    double y = point.y + position.north * (north + variant.block().height() / 2);
    return new StraightCandidate(variant, x, y, 0, position, null);
  }

  /** A label at the end of a leader, which runs between two distances from the point. */
  static StraightCandidate onLeader(
      Coordinate point, TextVariant variant, Position position, double from, double to) {
    double start = from * unitScale(position);
    double end = to * unitScale(position);
    Outline leader =
        new Outline(
            point.x + position.east * start,
            point.y + position.north * start,
            point.x + position.east * end,
            point.y + position.north * end);
    double x = point.x + position.east * (end + variant.block().width() / 2);
    double y = point.y + position.north * (end + variant.block().height() / 2);
    return new StraightCandidate(variant, x, y, 0, position, leader);
  }

  /** A leader starts outside the square around its dot, to miss other dots on the same point. */
  private static double start(Position position, double radius) {
    return radius / unitScale(position) + 0.25;
  }

  /** The factor that makes the direction of a position a unit vector. */
  private static double unitScale(Position position) {
    return Math.sqrt(1 / (position.east * position.east + position.north * position.north));
  }
}

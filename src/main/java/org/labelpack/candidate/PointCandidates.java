package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;

/** Positions around a point, and callouts further away. */
public final class PointCandidates {
  private static final double CALLOUT_VALUE = 0.5;

  private PointCandidates() {}

  /** Each variant at each position, with its box {@code gap} away from the point on both axes. */
  public static List<Placement> around(
      Coordinate point, List<Variant> variants, List<Position> positions, double gap) {
    List<Placement> placements = new ArrayList<>(variants.size() * positions.size());
    for (Variant variant : variants) {
      for (Position position : positions) {
        placements.add(beside(point, variant, position, gap, variant.value(), null));
      }
    }
    return placements;
  }

  /** The variant in eight directions, with a leader line that starts {@code clearance} away. */
  public static List<Placement> callouts(
      Coordinate point, Variant variant, double clearance, double length) {
    List<Placement> placements = new ArrayList<>();
    for (Position position : Position.AROUND) {
      double share = position.east != 0 && position.north != 0 ? Math.sqrt(0.5) : 1;
      double from = clearance * share;
      double to = (clearance + length) * share;
      Outline leader =
          new Outline(
              point.x + position.east * from,
              point.y + position.north * from,
              point.x + position.east * to,
              point.y + position.north * to);
      placements.add(beside(point, variant, position, to, CALLOUT_VALUE * variant.value(), leader));
    }
    return placements;
  }

  static Straight beside(
      Coordinate point,
      Variant variant,
      Position position,
      double gap,
      double value,
      @Nullable Outline leader) {
    double x = point.x + position.east * (gap + variant.block().width() / 2);
    double y = point.y + position.north * (gap + variant.block().height() / 2);
    return new Straight(variant, x, y, 0, value, position, leader);
  }
}

package org.labelpack.geo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;

/** Mends a projected line or ring that has jumped from one edge of the map to the other. */
final class Seams {
  private Seams() {}

  /**
   * On a map that repeats, the line goes on beyond the edge. A ring around a pole stays as it is.
   */
  static List<Coordinate> unwrap(List<Coordinate> points, boolean isRing, double worldWidth) {
    List<Coordinate> unwrapped = new ArrayList<>(points.size());
    double shift = 0;
    for (int i = 0; i < points.size(); i++) {
      double step = i == 0 ? 0 : points.get(i).x - points.get(i - 1).x;
      shift -=
          Math.abs(step) > 0.75 * worldWidth && Math.abs(step) < 0.999999 * worldWidth
              ? Math.signum(step) * worldWidth
              : 0;
      unwrapped.add(
          shift == 0 ? points.get(i) : new Coordinate(points.get(i).x + shift, points.get(i).y));
    }
    return isRing && shift != 0 ? points : unwrapped;
  }

  /** On any other map, only the side with more points stays. A jump ends at the given index. */
  static List<Coordinate> largerSide(List<Coordinate> points, boolean isRing, IntPredicate isJump) {
    List<List<Coordinate>> sides = List.of(new ArrayList<>(), new ArrayList<>());
    int side = 0;
    for (int i = 0; i < points.size(); i++) {
      side ^= i > 0 && isJump.test(i) ? 1 : 0;
      sides.get(side).add(points.get(i));
    }
    return isRing && side != 0
        ? points
        : Collections.max(sides, Comparator.comparingInt(List::size));
  }
}

package org.labelpack.geo;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineSegment;

/** Follows a line onto a map, and adds points where its edges bend there. */
final class EdgeDensifier {
  /** An edge is halved this often at most, and then is either straight enough or a jump. */
  private static final int MAX_DEPTH = 16;

  /** Up to the polar circles, no edge bends more sharply than a circle of this many metres. */
  private static final double TIGHTEST_BEND = 300_000;

  /** Without a tolerance, only edges of so many metres are looked at, for jumps. */
  private static final double LONG_EDGE = 500_000;

  private final UnaryOperator<@Nullable Coordinate> projection;
  private final double tolerance;
  private final double shortEdge;
  private final double longEdge;

  /**
   * Takes a projection that gives null for a point that is off the map.
   *
   * @param tolerance how far an edge may stray from its true course, in the map's units
   */
  EdgeDensifier(
      UnaryOperator<@Nullable Coordinate> projection, double tolerance, double metresPerUnit) {
    this.projection = projection;
    this.tolerance = tolerance;
    longEdge = LONG_EDGE / metresPerUnit;
    shortEdge = Math.min(longEdge, Math.sqrt(8 * tolerance * TIGHTEST_BEND / metresPerUnit));
  }

  /** The projected line, unless it leaves the map or jumps across it. */
  Optional<Coordinate[]> whole(Coordinate[] line) {
    CoordinateList traced = new CoordinateList();
    return trace(line, traced, true) ? Optional.of(traced.toCoordinateArray()) : Optional.empty();
  }

  /** The projected line without the points that are off the map. */
  Coordinate[] remains(Coordinate[] line) {
    CoordinateList traced = new CoordinateList();
    trace(line, traced, false);
    return traced.toCoordinateArray();
  }

  private boolean trace(Coordinate[] line, CoordinateList traced, boolean isStrict) {
    Coordinate last = null;
    for (int i = 0; i < line.length; i++) {
      Coordinate next = projection.apply(line[i]);
      boolean isWhole =
          next != null
              && (last == null
                  || between(line[i - 1], line[i], new LineSegment(last, next), traced, 0));
      if (isStrict && !isWhole) {
        return false;
      } else if (next != null) {
        traced.add(next, true);
      }
      last = next;
    }
    return true;
  }

  /** Adds the points between an edge's ends. False if it breaks. */
  private boolean between(
      Coordinate from, Coordinate to, LineSegment chord, CoordinateList traced, int depth) {
    double length = chord.getLength();
    if (length <= shortEdge) {
      return true;
    } else if (depth == MAX_DEPTH) {
      return length < longEdge;
    }
    Coordinate half = LineSegment.midPoint(from, to);
    Coordinate middle = projection.apply(half);
    if (middle == null) {
      return false;
    }
    // The middle of an edge that jumps lands by one of its ends, and that of an S on the chord.
    boolean isCentral = middle.distance(chord.midPoint()) < length / 4;
    if (isCentral
        && chord.distance(middle) <= tolerance
        && (length < longEdge || Double.isInfinite(tolerance))) {
      return true;
    }
    boolean isWhole = between(from, half, new LineSegment(chord.p0, middle), traced, depth + 1);
    traced.add(middle, true);
    return isWhole && between(half, to, new LineSegment(middle, chord.p1), traced, depth + 1);
  }
}

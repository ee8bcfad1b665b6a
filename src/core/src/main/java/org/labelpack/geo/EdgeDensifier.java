package org.labelpack.geo;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineSegment;

/** Projects a line, and adds points to edges that the projection bends. */
final class EdgeDensifier {
  /** An edge is halved at most this many times. A piece that is still long then is a jump. */
  private static final int MAX_DEPTH = 16;

  /** Up to the polar circles, no edge bends more sharply than a circle of this many metres. */
  private static final double TIGHTEST_BEND = 300_000;

  /** With an infinite tolerance, only edges longer than this many metres are checked for jumps. */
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
  Optional<Coordinate[]> projectUnbroken(Coordinate[] line) {
    CoordinateList projected = new CoordinateList();
    return project(line, projected, true)
        ? Optional.of(projected.toCoordinateArray())
        : Optional.empty();
  }

  /** The projected line without the points that are off the map. */
  Coordinate[] projectVisible(Coordinate[] line) {
    CoordinateList projected = new CoordinateList();
    project(line, projected, false);
    return projected.toCoordinateArray();
  }

  private boolean project(Coordinate[] line, CoordinateList projected, boolean isStrict) {
    Coordinate last = null;
    for (int i = 0; i < line.length; i++) {
      Coordinate next = projection.apply(line[i]);
      boolean isWhole =
          next != null
              && (last == null
                  || subdivide(line[i - 1], line[i], new LineSegment(last, next), projected, 0));
      if (isStrict && !isWhole) {
        return false;
      } else if (next != null) {
        projected.add(next, true);
      }
      last = next;
    }
    return true;
  }

  /** Adds points between an edge's ends. Returns false if the edge leaves the map or jumps. */
  private boolean subdivide(
      Coordinate from, Coordinate to, LineSegment chord, CoordinateList projected, int depth) {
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
    // A jump puts the midpoint near one end. A long S-shaped edge can put it on the chord.
    boolean isCentral = middle.distance(chord.midPoint()) < length / 4;
    if (isCentral
        && chord.distance(middle) <= tolerance
        && (length < longEdge || Double.isInfinite(tolerance))) {
      return true;
    }
    boolean isWhole =
        subdivide(from, half, new LineSegment(chord.p0, middle), projected, depth + 1);
    projected.add(middle, true);
    return isWhole && subdivide(half, to, new LineSegment(middle, chord.p1), projected, depth + 1);
  }
}

package org.labelpack.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Cuts geometries in longitude and latitude at the map's antimeridian, which is opposite its
 * central meridian, and clips them to the region where its projection is defined.
 */
final class AntimeridianCut {
  private static final int CELL_DEGREES = 2;

  /** The cut is this far from the antimeridian, so that each side projects to its own map edge. */
  private static final double INSET_DEGREES = 1e-7;

  private final double meridian;
  private final Geometry domain;

  /** Takes the projection from degrees, which gives null for a point that is off the map. */
  AntimeridianCut(CrsTransform map, UnaryOperator<@Nullable Coordinate> projection) {
    meridian = map.meridian;
    domain =
        map.showsWholeEarth
            ? cells(0, 360 / CELL_DEGREES, 0, 180 / CELL_DEGREES)
            : smoothDomain(projection);
  }

  /**
   * Removes the jumps of a line that crosses the antimeridian, so that x runs on past the world's
   * edge. A step counts as a jump if it is longer than {@code leastShare} of the world's width,
   * unless it spans the whole width.
   */
  static Coordinate[] unwrap(Coordinate[] points, double width, double leastShare) {
    Coordinate[] unwrapped = points.clone();
    double shift = 0;
    for (int i = 1; i < points.length; i++) {
      double step = points[i].x - points[i - 1].x;
      if (Math.abs(step) > leastShare * width && Math.abs(step) < 0.999999 * width) {
        shift -= Math.signum(step) * width;
      }
      unwrapped[i] = shift == 0 ? points[i] : new Coordinate(points[i].x + shift, points[i].y);
    }
    return unwrapped;
  }

  /** The parts of an unwrapped line that are on the map. */
  List<LineString> line(Coordinate[] points) {
    return points.length < 2
        ? List.of()
        : copies(Shapes.FACTORY.createLineString(points))
            .flatMap(part -> Shapes.parts(part, LineString.class).stream())
            .toList();
  }

  /** The parts of a polygon that are on the map. It is given as unwrapped rings, shell first. */
  List<Polygon> area(List<Coordinate[]> rings) {
    Geometry area = enclosed(rings.get(0));
    for (Coordinate[] hole : rings.subList(1, rings.size())) {
      area = OverlayNGRobust.overlay(area, enclosed(hole), OverlayNG.DIFFERENCE);
    }
    return Shapes.parts(area, Polygon.class);
  }

  /** The area inside a ring. One that ends 360° from its start encloses the nearer pole. */
  private Geometry enclosed(Coordinate[] points) {
    CoordinateList ring = new CoordinateList(points);
    if (points.length > 2 && Math.abs(points[0].x - points[points.length - 1].x) > 180) {
      double pole = Math.copySign(90, Arrays.stream(points).mapToDouble(point -> point.y).sum());
      ring.add(new Coordinate(points[points.length - 1].x, pole), true);
      ring.add(new Coordinate(points[0].x, pole), true);
    }
    ring.closeRing();
    List<Geometry> parts = new ArrayList<>(List.of(Shapes.FACTORY.createPolygon()));
    if (ring.size() >= 4) {
      copies(GeometryFixer.fix(Shapes.FACTORY.createPolygon(ring.toCoordinateArray())))
          .forEach(copy -> parts.addAll(Shapes.parts(copy, Polygon.class)));
    }
    return OverlayNGRobust.union(parts);
  }

  private Stream<Geometry> copies(Geometry shape) {
    Envelope bounds = shape.getEnvelopeInternal();
    int first = (int) Math.round((bounds.getMinX() - meridian) / 360);
    int last = (int) Math.min(first + 3, Math.round((bounds.getMaxX() - meridian) / 360));
    return IntStream.rangeClosed(first, last)
        .mapToObj(
            turn -> AffineTransformation.translationInstance(-360.0 * turn, 0).transform(shape))
        .map(copy -> OverlayNGRobust.overlay(copy, domain, OverlayNG.INTERSECTION));
  }

  /** The cells of a grid on which the projection is defined and smooth. */
  private Geometry smoothDomain(UnaryOperator<@Nullable Coordinate> projection) {
    int columns = 360 / CELL_DEGREES;
    List<Geometry> runs = new ArrayList<>(List.of(Shapes.FACTORY.createPolygon()));
    List<@Nullable Coordinate> below = List.of();
    for (int row = 0; row <= 180 / CELL_DEGREES; row++) {
      List<@Nullable Coordinate> above = new ArrayList<>();
      for (int column = 0; column <= columns; column++) {
        above.add(projection.apply(corner(column, row)));
      }
      for (int column = 0, start = 0; row > 0 && column <= columns; column++) {
        boolean isGood = false;
        if (column < columns) {
          List<@Nullable Coordinate> corners = new ArrayList<>(below.subList(column, column + 2));
          corners.addAll(above.subList(column, column + 2));
          isGood = isSmooth(corners, projection.apply(corner(column + 0.5, row - 0.5)));
        }
        if (!isGood && column > start) {
          runs.add(cells(start, column, row - 1, row));
        }
        start = isGood ? start : column + 1;
      }
      below = above;
    }
    return OverlayNGRobust.union(runs);
  }

  private static boolean isSmooth(List<@Nullable Coordinate> corners, @Nullable Coordinate middle) {
    Envelope bounds = new Envelope();
    Coordinate mean = new Coordinate(0, 0);
    for (Coordinate corner : corners) {
      if (corner == null) {
        return false;
      }
      bounds.expandToInclude(corner);
      mean.x += corner.x / corners.size();
      mean.y += corner.y / corners.size();
    }
    return middle != null && middle.distance(mean) < bounds.getDiameter() / 10;
  }

  private Geometry cells(int left, int right, int bottom, int top) {
    return Shapes.FACTORY.toGeometry(new Envelope(corner(left, bottom), corner(right, top)));
  }

  private Coordinate corner(double column, double row) {
    double offset =
        Math.max(INSET_DEGREES - 180, Math.min(180 - INSET_DEGREES, column * CELL_DEGREES - 180));
    return new Coordinate(meridian + offset, row * CELL_DEGREES - 90);
  }
}

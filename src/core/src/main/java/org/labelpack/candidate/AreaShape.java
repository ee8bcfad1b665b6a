package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A repaired area, with the part that carries its label. Not thread-safe. */
public final class AreaShape {
  private static final double DETAIL_PIXELS = 0.25;
  private static final double LONG_SHAPE = 2.5;

  /** The middle is at least this share of the greatest possible distance from the boundary. */
  private static final double DEEP_SHARE = 0.5;

  private static final int GRID = 24;

  final List<Polygon> parts;
  final Polygon main;

  /** The area of the main part, in square pixels. */
  final double size;

  /** The box around all parts. */
  final Box bounds;

  private @Nullable Interior interior;
  private @Nullable Coordinate middle;

  /** The point furthest from the boundary and the centroid, each with its distance from it. */
  private record Interior(
      Coordinate deepest, double depth, Coordinate centroid, double centroidDepth) {}

  private AreaShape(List<Polygon> parts, Polygon main) {
    this.parts = parts;
    this.main = main;
    size = main.getArea();
    bounds = Shapes.box(Shapes.FACTORY.buildGeometry(parts).getEnvelopeInternal());
  }

  /**
   * The shape within the frame, if any is left. Parts that meet across the antimeridian count as
   * one, and the larger of them is the main part.
   *
   * @param worldWidth the width at which the map repeats around x = 0, or infinity
   */
  public static Optional<AreaShape> of(Geometry area, @Nullable Envelope frame, double worldWidth) {
    Geometry valid = repair(area);
    if (frame != null && !frame.covers(valid.getEnvelopeInternal())) {
      valid =
          OverlayNGRobust.overlay(valid, Shapes.FACTORY.toGeometry(frame), OverlayNG.INTERSECTION);
    }
    List<Polygon> parts = Shapes.parts(valid, Polygon.class);
    return parts.stream()
        .max(
            Comparator.comparingDouble((Polygon part) -> areaWithOtherHalf(part, parts, worldWidth))
                .thenComparingDouble(Polygon::getArea))
        .map(main -> new AreaShape(parts, main));
  }

  /** The most interior point. Where many tie, as in a rectangle, it is the centroid. */
  public Coordinate centre() {
    return interior().centroidDepth >= 0.9 * depth() ? interior().centroid : interior().deepest;
  }

  /** The visual middle: the point nearest to the centroid that is well inside. */
  public Coordinate middle() {
    if (middle == null) {
      middle =
          interior().centroidDepth >= DEEP_SHARE * depth() ? interior().centroid : nearestDeep();
    }
    return middle;
  }

  /** The radius of the largest circle that fits. */
  double depth() {
    return interior().depth;
  }

  boolean contains(Coordinate point) {
    return parts.stream().anyMatch(part -> SimplePointInAreaLocator.isContained(point, part));
  }

  /** The directions in which a name could run along the shape, the most likely first. */
  List<Double> axes() {
    List<Double> axes = new ArrayList<>();
    Coordinate[] corners = MinimumDiameter.getMinimumRectangle(main).getCoordinates();
    if (corners.length >= 4) {
      double first = MeasuredLine.distance(corners[0], corners[1]);
      double second = MeasuredLine.distance(corners[1], corners[2]);
      if (Math.max(first, second) >= LONG_SHAPE * Math.min(first, second)) {
        double angle = MeasuredLine.direction(corners[1], corners[first > second ? 0 : 2]);
        axes.add(StraightCandidate.upright(angle));
      }
    }
    // A shape thinner than a rectangle of 6 by 1 may wind, so try every 15 degrees as well.
    double perimeter = main.getExteriorRing().getLength();
    for (int i = 2; i <= 12 && perimeter * perimeter > 32 * size; i++) {
      axes.add((i % 2 == 0 ? i : 1 - i) * Math.PI / 24);
    }
    axes.removeIf(angle -> Math.abs(angle) <= 0.02);
    return axes;
  }

  private Coordinate nearestDeep() {
    Envelope extent = main.getEnvelopeInternal();
    Coordinate centroid = interior().centroid;
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(main);
    IndexedFacetDistance boundary = new IndexedFacetDistance(main.getBoundary());
    List<Coordinate> points = new ArrayList<>();
    for (int row = 0; row < GRID; row++) {
      double y = extent.getMinY() + extent.getHeight() * (row + 0.5) / GRID;
      for (int column = 0; column < GRID; column++) {
        points.add(new Coordinate(extent.getMinX() + extent.getWidth() * (column + 0.5) / GRID, y));
      }
    }
    return points.stream()
        .filter(point -> point.distance(centroid) < interior().deepest.distance(centroid))
        .filter(point -> locator.locate(point) == Location.INTERIOR)
        .sorted(Comparator.comparingDouble(centroid::distance))
        .filter(at -> boundary.distance(Shapes.FACTORY.createPoint(at)) >= DEEP_SHARE * depth())
        .findFirst()
        .orElse(interior().deepest);
  }

  private Interior interior() {
    if (interior == null) {
      Envelope extent = main.getEnvelopeInternal();
      // The area over the perimeter is about half the depth.
      double tolerance = Math.max(extent.maxExtent() / 500, size / main.getLength() / 10);
      LineString radius =
          new MaximumInscribedCircle(main, Math.max(tolerance, 1e-6)).getRadiusLine();
      Point centroid = main.getCentroid();
      boolean isInside = SimplePointInAreaLocator.isContained(centroid.getCoordinate(), main);
      double depth = isInside ? main.getBoundary().distance(centroid) : -1;
      interior =
          new Interior(
              radius.getCoordinateN(0), radius.getLength(), centroid.getCoordinate(), depth);
    }
    return interior;
  }

  /** The polygons of a geometry as a valid area, without detail that is too small to see. */
  static Geometry repair(Geometry area) {
    DouglasPeuckerSimplifier simplifier = new DouglasPeuckerSimplifier(polygons(area));
    simplifier.setDistanceTolerance(
        Math.min(DETAIL_PIXELS, area.getEnvelopeInternal().minExtent() / 100));
    // The simplifier's own repair would drop one half of a bow-tie.
    simplifier.setEnsureValid(false);
    Geometry simple = polygons(simplifier.getResultGeometry());
    return simple.isValid() ? simple : GeometryFixer.fix(simple);
  }

  private static Geometry polygons(Geometry geometry) {
    return Shapes.FACTORY.createMultiPolygon(
        Shapes.parts(geometry, Polygon.class).toArray(Polygon[]::new));
  }

  private static double areaWithOtherHalf(Polygon part, List<Polygon> parts, double worldWidth) {
    Envelope mine = part.getEnvelopeInternal();
    if (Math.max(mine.getMaxX(), -mine.getMinX()) < worldWidth / 2 - 1) {
      return part.getArea();
    }
    Envelope beyond = new Envelope(mine);
    beyond.expandBy(1);
    beyond.translate(-Math.signum(mine.centre().x) * worldWidth, 0);
    return part.getArea()
        + parts.stream()
            .filter(other -> !other.equals(part) && beyond.intersects(other.getEnvelopeInternal()))
            .mapToDouble(Polygon::getArea)
            .sum();
  }
}

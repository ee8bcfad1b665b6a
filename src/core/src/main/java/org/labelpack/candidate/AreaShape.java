package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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

  /** The middle lies at least this share as deep as any point. */
  private static final double DEEP_SHARE = 0.5;

  private static final int GRID = 24;

  final List<Polygon> parts;
  final Polygon main;

  /** The main part's, in square pixels. */
  final double size;

  /** Around all parts. */
  final Box bounds;

  private @Nullable Core core;
  private @Nullable Coordinate middle;

  /** The point furthest from the boundary, with that distance, and the same of the centroid. */
  private record Core(
      Coordinate deepest, double depth, Coordinate centroid, double centroidDepth) {}

  private AreaShape(List<Polygon> parts, Polygon main) {
    this.parts = parts;
    this.main = main;
    size = main.getArea();
    bounds = Shapes.box(Shapes.FACTORY.buildGeometry(parts).getEnvelopeInternal());
  }

  /**
   * What lies within the frame, if that has an area. Parts that meet across the antimeridian count
   * as one, and the larger of them is the main part.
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
    return core().centroidDepth >= 0.9 * depth() ? core().centroid : core().deepest;
  }

  /** Where the eye sees the middle: as near to the centroid as a point well inside can be. */
  public Coordinate middle() {
    if (middle == null) {
      middle = core().centroidDepth >= DEEP_SHARE * depth() ? core().centroid : nearestDeep();
    }
    return middle;
  }

  /** The radius of the largest circle that fits. */
  double depth() {
    return core().depth;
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
        axes.add(
            StraightCandidate.upright(
                MeasuredLine.direction(corners[1], corners[first > second ? 0 : 2])));
      }
    }
    // A winding shape, as thin as a rectangle of six to one, has no one axis.
    double perimeter = main.getExteriorRing().getLength();
    for (int i = 2; i <= 12 && perimeter * perimeter > 32 * size; i++) {
      axes.add((i % 2 == 0 ? i : 1 - i) * Math.PI / 24);
    }
    axes.removeIf(angle -> Math.abs(angle) <= 0.02);
    return axes;
  }

  private Coordinate nearestDeep() {
    Envelope extent = main.getEnvelopeInternal();
    Coordinate centroid = core().centroid;
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(main);
    IndexedFacetDistance boundary = new IndexedFacetDistance(main.getBoundary());
    return IntStream.range(0, GRID * GRID)
        .mapToObj(
            i ->
                new Coordinate(
                    extent.getMinX() + extent.getWidth() * (i % GRID + 0.5) / GRID,
                    extent.getMinY() + extent.getHeight() * (Math.floorDiv(i, GRID) + 0.5) / GRID))
        .filter(point -> point.distance(centroid) < core().deepest.distance(centroid))
        .filter(point -> locator.locate(point) == Location.INTERIOR)
        .sorted(Comparator.comparingDouble(centroid::distance))
        .filter(
            point -> boundary.distance(Shapes.FACTORY.createPoint(point)) >= DEEP_SHARE * depth())
        .findFirst()
        .orElse(core().deepest);
  }

  private Core core() {
    if (core == null) {
      Envelope extent = main.getEnvelopeInternal();
      // The area over the perimeter is about half the depth.
      double tolerance = Math.max(extent.maxExtent() / 500, size / main.getLength() / 10);
      LineString radius =
          new MaximumInscribedCircle(main, Math.max(tolerance, 1e-6)).getRadiusLine();
      Point centroid = main.getCentroid();
      boolean isInside = SimplePointInAreaLocator.isContained(centroid.getCoordinate(), main);
      core =
          new Core(
              radius.getCoordinateN(0),
              radius.getLength(),
              centroid.getCoordinate(),
              isInside ? main.getBoundary().distance(centroid) : -1);
    }
    return core;
  }

  /** The polygons of a geometry as a valid area, without detail that is too small to see. */
  static Geometry repair(Geometry area) {
    Geometry polygons =
        Shapes.FACTORY.createMultiPolygon(
            Shapes.parts(area, Polygon.class).toArray(new Polygon[0]));
    DouglasPeuckerSimplifier simplifier = new DouglasPeuckerSimplifier(polygons);
    simplifier.setDistanceTolerance(
        Math.min(DETAIL_PIXELS, area.getEnvelopeInternal().minExtent() / 100));
    // Its own repair would drop one half of a bow-tie.
    simplifier.setEnsureValid(false);
    Geometry simple =
        Shapes.FACTORY.createMultiPolygon(
            Shapes.parts(simplifier.getResultGeometry(), Polygon.class).toArray(new Polygon[0]));
    return simple.isValid() ? simple : GeometryFixer.fix(simple);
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

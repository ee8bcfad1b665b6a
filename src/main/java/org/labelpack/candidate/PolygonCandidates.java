package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Positions inside a valid polygon and clear of its holes, or else around it. */
public final class PolygonCandidates {
  /** A label stands at most this many pixels from the centre, however large the polygon is. */
  public static final double RANGE = 256;

  private static final int GRID = 12;
  private static final int MAX_KEPT = 12;
  private static final double LONG_SHAPE = 2.5;
  private static final double TURNED_VALUE = 0.95;
  private static final double OVERHANGING_VALUE = 0.7;
  private static final double OUTSIDE_VALUE = 0.6;
  private static final double COVERING_VALUE = 0.5;
  private static final int OTHER_ANGLES = 12;

  private final Polygon polygon;
  private final Coordinate centre;

  /** A point inside, and its distance from the boundary. */
  private record Spot(Coordinate point, double clearance) {}

  public PolygonCandidates(Polygon polygon) {
    this.polygon = polygon;
    double tolerance = Math.max(polygon.getEnvelopeInternal().maxExtent() / 500, 1e-6);
    centre = mostInterior(polygon, tolerance);
  }

  /** The point furthest from the boundary. */
  public Coordinate centre() {
    return centre;
  }

  /** Placements that lie wholly inside. */
  public List<Placement> inside(List<Variant> variants) {
    List<Variant> small =
        variants.stream()
            .filter(
                variant -> variant.block().width() * variant.block().height() < polygon.getArea())
            .toList();
    if (small.isEmpty()) {
      return List.of();
    }
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(polygon);
    List<Spot> spots = spots(small.get(0));
    List<Placement> placements = new ArrayList<>();
    OptionalDouble axis = mainAxis();
    for (Variant variant : small) {
      List<Placement> fitting = fitting(prepared, spots, variant, 0);
      if (axis.isPresent() && Math.abs(axis.getAsDouble()) > 0.02) {
        fitting.addAll(fitting(prepared, spots, variant, axis.getAsDouble()));
      }
      // A winding shape has no one axis, so other directions are tried, the flattest first.
      for (int i = 2; fitting.isEmpty() && isSlender() && i <= OTHER_ANGLES; i++) {
        fitting.addAll(
            fitting(
                prepared, spots, variant, (i % 2 == 0 ? i : 1 - i) * Math.PI / 2 / OTHER_ANGLES));
      }
      placements.addAll(fitting);
    }
    return placements;
  }

  /**
   * For a text that does not fit inside: placements over the polygon's middle, and off its furthest
   * point in eight directions, unless that is on a neighbour. A large polygon prefers its middle.
   */
  public List<Placement> outside(List<Variant> variants, double gap, Neighbours neighbours) {
    List<Placement> placements = new ArrayList<>();
    for (Variant variant : variants) {
      boolean isLarge = polygon.getArea() > variant.block().width() * variant.block().height() / 2;
      placements.add(
          PointCandidates.beside(
              centre,
              variant,
              Position.C,
              0,
              (isLarge ? OVERHANGING_VALUE : COVERING_VALUE) * variant.value(),
              null));
    }
    for (Position position : Position.AROUND) {
      Coordinate tip =
          Collections.max(
              Arrays.asList(polygon.getExteriorRing().getCoordinates()),
              Comparator.comparingDouble(
                  point -> point.x * position.east + point.y * position.north));
      for (Variant variant : variants) {
        Placement placement =
            PointCandidates.beside(
                tip, variant, position, gap, OUTSIDE_VALUE * variant.value(), null);
        if (Track.distance(tip, centre) <= RANGE && !neighbours.liesOnAnother(placement, centre)) {
          placements.add(placement);
        }
      }
    }
    return placements;
  }

  private List<Placement> fitting(
      PreparedGeometry prepared, List<Spot> spots, Variant variant, double angle) {
    double height = variant.block().height();
    double radius = Math.min(height, variant.block().width()) / 2;
    List<Straight> kept = new ArrayList<>();
    for (int i = 0; i < spots.size() && kept.size() < MAX_KEPT; i++) {
      Coordinate point = spots.get(i).point;
      // Later positions keep further from the earlier ones, so that a few cover a large area.
      double spacing = height * (0.5 + kept.size() / 8.0);
      if (spots.get(i).clearance >= radius
          && kept.stream()
              .allMatch(
                  other ->
                      Track.distance(point, new Coordinate(other.x(), other.y())) >= spacing)) {
        Straight placement =
            new Straight(
                variant,
                point.x,
                point.y,
                angle,
                variant.value() * (angle == 0 ? 1 : TURNED_VALUE),
                null,
                null);
        if (prepared.covers(Shapes.geometry(placement.footprint().get(0)))) {
          kept.add(placement);
        }
      }
    }
    return new ArrayList<>(kept);
  }

  /**
   * The centre, points close to it, and a grid over the polygon: the deep and central ones first.
   */
  private List<Spot> spots(Variant variant) {
    Envelope bounds = polygon.getEnvelopeInternal();
    List<Coordinate> points =
        new ArrayList<>(List.of(centre, polygon.getCentroid().getCoordinate()));
    for (int i = 0; i < 25; i++) {
      int column = i % 5 - 2;
      int row = i / 5 - 2;
      points.add(
          new Coordinate(
              centre.x + column * variant.block().width() / 4,
              centre.y + row * variant.block().height()));
    }
    for (int column = 0; column < GRID; column++) {
      for (int row = 0; row < GRID; row++) {
        points.add(
            new Coordinate(
                bounds.getMinX() + bounds.getWidth() * (column + 0.5) / GRID,
                bounds.getMinY() + bounds.getHeight() * (row + 0.5) / GRID));
      }
    }
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(polygon);
    IndexedFacetDistance boundary = new IndexedFacetDistance(polygon.getBoundary());
    return points.stream()
        .filter(
            point ->
                Track.distance(point, centre) <= RANGE
                    && locator.locate(point) == Location.INTERIOR)
        .map(point -> new Spot(point, boundary.distance(Shapes.FACTORY.createPoint(point))))
        .sorted(
            Comparator.comparingDouble(
                spot -> Track.distance(spot.point, centre) / 10 - spot.clearance))
        .toList();
  }

  /** The direction of the long side of the narrowest rectangle around a long shape. */
  private OptionalDouble mainAxis() {
    Coordinate[] corners = MinimumDiameter.getMinimumRectangle(polygon).getCoordinates();
    if (corners.length < 4) {
      return OptionalDouble.empty();
    }
    double first = Track.distance(corners[0], corners[1]);
    double second = Track.distance(corners[1], corners[2]);
    return Math.max(first, second) < LONG_SHAPE * Math.min(first, second)
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            Straight.upright(Track.direction(corners[1], corners[first > second ? 0 : 2])));
  }

  /** Whether the polygon is as thin as a rectangle six times as long as it is wide. */
  private boolean isSlender() {
    double perimeter = polygon.getExteriorRing().getLength();
    return perimeter * perimeter > 32 * polygon.getArea();
  }

  /** Takes the centroid where it is nearly as deep, as in a rectangle, where many points tie. */
  private static Coordinate mostInterior(Polygon polygon, double tolerance) {
    LineString radius = new MaximumInscribedCircle(polygon, tolerance).getRadiusLine();
    Point centroid = polygon.getCentroid();
    boolean isDeep =
        SimplePointInAreaLocator.isContained(centroid.getCoordinate(), polygon)
            && polygon.getBoundary().distance(centroid) >= 0.9 * radius.getLength();
    return isDeep ? centroid.getCoordinate() : radius.getCoordinateN(0);
  }
}

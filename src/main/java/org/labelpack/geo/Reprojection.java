package org.labelpack.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.GeometryEditor;

/** Takes geometries from one CRS to another. Without both, it leaves them as they are. */
public final class Reprojection {
  private static final double MERCATOR_LIMIT_DEGREES = 85.0511287798;

  private static final int SAMPLE_STEPS = 16;
  private static final double ROUND_TRIP_METRES = 5000;
  private static final double LONG_EDGE_METRES = 2e6;

  private final @Nullable MathTransform first;

  /** From longitude and latitude on to Web Mercator, if that is the target. */
  private final @Nullable MathTransform toMercator;

  /** The way back, for a target that gives nonsense far from its area rather than an error. */
  private final @Nullable MathTransform back;

  private final double worldWidth;
  private final boolean fromDegrees;

  /** In the source's units. */
  private final double tolerance;

  /** In the target's units. */
  private final double longEdge;

  public Reprojection(
      @Nullable CoordinateReferenceSystem from, @Nullable CoordinateReferenceSystem to) {
    if (from == null
        || to == null
        || from.equals(to)
        || (Crs.isWebMercator(from) && Crs.isWebMercator(to))) {
      first = null;
      toMercator = null;
      worldWidth = Double.POSITIVE_INFINITY;
    } else {
      toMercator = Crs.isWebMercator(to) ? mercator() : null;
      first = find(from, toMercator == null ? to : Crs.WGS84);
      worldWidth = Crs.worldWidth(to);
    }
    back = first != null && Double.isInfinite(worldWidth) ? inverse(first) : null;
    fromDegrees = from instanceof GeographicCRS;
    tolerance = ROUND_TRIP_METRES / Crs.metresPerUnit(from);
    longEdge = LONG_EDGE_METRES / Crs.metresPerUnit(to);
  }

  /** The geometry in the target CRS, without the points where that is not defined. */
  public Geometry apply(Geometry geometry) {
    return new GeometryEditor(Shapes.FACTORY)
        .edit(
            geometry,
            new GeometryEditor.CoordinateOperation() {
              @Override
              public Coordinate[] edit(Coordinate[] points, Geometry part) {
                return project(points, part);
              }
            });
  }

  /** The bounds of a rectangle's edges, as far as the target CRS is defined on them. */
  public Envelope apply(Envelope bounds) {
    Envelope result = new Envelope();
    sample(bounds, result);
    return result;
  }

  /** The bounds of a rectangle in the target CRS, if that is defined on all of it. */
  public Optional<Envelope> enclosing(Envelope bounds) {
    Envelope result = new Envelope();
    return sample(bounds, result) ? Optional.of(result) : Optional.empty();
  }

  private boolean sample(Envelope bounds, Envelope result) {
    boolean isComplete = true;
    for (int column = 0; column <= SAMPLE_STEPS; column++) {
      for (int row = 0; row <= SAMPLE_STEPS; row++) {
        double[] point = {
          bounds.getMinX() + bounds.getWidth() * column / SAMPLE_STEPS,
          bounds.getMinY() + bounds.getHeight() * row / SAMPLE_STEPS
        };
        if (transform(point, false)) {
          result.expandToInclude(point[0], point[1]);
        } else {
          isComplete = false;
        }
      }
    }
    return isComplete;
  }

  /** Lines and areas end at Web Mercator's edge, but a point beyond it is off the map. */
  private boolean transform(double[] point, boolean isPoint) {
    try {
      if (first != null) {
        double[] source = point.clone();
        first.transform(point, 0, point, 0, 1);
        if (back != null && !comesBack(back, point, source)) {
          return false;
        }
      }
      if (toMercator != null) {
        if (Math.abs(point[1]) > (isPoint ? MERCATOR_LIMIT_DEGREES : 90.001)
            || Math.abs(point[0]) > 540) {
          return false;
        }
        point[1] = Math.max(-MERCATOR_LIMIT_DEGREES, Math.min(MERCATOR_LIMIT_DEGREES, point[1]));
        point[0] =
            Math.abs(point[0]) > 180.001
                ? Math.IEEEremainder(point[0], 360)
                : Math.max(-180, Math.min(180, point[0]));
        toMercator.transform(point, 0, point, 0, 1);
      }
      return Math.abs(point[0]) < 1e12 && Math.abs(point[1]) < 1e12;
    } catch (TransformException | AssertionError e) {
      // GeoTools asserts that a projection can be undone, which fails far from its area.
      return false;
    }
  }

  private boolean comesBack(MathTransform inverse, double[] projected, double[] source)
      throws TransformException {
    double[] result = new double[2];
    inverse.transform(projected, 0, result, 0, 1);
    double x = result[0] - source[0];
    double y = result[1] - source[1];
    // At a pole all longitudes are one point.
    return fromDegrees
        ? Math.abs(Math.IEEEremainder(y, 360)) < tolerance
            && (Math.abs(Math.IEEEremainder(x, 360)) < tolerance || Math.abs(source[1]) > 89)
        : Math.abs(x) + Math.abs(y) < tolerance;
  }

  private Coordinate[] project(Coordinate[] points, Geometry part) {
    List<Coordinate> sources = new ArrayList<>(points.length);
    List<Coordinate> targets = new ArrayList<>(points.length);
    for (Coordinate source : points) {
      double[] point = {source.x, source.y};
      if (transform(point, part instanceof Point)) {
        sources.add(source);
        targets.add(new Coordinate(point[0], point[1]));
      }
    }
    boolean isRing = part instanceof LinearRing;
    List<Coordinate> mended =
        Double.isFinite(worldWidth)
            ? Seams.unwrap(targets, isRing, worldWidth)
            : Seams.largerSide(
                targets, isRing, end -> back != null && isJump(sources, targets, end));
    CoordinateList result = new CoordinateList(mended.toArray(new Coordinate[0]));
    if (isRing) {
      result.closeRing();
    }
    return result.size() < (isRing ? 4 : part instanceof Point ? 1 : 2)
        ? new Coordinate[0]
        : result.toCoordinateArray();
  }

  /** The middle of an edge that jumps lands by one of its ends, not between them. */
  private boolean isJump(List<Coordinate> sources, List<Coordinate> targets, int end) {
    double length = targets.get(end).distance(targets.get(end - 1));
    Coordinate middle = LineSegment.midPoint(sources.get(end), sources.get(end - 1));
    double[] point = {middle.x, middle.y};
    return length > longEdge
        && transform(point, false)
        && IntStream.of(end - 1, end)
            .anyMatch(
                i -> targets.get(i).distance(new Coordinate(point[0], point[1])) < length / 10);
  }

  private static @Nullable MathTransform inverse(MathTransform transform) {
    try {
      return transform.inverse();
    } catch (TransformException e) {
      return null;
    }
  }

  private static MathTransform mercator() {
    return ((ProjectedCRS) Crs.webMercator()).getConversionFromBase().getMathTransform();
  }

  private static @Nullable MathTransform find(
      CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
    try {
      if (from.equals(to)) {
        return null;
      }
      return Crs.isWebMercator(from) && to.equals(Crs.WGS84)
          ? mercator().inverse()
          : CRS.findMathTransform(CRS.getHorizontalCRS(from), to, true);
    } catch (FactoryException | TransformException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "cannot reproject from %s to %s; name the layer's CRS with --source-crs, or pick another --crs"
              .formatted(Crs.describe(from), Crs.describe(to)),
          e);
    }
  }
}

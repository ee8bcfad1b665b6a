package org.labelpack.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * Reprojects geometries, and cuts them at the map's antimeridian and where its projection is
 * undefined. If either CRS is null, geometries stay as they are.
 */
public final class Reprojection {
  private static final int SAMPLE_STEPS = 16;

  /** An edge longer than this share of the world's width is taken to cross the antimeridian. */
  private static final double CROSSING_SHARE = 0.75;

  /** A polygon narrower than this many metres is never turned inside out by a projection. */
  private static final double LARGE_METRES = 2e6;

  /** Edges are this long at most when they are cut, in metres. */
  private static final double CUT_STEP_METRES = 50_000;

  private final @Nullable PointTransform transform;
  private final double sourceMetres;
  private final double targetMetres;
  private final double tolerance;
  private @Nullable AntimeridianCut antimeridianCut;

  /** Follows PROJ, and adds no points to edges. */
  public Reprojection(
      @Nullable CoordinateReferenceSystem from, @Nullable CoordinateReferenceSystem to) {
    this(from, new Scale(to, null, Double.POSITIVE_INFINITY));
  }

  /** Keeps edges within a quarter of a pixel of their true course on a map. */
  public Reprojection(@Nullable CoordinateReferenceSystem from, Scale map) {
    CoordinateReferenceSystem to = map.crs();
    if (from == null || to == null || (map.middle() == 0 && isSame(from, to))) {
      transform = null;
    } else {
      CoordinateReferenceSystem source =
          map.followsGeoTools() ? from : Crs.withProjProjection(from);
      transform = new PointTransform(source, to, map.middle(), map.followsGeoTools());
    }
    sourceMetres = Crs.metresPerUnit(from);
    targetMetres = Crs.metresPerUnit(to);
    tolerance = map.resolution() / 4;
  }

  /** Uses GeoTools' own transforms, for geometries that its renderer will transform back. */
  public static Reprojection asGeoTools(
      @Nullable CoordinateReferenceSystem from, @Nullable CoordinateReferenceSystem to) {
    return new Reprojection(from, new Scale(to, null, Double.POSITIVE_INFINITY, 0, true));
  }

  /** Notes on the datums, if the positions so far may be more than half a pixel off. */
  public List<String> accuracyNotes() {
    return transform == null ? List.of() : transform.accuracyNotes(2 * tolerance * targetMetres);
  }

  /** All parts of the geometry that the map can show. */
  public Geometry apply(Geometry geometry) {
    if (transform == null || geometry.isEmpty()) {
      return Shapes.FACTORY.createGeometry(geometry);
    } else if (geometry instanceof Point point) {
      Coordinate there = transform.toMap(transform.toDegrees(point.getCoordinate()), true);
      return there == null ? Shapes.FACTORY.createPoint() : Shapes.FACTORY.createPoint(there);
    } else if (geometry instanceof LineString line) {
      return line(transform, line);
    } else if (geometry instanceof Polygon polygon) {
      return polygon(transform, polygon);
    }
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      Geometry part = apply(geometry.getGeometryN(i));
      IntStream.range(0, part.isEmpty() ? 0 : part.getNumGeometries())
          .forEach(j -> parts.add(part.getGeometryN(j)));
    }
    return Shapes.FACTORY.buildGeometry(parts);
  }

  /** Projects the visible part of a rectangle. The result may run past the antimeridian. */
  public Envelope apply(Envelope bounds) {
    Envelope result = new Envelope();
    sample(bounds, result, true);
    return result;
  }

  /** The bounds of a rectangle in the target CRS, if that is defined on all of it. */
  public Optional<Envelope> enclosing(Envelope bounds) {
    Envelope result = new Envelope();
    return sample(bounds, result, false) ? Optional.of(result) : Optional.empty();
  }

  private static boolean isSame(CoordinateReferenceSystem one, CoordinateReferenceSystem other) {
    return one.equals(other) || (Crs.isWebMercator(one) && Crs.isWebMercator(other));
  }

  private boolean sample(Envelope bounds, Envelope result, boolean mayUnwrap) {
    if (transform == null) {
      result.expandToInclude(bounds);
      return true;
    }
    boolean isComplete = true;
    double first = Double.NaN;
    for (int row = 0; row <= SAMPLE_STEPS; row++) {
      double last = first;
      for (int column = 0; column <= SAMPLE_STEPS; column++) {
        double x = bounds.getMinX() + bounds.getWidth() * column / SAMPLE_STEPS;
        double y = bounds.getMinY() + bounds.getHeight() * row / SAMPLE_STEPS;
        Coordinate point = transform.toMap(transform.toDegrees(new Coordinate(x, y)), false);
        isComplete &= point != null;
        if (point != null) {
          double width = transform.target.worldWidth;
          boolean jumps =
              mayUnwrap && transform.target.repeats() && Math.abs(point.x - last) > width / 2;
          last = jumps ? point.x - width * Math.rint((point.x - last) / width) : point.x;
          first = Double.isNaN(first) ? last : first;
          result.expandToInclude(last, point.y);
        }
      }
    }
    return isComplete;
  }

  private Geometry line(PointTransform transform, LineString line) {
    Coordinate[] points = unwrapped(transform, line);
    Optional<Coordinate[]> whole =
        densifier(point -> transform.toMap(transform.toDegrees(point), false))
            .projectUnbroken(points);
    if (whole.isPresent()) {
      return Shapes.FACTORY.createLineString(whole.get());
    }
    return Shapes.FACTORY.buildGeometry(
        antimeridianCut(transform).line(inDegrees(transform, points)).stream()
            .map(part -> onMap(transform, part))
            .filter(part -> part.length > 1)
            .map(Shapes.FACTORY::createLineString)
            .toList());
  }

  private Geometry polygon(PointTransform transform, Polygon polygon) {
    List<Coordinate[]> rings = rings(polygon).map(ring -> unwrapped(transform, ring)).toList();
    EdgeDensifier densifier =
        densifier(point -> transform.toMap(transform.toDegrees(point), false));
    List<Coordinate[]> projected =
        rings.stream()
            .filter(ring -> ring[0].equals2D(ring[ring.length - 1]))
            .flatMap(ring -> densifier.projectUnbroken(ring).stream())
            .toList();
    // A polygon that spans all longitudes may have a slit to the pole. The buffer below closes it.
    boolean spansWorld =
        polygon.getEnvelopeInternal().getWidth() > 0.9999 * transform.source.worldWidth
            && !transform.target.repeats()
            && !transform.target.showsWholeEarth;
    if (projected.size() == rings.size()
        && !spansWorld
        && !isInsideOut(transform, rings, projected)) {
      return polygon(projected);
    }
    List<Coordinate[]> degrees = rings.stream().map(ring -> inDegrees(transform, ring)).toList();
    List<Polygon> parts = new ArrayList<>();
    for (Polygon part : antimeridianCut(transform).area(degrees)) {
      parts.add(polygon(rings(part).map(ring -> onMap(transform, ring)).toList()));
    }
    Geometry cut = Shapes.FACTORY.buildGeometry(parts);
    BufferParameters sharp =
        new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
    return transform.target.showsWholeEarth
        ? cut
        : BufferOp.bufferOp(GeometryFixer.fix(cut), 0.1 / targetMetres, sharp);
  }

  /** A ring around the far side of the earth projects to a ring around everything else. */
  private boolean isInsideOut(
      PointTransform transform, List<Coordinate[]> rings, List<Coordinate[]> projected) {
    if (transform.target.repeats()
        || CoordinateArrays.envelope(projected.get(0)).maxExtent() < LARGE_METRES / targetMetres) {
      return false;
    }
    Coordinate interior = polygon(rings.subList(0, 1)).getInteriorPoint().getCoordinate();
    Coordinate inside = transform.toMap(transform.toDegrees(interior), false);
    return inside == null
        || !SimplePointInAreaLocator.isContained(inside, polygon(projected.subList(0, 1)));
  }

  /** A line in degrees that does not jump at 180. */
  private Coordinate[] inDegrees(PointTransform transform, Coordinate[] points) {
    Geometry line = Shapes.FACTORY.createLineString(points);
    double step = Math.max(CUT_STEP_METRES / sourceMetres, line.getLength() / 100_000);
    Coordinate[] degrees =
        Arrays.stream(Densifier.densify(line, step).getCoordinates())
            .map(transform::toDegrees)
            .filter(Objects::nonNull)
            .toArray(Coordinate[]::new);
    return transform.source.repeats() ? degrees : AntimeridianCut.unwrap(degrees, 360, 0.5);
  }

  private Coordinate[] onMap(PointTransform transform, LineString degrees) {
    return densifier(point -> transform.toMap(point, false))
        .projectVisible(degrees.getCoordinates());
  }

  private EdgeDensifier densifier(UnaryOperator<@Nullable Coordinate> projection) {
    return new EdgeDensifier(projection, tolerance, targetMetres);
  }

  private synchronized AntimeridianCut antimeridianCut(PointTransform transform) {
    if (antimeridianCut == null) {
      antimeridianCut =
          new AntimeridianCut(transform.target, point -> transform.toMap(point, false));
    }
    return antimeridianCut;
  }

  private static Coordinate[] unwrapped(PointTransform transform, LineString line) {
    return AntimeridianCut.unwrap(
        line.getCoordinates(), transform.source.worldWidth, CROSSING_SHARE);
  }

  private static Stream<LinearRing> rings(Polygon polygon) {
    return Stream.concat(
            Stream.of(polygon.getExteriorRing()),
            IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
        .filter(ring -> !ring.isEmpty());
  }

  /** The shell comes first. Rings with too few points are left out. */
  private static Polygon polygon(List<Coordinate[]> rings) {
    List<LinearRing> closed = new ArrayList<>();
    for (Coordinate[] points : rings) {
      CoordinateList ring = new CoordinateList(points);
      ring.closeRing();
      if (ring.size() >= 4) {
        closed.add(Shapes.FACTORY.createLinearRing(ring.toCoordinateArray()));
      } else if (closed.isEmpty()) {
        break;
      }
    }
    return Shapes.polygon(closed);
  }
}

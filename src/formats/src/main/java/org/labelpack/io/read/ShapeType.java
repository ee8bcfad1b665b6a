package org.labelpack.io.read;

import java.io.IOException;
import java.util.List;
import org.geotools.geometry.jts.CircularArc;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * The geometry types of ISO 13249, in the order of their codes in WKB and FlatGeobuf. Arcs are read
 * as lines, and polyhedral surfaces as multipolygons.
 */
enum ShapeType {
  GEOMETRY,
  POINT,
  LINESTRING,
  POLYGON,
  MULTIPOINT,
  MULTILINESTRING,
  MULTIPOLYGON,
  GEOMETRYCOLLECTION,
  CIRCULARSTRING,
  COMPOUNDCURVE,
  CURVEPOLYGON,
  MULTICURVE,
  MULTISURFACE,
  CURVE,
  SURFACE,
  POLYHEDRALSURFACE,
  TIN,
  TRIANGLE;

  static final int MAX_DEPTH = 32;

  private static final List<ShapeType> ALL = List.of(values());

  /** An arc's chords stray from it by at most this share of the distance between its points. */
  private static final double ARC_ERROR = 2e-5;

  static ShapeType of(int code) throws IOException {
    if (code <= 0 || code >= ALL.size() || ALL.get(code) == CURVE || ALL.get(code) == SURFACE) {
      throw new IOException("it has a geometry of the unknown type " + code);
    }
    return ALL.get(code);
  }

  int code() {
    return ALL.indexOf(this);
  }

  /** Whether it is given by points, rather than by parts. */
  boolean hasPoints() {
    return this == POINT || this == LINESTRING || this == CIRCULARSTRING;
  }

  /** The type of a part that does not name its own. */
  ShapeType plainPart() {
    return switch (this) {
      case MULTIPOINT -> POINT;
      case MULTIPOLYGON, MULTISURFACE, POLYHEDRALSURFACE, TIN -> POLYGON;
      default -> LINESTRING;
    };
  }

  Geometry ofPoints(Coordinate[] points) throws IOException {
    if (this == POINT) {
      return points.length == 0 || Double.isNaN(points[0].x)
          ? Shapes.FACTORY.createPoint()
          : Shapes.FACTORY.createPoint(points[0]);
    } else if (this == LINESTRING || points.length == 0) {
      return Geometries.line(points);
    } else if (points.length < 3 || points.length % 2 == 0) {
      throw new IOException("an arc has an even number of points, or fewer than three");
    }
    CoordinateList line = new CoordinateList();
    for (int i = 2; i < points.length; i += 2) {
      addArc(line, points[i - 2], points[i - 1], points[i]);
    }
    return Geometries.line(line.toCoordinateArray());
  }

  Geometry ofParts(List<Geometry> parts) {
    return switch (this) {
      case POLYGON, CURVEPOLYGON, TRIANGLE ->
          Shapes.polygon(Geometries.rings(parts.stream().map(Geometry::getCoordinates)));
      case COMPOUNDCURVE -> {
        CoordinateList line = new CoordinateList();
        parts.forEach(part -> line.add(part.getCoordinates(), false));
        yield Geometries.line(line.toCoordinateArray());
      }
      case MULTIPOINT ->
          Shapes.FACTORY.createMultiPoint(only(parts, Point.class).toArray(new Point[0]));
      case MULTILINESTRING, MULTICURVE ->
          Shapes.FACTORY.createMultiLineString(
              only(parts, LineString.class).toArray(new LineString[0]));
      case GEOMETRYCOLLECTION ->
          Shapes.FACTORY.createGeometryCollection(parts.toArray(new Geometry[0]));
      default ->
          Shapes.FACTORY.createMultiPolygon(only(parts, Polygon.class).toArray(new Polygon[0]));
    };
  }

  private static <T extends Geometry> List<T> only(List<Geometry> parts, Class<T> kind) {
    return parts.stream().flatMap(part -> Shapes.parts(part, kind).stream()).toList();
  }

  private static void addArc(CoordinateList line, Coordinate from, Coordinate over, Coordinate to) {
    double size = from.distance(over) + over.distance(to);
    if (!(size > 0 && size < 1e15)) {
      line.add(new Coordinate[] {from, over, to}, false);
      return;
    }
    // The arc is moved to the origin, so that a small one loses no precision.
    double[] chords =
        new CircularArc(0, 0, over.x - from.x, over.y - from.y, to.x - from.x, to.y - from.y)
            .linearize(ARC_ERROR * size);
    for (int i = 0; i < chords.length - 2; i += 2) {
      line.add(new Coordinate(from.x + chords[i], from.y + chords[i + 1]), false);
    }
    line.add(to, false);
  }
}

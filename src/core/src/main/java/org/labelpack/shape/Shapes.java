package org.labelpack.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Converts between the solver's shapes and those of JTS. */
public final class Shapes {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Shapes() {}

  public static Box around(double x, double y, double halfWidth, double halfHeight) {
    return new Box(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
  }

  public static Box moved(Box box, double x, double y) {
    return new Box(box.minX() + x, box.minY() + y, box.maxX() + x, box.maxY() + y);
  }

  /** A square that lies inside the circle. */
  public static Box inCircle(double x, double y, double radius) {
    return around(x, y, 0.7 * radius, 0.7 * radius);
  }

  public static Envelope envelope(Box box) {
    return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
  }

  public static Box box(Envelope envelope) {
    return new Box(envelope.getMinX(), envelope.getMinY(), envelope.getMaxX(), envelope.getMaxY());
  }

  /** A polygon, or a line for an outline of two corners. */
  public static Geometry geometry(Outline outline) {
    double[] corners = outline.corners();
    boolean isLine = corners.length == 4;
    Coordinate[] points = new Coordinate[isLine ? 2 : corners.length / 2 + 1];
    Arrays.setAll(
        points,
        i ->
            new Coordinate(corners[2 * i % corners.length], corners[(2 * i + 1) % corners.length]));
    return isLine ? FACTORY.createLineString(points) : FACTORY.createPolygon(points);
  }

  /** Builds a polygon from its shell and then its holes. Without rings it is empty. */
  public static Polygon polygon(List<LinearRing> rings) {
    return rings.isEmpty()
        ? FACTORY.createPolygon()
        : FACTORY.createPolygon(
            rings.get(0), rings.subList(1, rings.size()).toArray(new LinearRing[0]));
  }

  /** The convex hull of some points. */
  public static Outline hull(Coordinate[] points) {
    Coordinate[] ring = new ConvexHull(points, FACTORY).getConvexHull().getCoordinates();
    double[] corners = new double[2 * (ring.length > 2 ? ring.length - 1 : ring.length)];
    Arrays.setAll(corners, i -> ring[i / 2].getOrdinate(i % 2));
    return new Outline(corners);
  }

  /** The convex hull of some shapes, each given as x and y in turn. */
  public static Outline hull(List<double[]> shapes) {
    List<Coordinate> points = new ArrayList<>();
    for (double[] corners : shapes) {
      for (int i = 0; i < corners.length; i += 2) {
        points.add(new Coordinate(corners[i], corners[i + 1]));
      }
    }
    return hull(points.toArray(new Coordinate[0]));
  }

  /** The non-empty parts of a geometry that are of one class, however deeply they are nested. */
  public static <T extends Geometry> List<T> parts(Geometry geometry, Class<T> kind) {
    List<T> parts = new ArrayList<>();
    geometry.apply(
        (GeometryFilter)
            part -> {
              if (kind.isInstance(part) && !part.isEmpty()) {
                parts.add(kind.cast(part));
              }
            });
    return parts;
  }
}

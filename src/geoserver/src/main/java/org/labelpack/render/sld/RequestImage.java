package org.labelpack.render.sld;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.labelpack.geo.Crs;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.tile.TileFrame;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** A request's image on the endless plane of pixels that all requests of its scale share. */
public final class RequestImage {
  /** Coordinates are rounded to this many steps a pixel, which hides a request's own rounding. */
  private static final double STEPS_PER_PIXEL = 16;

  /** Rounding is not to the nearest step, as made-up data often lies halfway between two. */
  private static final double BIAS = 0.4871;

  /** Vertices that are closer than this many pixels to the one before are left out. */
  private static final double DETAIL = 0.5;

  public final TileFrame frame;

  /** East first. */
  public final @Nullable CoordinateReferenceSystem crs;

  private final double acrossUnits;
  private final double downUnits;
  private final Box area;
  private final Rectangle image;

  public RequestImage(ReferencedEnvelope extent, Rectangle image, double reach, boolean wraps) {
    this.image = image;
    CoordinateReferenceSystem given = extent.getCoordinateReferenceSystem();
    crs = given == null ? null : Crs.eastFirst(given);
    Envelope bounds = TileFrame.eastFirst(extent);
    acrossUnits = TileFrame.snapped(bounds.getWidth() / image.width, crs);
    downUnits = TileFrame.snapped(bounds.getHeight() / image.height, crs);
    area =
        new Box(
            bounds.getMinX() / acrossUnits,
            -bounds.getMaxY() / downUnits,
            bounds.getMaxX() / acrossUnits,
            -bounds.getMinY() / downUnits);
    double world = wraps ? Crs.worldWidth(crs) / acrossUnits : Double.POSITIVE_INFINITY;
    frame = new TileFrame(new CellGrid(4 * reach), area, world);
  }

  /** Whether the map's origin is where a renderer says, as it is not on a rotated map. */
  public boolean hasOriginAt(Point2D origin) {
    Coordinate mine = onImage(0, 0, 0);
    return origin.distance(mine.x, mine.y) < 0.5;
  }

  /** An area of the plane in map units. */
  public ReferencedEnvelope extent(Envelope pixels) {
    return new ReferencedEnvelope(
        pixels.getMinX() * acrossUnits,
        pixels.getMaxX() * acrossUnits,
        -pixels.getMaxY() * downUnits,
        -pixels.getMinY() * downUnits,
        crs);
  }

  /** From the map to the pixels of an area of the plane. */
  public AffineTransform toPixels(Envelope pixels) {
    return new AffineTransform(
        1 / acrossUnits, 0, 0, -1 / downUnits, -pixels.getMinX(), -pixels.getMinY());
  }

  /** Where a point of the plane is painted, on a copy of the world. */
  public Coordinate onImage(double x, double y, long copy) {
    double across =
        (x + (copy == 0 ? 0 : copy * frame.worldPixels) - area.minX()) * image.width / area.width();
    double down = (y - area.minY()) * image.height / area.height();
    return new Coordinate(image.x + rounded(4 * across) / 4, image.y + rounded(4 * down) / 4);
  }

  /** Takes a shape from the pixels of an area to the plane. */
  public static Geometry onPlane(Geometry shape, Envelope pixels) {
    if (shape instanceof Point point) {
      return Shapes.FACTORY.createPoint(onPlane(point.getX(), point.getY(), pixels));
    } else if (shape instanceof LineString line) {
      LineString rounded =
          Shapes.FACTORY.createLineString(onPlane(line.getCoordinateSequence(), pixels));
      return rounded.getLength() > 0 || line.getLength() == 0
          ? rounded
          : shortLine(line, rounded.getCoordinate());
    } else if (shape instanceof Polygon polygon) {
      LinearRing[] holes = new LinearRing[polygon.getNumInteriorRing()];
      Arrays.setAll(holes, i -> ring(polygon.getInteriorRingN(i), pixels));
      Polygon rounded =
          Shapes.FACTORY.createPolygon(ring(polygon.getExteriorRing(), pixels), holes);
      return rounded.getArea() > 0 || polygon.getArea() == 0 ? rounded : smallSquare(rounded);
    }
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < shape.getNumGeometries(); i++) {
      if (!shape.getGeometryN(i).isEmpty()) {
        parts.add(onPlane(shape.getGeometryN(i), pixels));
      }
    }
    return Shapes.FACTORY.buildGeometry(parts);
  }

  /** Whether a shape was torn across the map, as one is that crosses the antimeridian. */
  public boolean isTorn(Geometry shape) {
    double world = frame.worldPixels;
    double width = shape.getEnvelopeInternal().getWidth();
    // An area that goes right round the world, as Antarctica does, is closed by a long edge.
    if (width <= world / 2 || (shape.getDimension() == 2 && width >= world - 1)) {
      return false;
    }
    Geometry lines = shape.getDimension() == 2 ? shape.getBoundary() : shape;
    return Shapes.parts(lines, LineString.class).stream()
        .anyMatch(
            line ->
                IntStream.range(1, line.getNumPoints())
                    .mapToDouble(
                        i -> Math.abs(line.getCoordinateN(i).x - line.getCoordinateN(i - 1).x))
                    .anyMatch(jump -> jump > world / 2 && jump < world - 1));
  }

  /** Stands in for a line that rounding has shrunk to a point, and which may still be named. */
  private static Geometry shortLine(LineString line, Coordinate start) {
    double angle =
        Angle.angle(line.getCoordinateN(0), line.getCoordinateN(line.getNumPoints() - 1));
    Coordinate end =
        new Coordinate(
            rounded(start.x + DETAIL * Math.cos(angle)),
            rounded(start.y + DETAIL * Math.sin(angle)));
    return Shapes.FACTORY.createLineString(new Coordinate[] {start, end});
  }

  /** The same for an area that has lost its size. */
  private static Geometry smallSquare(Polygon flat) {
    Envelope square = new Envelope(flat.getEnvelopeInternal().centre());
    square.expandBy(1 / STEPS_PER_PIXEL);
    return Shapes.FACTORY.toGeometry(square);
  }

  private static LinearRing ring(LineString ring, Envelope pixels) {
    Coordinate[] points = onPlane(ring.getCoordinateSequence(), pixels);
    Coordinate[] closed = new Coordinate[Math.max(4, points.length)];
    Arrays.setAll(closed, i -> points[i < points.length - 1 ? i : 0]);
    return Shapes.FACTORY.createLinearRing(closed);
  }

  private static Coordinate[] onPlane(CoordinateSequence line, Envelope pixels) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      Coordinate point = onPlane(line.getX(i), line.getY(i), pixels);
      if (i == 0
          || i == line.size() - 1
          || point.distance(points.get(points.size() - 1)) >= DETAIL) {
        points.add(point);
      }
    }
    return points.toArray(new Coordinate[0]);
  }

  private static Coordinate onPlane(double x, double y, Envelope pixels) {
    return new Coordinate(rounded(x + pixels.getMinX()), rounded(y + pixels.getMinY()));
  }

  private static double rounded(double pixels) {
    return Math.floor(pixels * STEPS_PER_PIXEL + BIAS) / STEPS_PER_PIXEL;
  }
}

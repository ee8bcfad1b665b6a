package org.labelpack.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;

/** Builds geometries from imperfect coordinates, such as one-point lines and open rings. */
public final class Geometries {
  private Geometries() {}

  static LineString line(Coordinate[] points) {
    return Shapes.FACTORY.createLineString(
        points.length == 1 ? new Coordinate[] {points[0], points[0].copy()} : points);
  }

  static LinearRing ring(Coordinate[] points) {
    CoordinateList ring =
        new CoordinateList(
            Arrays.stream(points).filter(Coordinate::isValid).toArray(Coordinate[]::new));
    ring.closeRing();
    while (!ring.isEmpty() && ring.size() < 4) {
      ring.add(ring.getCoordinate(0).copy(), true);
    }
    return Shapes.FACTORY.createLinearRing(ring.toCoordinateArray());
  }

  /** Closes each run of points to a ring, and leaves out the empty ones. */
  static List<LinearRing> rings(Stream<Coordinate[]> runs) {
    return runs.map(Geometries::ring).filter(ring -> !ring.isEmpty()).toList();
  }

  /** Sorts rings into polygons. Clockwise ones are shells, and so are any that lie in no shell. */
  static Geometry polygons(List<LinearRing> rings) {
    List<List<LinearRing>> polygons = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    for (LinearRing ring : rings) {
      if (Area.ofRingSigned(ring.getCoordinates()) >= 0) {
        polygons.add(new ArrayList<>(List.of(ring)));
      } else {
        holes.add(ring);
      }
    }
    if (polygons.isEmpty() && !holes.isEmpty()) {
      // Some writers wind every ring the other way. Then the largest rings become the shells.
      holes.sort(Comparator.comparingDouble(ring -> Area.ofRingSigned(ring.getCoordinates())));
    }
    for (LinearRing hole : holes) {
      polygons.stream()
          .filter(polygon -> holds(polygon.get(0), hole))
          .min(
              Comparator.comparingDouble(polygon -> polygon.get(0).getEnvelopeInternal().getArea()))
          .ifPresentOrElse(
              polygon -> polygon.add(hole), () -> polygons.add(new ArrayList<>(List.of(hole))));
    }
    return Shapes.FACTORY.buildGeometry(polygons.stream().map(Shapes::polygon).toList());
  }

  public static boolean isFinite(Geometry geometry) {
    return Arrays.stream(geometry.getCoordinates())
        .allMatch(point -> Math.abs(point.x) < 1e15 && Math.abs(point.y) < 1e15);
  }

  private static boolean holds(LinearRing shell, LinearRing hole) {
    return shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
        && Arrays.stream(hole.getCoordinates())
                .mapToInt(point -> PointLocation.locateInRing(point, shell.getCoordinates()))
                .filter(place -> place != Location.BOUNDARY)
                .findFirst()
                .orElse(Location.INTERIOR)
            == Location.INTERIOR;
  }
}

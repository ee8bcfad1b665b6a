package org.labelpack.render.tiled;

import java.util.ArrayList;
import java.util.List;
import org.labelpack.candidate.LineSection;
import org.labelpack.candidate.MeasuredLine;
import org.labelpack.render.tiled.Collected.TileObstacle;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;

/** Covers an obstacle with small level boxes, which are all that the stock code can avoid. */
final class ObstacleBoxes {
  private static final double STEP_PIXELS = 8;

  private ObstacleBoxes() {}

  /** The boxes of the part that is in a frame. */
  static List<Box> of(TileObstacle obstacle, Box frame) {
    Geometry geometry = obstacle.geometry();
    Box extent = obstacle.extent();
    List<Box> boxes = new ArrayList<>();
    if (geometry.getDimension() == 0) {
      for (Coordinate point : geometry.getCoordinates()) {
        boxes.add(Shapes.moved(extent, point.x, point.y));
      }
      return boxes;
    }
    boolean isArea = geometry.getDimension() == 2;
    for (LineString part :
        Shapes.parts(isArea ? geometry.getBoundary() : geometry, LineString.class)) {
      addAlong(new MeasuredLine(part.getCoordinates()), extent.width() / 2, frame, boxes);
    }
    if (isArea) {
      addInside(geometry, frame, boxes);
    }
    return boxes;
  }

  private static void addAlong(MeasuredLine line, double radius, Box frame, List<Box> boxes) {
    for (LineSection section : line.inside(Shapes.envelope(frame.grown(radius)))) {
      for (double at = section.from(); at < section.to(); at += STEP_PIXELS) {
        Coordinate from = line.at(at);
        Coordinate to = line.at(Math.min(section.to(), at + STEP_PIXELS));
        boxes.add(
            Shapes.around(from.x, from.y, radius, radius)
                .union(Shapes.around(to.x, to.y, radius, radius)));
      }
    }
  }

  /** Level lines through the area, too close together for a label to fit between them. */
  private static void addInside(Geometry area, Box frame, List<Box> boxes) {
    Box bounds = Shapes.box(area.getEnvelopeInternal());
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
    double right = Math.min(bounds.maxX(), frame.maxX());
    double bottom = Math.min(bounds.maxY(), frame.maxY());
    for (double y = Math.max(bounds.minY(), frame.minY()); y <= bottom; y += STEP_PIXELS / 2) {
      double start = Double.NaN;
      for (double x = Math.max(bounds.minX(), frame.minX());
          x <= right + STEP_PIXELS;
          x += STEP_PIXELS) {
        boolean isInside = x <= right && locator.locate(new Coordinate(x, y)) != Location.EXTERIOR;
        if (isInside && Double.isNaN(start)) {
          start = x;
        } else if (!isInside && !Double.isNaN(start)) {
          boxes.add(new Box(start, y, Math.max(start, x - STEP_PIXELS), y));
          start = Double.NaN;
        }
      }
    }
  }
}

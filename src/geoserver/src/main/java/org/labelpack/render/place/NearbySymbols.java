package org.labelpack.render.place;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Obstacles;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;

/** The symbols around one block: obstacles, and dots that a reader could link to a wrong label. */
final class NearbySymbols {
  private static final double BUCKET_PIXELS = 32;

  private final Envelope view;
  private final int columns;
  private final List<@Nullable List<Dot>> buckets;
  private final Map<Coordinate, Box> extents = new HashMap<>();
  private final Obstacles obstacles = new Obstacles();

  private record Dot(double x, double y) {}

  NearbySymbols(List<Collected> items, Envelope view) {
    this.view = view;
    columns = (int) (view.maxExtent() / BUCKET_PIXELS) + 1;
    buckets = new ArrayList<>(Collections.nCopies(columns * columns, null));
    for (Collected item : items) {
      if (item instanceof Collected.DrawnSymbol symbol) {
        add(symbol);
      }
    }
  }

  /** What the style draws at a point, around the origin. */
  Optional<Box> symbolAt(Coordinate point) {
    return Optional.ofNullable(extents.get(point));
  }

  boolean forbid(List<Outline> shapes) {
    return obstacles.forbid(shapes);
  }

  /** Whether a dot, other than those at the own point, is less than a distance from a box. */
  boolean hasDotNear(Box box, double distance, Coordinate own) {
    Box near = box.grown(distance);
    for (int row = row(near.minY()); row <= row(near.maxY()); row++) {
      for (int column = column(near.minX()); column <= column(near.maxX()); column++) {
        for (Dot dot : requireNonNullElse(buckets.get(row * columns + column), List.<Dot>of())) {
          if (box.distance(dot.x, dot.y) < distance && (dot.x != own.x || dot.y != own.y)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private void add(Collected.DrawnSymbol symbol) {
    Box extent = symbol.extent();
    Obstacles.ObstacleOwner owner = new Obstacles.ObstacleOwner(0, 0, "", 1);
    if (!(symbol.geometry() instanceof Point point)) {
      obstacles.add(owner, symbol.geometry(), extent.width(), view);
      return;
    }
    double x = point.getX();
    double y = point.getY();
    extents.merge(point.getCoordinate(), extent, Box::union);
    int index = row(y) * columns + column(x);
    List<Dot> bucket = requireNonNullElse(buckets.get(index), new ArrayList<>());
    bucket.add(new Dot(x, y));
    buckets.set(index, bucket);
    if (symbol.isObstacle()) {
      obstacles.add(owner, Outline.of(Shapes.moved(extent, x, y)), view);
    }
  }

  private int column(double x) {
    return (int) Math.max(0, Math.min(columns - 1, (x - view.getMinX()) / BUCKET_PIXELS));
  }

  private int row(double y) {
    return (int) Math.max(0, Math.min(columns - 1, (y - view.getMinY()) / BUCKET_PIXELS));
  }
}

package org.labelpack.candidate;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Shapes that labels must not cover, or may cover at a cost. Add all before the first query. */
public final class Obstacles {
  private final Rtree<Obstacle> tree = new Rtree<>();

  /** What a shape belongs to, and the share of its weight that a label loses on that layer. */
  public record ObstacleOwner(int labelClass, int feature, String text, double cost) {}

  private record Obstacle(ObstacleOwner owner, Predicate<Outline> touches) {}

  /** Adds what is in view of a geometry. Its points and lines have the width, in pixels. */
  public void add(ObstacleOwner owner, Geometry geometry, double width, Envelope view) {
    for (Point point : Shapes.parts(geometry, Point.class)) {
      add(owner, Outline.of(Shapes.around(point.getX(), point.getY(), width / 2, width / 2)), view);
    }
    for (LineString line : Shapes.parts(geometry, LineString.class)) {
      for (int i = 1; i < line.getNumPoints(); i++) {
        Coordinate from = line.getCoordinateN(i - 1);
        Coordinate to = line.getCoordinateN(i);
        Pose pose = new Pose(from.x, from.y, MeasuredLine.direction(from, to));
        double length = MeasuredLine.distance(from, to);
        add(owner, new Outline(pose.rectangle(0, -width / 2, length, width / 2)), view);
      }
    }
    if (geometry.getDimension() == 2) {
      PreparedGeometry area = PreparedGeometryFactory.prepare(AreaShape.repair(geometry));
      Predicate<Outline> touches = outline -> area.intersects(Shapes.geometry(outline));
      tree.add(geometry.getEnvelopeInternal(), new Obstacle(owner, touches));
    }
  }

  /** The share of its weight that a candidate keeps. Only the costliest of each layer counts. */
  public double share(Candidate candidate, Predicate<ObstacleOwner> isOwn) {
    if (tree.isEmpty()) {
      return 1;
    }
    Map<Integer, Double> costs = new TreeMap<>();
    for (Outline outline : candidate.footprint()) {
      // The search stops at an obstacle that forbids the candidate.
      tree.anyMatch(
          outline.extent(),
          obstacle -> {
            ObstacleOwner owner = obstacle.owner;
            if (owner.cost > costs.getOrDefault(owner.labelClass, 0.0)
                && !isOwn.test(owner)
                && obstacle.touches.test(outline)) {
              costs.put(owner.labelClass, owner.cost);
              return owner.cost == 1;
            }
            return false;
          });
    }
    return costs.values().stream().reduce(1.0, (share, cost) -> share * (1 - cost));
  }

  /** Whether any of some shapes touches any obstacle, whatever its cost. */
  public boolean forbid(List<Outline> shapes) {
    return shapes.stream()
        .anyMatch(shape -> tree.anyMatch(shape.extent(), one -> one.touches.test(shape)));
  }

  /** Adds one shape, if it is in view. */
  public void add(ObstacleOwner owner, Outline shape, Envelope view) {
    if (view.intersects(Shapes.envelope(shape.extent()))) {
      tree.add(Shapes.envelope(shape.extent()), new Obstacle(owner, shape::touches));
    }
  }
}

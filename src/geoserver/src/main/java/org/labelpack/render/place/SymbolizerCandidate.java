package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.MeasuredLine;
import org.labelpack.candidate.Pose;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;

/**
 * A position that a style allows.
 *
 * @param path the line that curved text is centred on, or empty
 * @param value the share of the label's weight that it is worth
 * @param clearance how far other named dots must be, or 0
 */
record SymbolizerCandidate(
    MeasuredText measure,
    double size,
    Pose origin,
    List<Coordinate> path,
    double value,
    double clearance) {
  /** This many steps of a path share one convex outline. */
  private static final int STEPS_PER_OUTLINE = 4;

  /**
   * The candidates of one label, best first.
   *
   * @param home the point that decides which block the label belongs to
   * @param dot the symbol that other labels keep clear of while this one stands
   * @param spacing how far it stays from labels with the same text
   */
  record CandidateSet(
      Coordinate home, @Nullable Box dot, double spacing, List<SymbolizerCandidate> candidates) {}

  static SymbolizerCandidate straight(
      MeasuredText measure, double size, Pose origin, double value) {
    return new SymbolizerCandidate(measure, size, origin, List.of(), value, 0);
  }

  boolean isLevel() {
    return path.isEmpty() && origin.angle() == 0;
  }

  /** The shapes that hold the label, with margins at its ends and at its sides. */
  List<Outline> shapes(double ends, double sides) {
    if (path.isEmpty()) {
      return List.of(measure.outline(origin, ends, sides));
    }
    Box bounds = measure.bounds();
    double drop = measure.lineAnchor() * measure.height();
    // The painter may turn the text round, so it is given the room of its wider side on both.
    double half = Math.max(-bounds.minY() - drop, bounds.maxY() + drop) + sides;
    double beyond = ends + (bounds.width() - measure.width()) / 2;
    List<double[]> steps = new ArrayList<>();
    for (int i = 1; i < path.size(); i++) {
      Coordinate from = path.get(i - 1);
      Pose pose = new Pose(from.x, from.y, MeasuredLine.direction(from, path.get(i)));
      double length = from.distance(path.get(i)) + (i == path.size() - 1 ? beyond : size / 4);
      steps.add(pose.rectangle(i == 1 ? -beyond : -size / 4, -half, length, half));
    }
    List<Outline> shapes = new ArrayList<>();
    for (int first = 0; first < steps.size(); first += STEPS_PER_OUTLINE) {
      shapes.add(
          Shapes.hull(steps.subList(first, Math.min(steps.size(), first + STEPS_PER_OUTLINE))));
    }
    return shapes;
  }

  /** A box within the label, for the schemes, which see only rectangles. */
  Box core() {
    Box bounds = measure.bounds();
    double along = (bounds.minX() + bounds.maxX()) / 2;
    double across = (bounds.minY() + bounds.maxY()) / 2;
    Coordinate middle =
        path.isEmpty()
            ? new Coordinate(origin.worldX(along, across), origin.worldY(along, across))
            : path.get(path.size() / 2);
    return Shapes.inCircle(middle.x, middle.y, Math.min(bounds.width(), bounds.height()) / 2);
  }
}

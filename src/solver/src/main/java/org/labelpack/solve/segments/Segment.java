package org.labelpack.solve.segments;

import java.util.List;
import org.labelpack.solve.problem.Box;

/**
 * A vertex as an axis-parallel segment, with the weight that the search gives it.
 *
 * @param horizontal true for a point too
 * @param level the coordinate of the line that it lies on
 * @param from its lower end along that line
 * @param to its upper end
 */
record Segment(
    int vertex, boolean horizontal, double level, double from, double to, double weight) {

  static Segment of(int vertex, Box box, double weight) {
    return box.height() == 0
        ? new Segment(vertex, true, box.minY(), box.minX(), box.maxX(), weight)
        : new Segment(vertex, false, box.minX(), box.minY(), box.maxY(), weight);
  }

  double minX() {
    return horizontal ? from : level;
  }

  double maxX() {
    return horizontal ? to : level;
  }

  double minY() {
    return horizontal ? level : from;
  }

  double maxY() {
    return horizontal ? level : to;
  }

  boolean touches(Segment other) {
    return minX() <= other.maxX()
        && other.minX() <= maxX()
        && minY() <= other.maxY()
        && other.minY() <= maxY();
  }

  boolean touchesAny(List<Segment> others) {
    for (Segment other : others) {
      if (touches(other)) {
        return true;
      }
    }
    return false;
  }

  static int[] vertices(List<Segment> segments) {
    return segments.stream().mapToInt(Segment::vertex).toArray();
  }
}

package org.labelpack.render.place;

import java.util.List;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;

/**
 * The room that a label takes.
 *
 * @param outlines convex shapes, or none if the label is level and so fills its extent
 */
public record LabelShape(Box extent, List<Outline> outlines) {
  static LabelShape of(Box box) {
    return new LabelShape(box, List.of());
  }

  static LabelShape of(List<Outline> outlines) {
    Box extent = outlines.get(0).extent();
    for (Outline outline : outlines) {
      extent = extent.union(outline.extent());
    }
    return new LabelShape(extent, outlines);
  }

  public List<Outline> parts() {
    return outlines.isEmpty() ? List.of(Outline.of(extent)) : outlines;
  }

  public boolean touches(LabelShape other) {
    if (!extent.touches(other.extent)) {
      return false;
    } else if (outlines.isEmpty() && other.outlines.isEmpty()) {
      return true;
    }
    List<Outline> theirs = other.parts();
    for (Outline part : parts()) {
      for (Outline their : part.extent().touches(other.extent) ? theirs : List.<Outline>of()) {
        if (part.touches(their)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a point is less than a distance away. */
  boolean isNear(double x, double y, double distance) {
    if (extent.distance(x, y) >= distance) {
      return false;
    }
    Outline point = Outline.of(new Box(x, y, x, y));
    return outlines.isEmpty() || outlines.stream().anyMatch(one -> one.isWithin(point, distance));
  }

  public boolean isInside(Box frame) {
    return extent.minX() >= frame.minX()
        && extent.minY() >= frame.minY()
        && extent.maxX() <= frame.maxX()
        && extent.maxY() <= frame.maxY();
  }
}

package org.labelpack.solve.problem;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** The box and the further outlines of a candidate that has some. */
record Footprint(List<Outline> parts, Box extent) implements Serializable {

  static Footprint of(Box box, List<Outline> outlines) {
    List<Outline> parts = new ArrayList<>(outlines);
    parts.add(Outline.of(box));
    Box extent = box;
    for (Outline outline : outlines) {
      extent = extent.union(outline.extent());
    }
    return new Footprint(List.copyOf(parts), extent);
  }

  boolean touches(Outline outline) {
    if (extent.touches(outline.extent())) {
      for (Outline part : parts) {
        if (part.touches(outline)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean touches(Footprint other) {
    for (Outline part : other.parts) {
      if (touches(part)) {
        return true;
      }
    }
    return false;
  }

  boolean isWithin(Footprint other, double distance) {
    for (Outline mine : parts) {
      for (Outline theirs : other.parts) {
        if (mine.isWithin(theirs, distance)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a part that is more than a line is less than the distance from a point. */
  boolean hasBodyWithin(double x, double y, double distance) {
    Outline point = new Outline(x, y);
    for (Outline part : parts) {
      if (!part.isLine() && part.isWithin(point, distance)) {
        return true;
      }
    }
    return false;
  }
}

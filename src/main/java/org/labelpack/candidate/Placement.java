package org.labelpack.candidate;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.text.TextStyle;

/** One way to show a label. */
public sealed interface Placement extends Serializable permits Straight, Curved {
  Variant variant();

  /** The whole text. */
  default String text() {
    return variant().block().text();
  }

  default TextStyle style() {
    return variant().block().style();
  }

  /** The share of the feature's weight that this placement is worth. */
  double value();

  /** The text's box if it is level. Otherwise a small box inside {@link #footprint}. */
  Box box();

  /** Whether {@link #box} is the whole footprint. */
  boolean isLevel();

  /** The shapes that hold the text with its halo and padding. */
  List<Outline> footprint();

  List<Run> runs();

  /** The line from a callout to its feature. */
  default Optional<Outline> leader() {
    return Optional.empty();
  }

  /** The side of its point that the label is on, if it is placed by one. */
  default Optional<Position> side() {
    return Optional.empty();
  }

  /** What the placement covers beyond {@link #box}. */
  default List<Outline> outlines() {
    return isLevel() && leader().isEmpty() ? List.of() : shapes();
  }

  /** All that the placement covers. */
  default List<Outline> shapes() {
    return leader().isEmpty()
        ? footprint()
        : Stream.concat(footprint().stream(), leader().stream()).toList();
  }

  /** A box around all that the placement covers. */
  default Box extent() {
    Box extent = box();
    for (Outline outline : outlines()) {
      extent = extent.union(outline.extent());
    }
    return extent;
  }
}

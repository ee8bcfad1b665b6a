package org.labelpack.candidate;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.text.TextStyle;

/** One way to show a label. */
public sealed interface Candidate extends Serializable
    permits StraightCandidate, CurvedCandidate, FixedCandidate {
  TextVariant variant();

  /** The whole text. */
  default String text() {
    return variant().block().text();
  }

  default TextStyle style() {
    return variant().block().style();
  }

  /** The share of the feature's weight that this candidate is worth. */
  default double value() {
    return variant().value();
  }

  /** The text's box if it is level. Otherwise a small box inside {@link #footprint}. */
  Box box();

  /** Whether {@link #box} is the whole footprint. */
  boolean isLevel();

  /** The shapes that hold the text with its halo and padding. */
  List<Outline> footprint();

  /** The footprint, made longer by a margin at each end of the text. */
  List<Outline> lengthened(double margin);

  List<TextRun> runs();

  /** The shields that the text stands on. */
  default List<Box> shields() {
    return List.of();
  }

  /** The line from a callout to its feature. */
  default Optional<Outline> leader() {
    return Optional.empty();
  }

  /** The side of its point that the label is on, if it is placed by one. */
  default Optional<Position> side() {
    return Optional.empty();
  }

  /** A box around all that the candidate covers. */
  default Box extent() {
    Box extent = box();
    for (Outline outline : isLevel() ? List.<Outline>of() : footprint()) {
      extent = extent.union(outline.extent());
    }
    return leader().isEmpty() ? extent : extent.union(leader().get().extent());
  }
}

package org.labelpack.solve.rectangles;

import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.problem.Box;

/** A grid with a point in every box. Boxes are numbered by their place among the given vertices. */
public record Grid(GridLines columns, GridLines rows) {

  public Grid(ConflictGraph graph, int[] vertices) {
    this(GridLines.of(graph, vertices, Axis.X), GridLines.of(graph, vertices, Axis.Y));
  }

  /** The number of lines. */
  int size() {
    return columns.count() + rows.count();
  }

  /** The pairwise disjoint boxes behind the lines of the direction that has more. */
  int[] witnesses() {
    return (columns.count() >= rows.count() ? columns : rows).witnesses();
  }

  CombinatorialType typeOf(Box box) {
    return new CombinatorialType(
        columns.firstLineFrom(box.minX()),
        columns.lastLineUpTo(box.maxX()),
        rows.firstLineFrom(box.minY()),
        rows.lastLineUpTo(box.maxY()));
  }
}

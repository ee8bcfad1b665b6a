package org.labelpack.solve.rectangles;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Indexes;
import org.labelpack.solve.graph.IntList;
import org.labelpack.solve.problem.Box;

/**
 * A grid with a point in every box, built greedily along each axis.
 *
 * <p>Departure from the paper: boxes are closed, so a line lies exactly on a right or top edge.
 */
final class Grid {
  private final Axis columns;
  private final Axis rows;

  /** The lines across one axis, and for each the box on whose far edge it lies. */
  private static final class Axis {
    final int[] witnesses;
    final double[] lines;

    Axis(int[] vertices, IntToDoubleFunction low, IntToDoubleFunction high) {
      IntList found = new IntList();
      double last = Double.NEGATIVE_INFINITY;
      for (int vertex :
          Indexes.pick(
              vertices, Indexes.falling(vertices.length, i -> -high.applyAsDouble(vertices[i])))) {
        if (low.applyAsDouble(vertex) > last) {
          last = high.applyAsDouble(vertex);
          found.add(vertex);
        }
      }
      witnesses = found.toArray();
      lines = Arrays.stream(witnesses).mapToDouble(high).toArray();
    }
  }

  Grid(ConflictGraph graph, int[] vertices) {
    columns =
        new Axis(vertices, vertex -> graph.box(vertex).minX(), vertex -> graph.box(vertex).maxX());
    rows =
        new Axis(vertices, vertex -> graph.box(vertex).minY(), vertex -> graph.box(vertex).maxY());
  }

  /** The number of lines. */
  int size() {
    return columns.lines.length + rows.lines.length;
  }

  /** The pairwise disjoint boxes behind the lines of the direction that has more. */
  int[] witnesses() {
    return (columns.lines.length >= rows.lines.length ? columns : rows).witnesses;
  }

  CombinatorialType typeOf(Box box) {
    return new CombinatorialType(
        Indexes.countBelow(columns.lines, box.minX()),
        Indexes.countUpTo(columns.lines, box.maxX()) - 1,
        Indexes.countBelow(rows.lines, box.minY()),
        Indexes.countUpTo(rows.lines, box.maxY()) - 1);
  }
}

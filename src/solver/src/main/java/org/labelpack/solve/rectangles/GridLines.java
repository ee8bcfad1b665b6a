package org.labelpack.solve.rectangles;

import java.util.Arrays;
import org.labelpack.collection.Indexes;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.problem.Box;

/**
 * The lines of a grid across one axis: the fewest that meet every box. Each lies on the far edge of
 * the box that ends first among those that no earlier line meets.
 *
 * <p>Departure from the paper: boxes are closed, so a line lies exactly on a right or top edge.
 */
public final class GridLines {
  private final int[] firstLines;
  private final int[] witnesses;
  private final double[] positions;

  private GridLines(double[] lows, double[] highs) {
    firstLines = new int[lows.length];
    int[] ending = new int[lows.length];
    int line = -1;
    for (int box : Indexes.rising(lows)) {
      if (line < 0 || lows[box] > highs[ending[line]]) {
        ending[++line] = box;
      } else if (highs[box] < highs[ending[line]]) {
        ending[line] = box;
      }
      firstLines[box] = line;
    }
    witnesses = Arrays.copyOf(ending, line + 1);
    positions = Indexes.pick(highs, witnesses);
  }

  /** The lines across an axis. Box i is that of {@code vertices[i]}. */
  public static GridLines of(ConflictGraph graph, int[] vertices, Axis axis) {
    return of(graph, vertices, axis, false);
  }

  /** The same for the boxes or their mirror image, whose lines are numbered from the far end. */
  public static GridLines of(ConflictGraph graph, int[] vertices, Axis axis, boolean isMirrored) {
    double[] lows = new double[vertices.length];
    double[] highs = new double[vertices.length];
    for (int i = 0; i < lows.length; i++) {
      Box box = graph.box(vertices[i]);
      lows[i] = isMirrored ? -axis.high(box) : axis.low(box);
      highs[i] = isMirrored ? -axis.low(box) : axis.high(box);
    }
    return new GridLines(lows, highs);
  }

  public int count() {
    return positions.length;
  }

  /** Where a line crosses the axis. The lines are numbered in rising order. */
  public double position(int line) {
    return positions[line];
  }

  /** The first line that meets a box. */
  public int firstLine(int box) {
    return firstLines[box];
  }

  /** The first line at or after a position. */
  int firstLineFrom(double position) {
    return Indexes.countBelow(positions, position);
  }

  /** The last line at or before a position. */
  int lastLineUpTo(double position) {
    return Indexes.countUpTo(positions, position) - 1;
  }

  /** Per line: the box on whose far edge it lies. These boxes are pairwise disjoint. */
  int[] witnesses() {
    return witnesses;
  }
}

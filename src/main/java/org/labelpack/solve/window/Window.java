package org.labelpack.solve.window;

import java.util.Arrays;
import java.util.Set;
import org.labelpack.solve.graph.Bits;
import org.labelpack.solve.graph.Budget;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Indexes;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.rectangles.RectangleSearch;
import org.labelpack.solve.scheme.SchemeRun;

/** A hole in a selection, for the rectangle scheme to refill. All other labels are held. */
final class Window {
  /** The scheme may lose this share of the lightest label, however heavy the others are. */
  private static final double TOLERANCE = 0.01;

  /** Below this, the rounding of sums would decide. */
  private static final double MIN_EPSILON = 1e-9;

  private final ConflictGraph graph;

  /** The labels that were taken out, from the middle outward. */
  final int[] labels;

  /** Those and all vertices that no held label blocks, in rising order. */
  final int[] vertices;

  /** Whether it borders on no held label, so that no larger window could do better. */
  final boolean isIsland;

  /** The labels after {@link #refill}, in rising order. */
  int[] filling;

  boolean isProved;
  Set<SchemeRun.Step> steps = Set.of();

  Window(ConflictGraph graph, int[] labels, int[] vertices, boolean isIsland) {
    this.graph = graph;
    this.labels = labels;
    this.vertices = vertices;
    this.isIsland = isIsland;
    filling = labels.clone();
    Indexes.sort(filling);
  }

  /**
   * Runs the scheme with the old labels as its incumbent, and with k a little above their number.
   */
  void refill(Budget budget) {
    ConflictGraph hole = graph.induced(vertices);
    SchemeRun run = new SchemeRun(hole, labels.length * 5 / 4 + 3, true, budget);
    int[] incumbent = new int[labels.length];
    double lightest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < incumbent.length; i++) {
      incumbent[i] = Arrays.binarySearch(vertices, filling[i]);
      lightest = Math.min(lightest, graph.weight(filling[i]));
    }
    run.offer(incumbent);
    double before = run.bestWeight();
    isProved = RectangleSearch.search(run, Math.max(MIN_EPSILON, TOLERANCE * lightest / before));
    steps = run.steps();
    if (run.bestWeight() > before * (1 + MIN_EPSILON)) {
      filling =
          Indexes.pick(vertices, new Packing(hole, run.best()).fillHeaviestFirst().vertices());
    }
  }

  /**
   * Claims the origins of its vertices and their neighbours, unless another window has claimed a
   * vertex.
   */
  boolean claim(long[] claimed) {
    for (int vertex : vertices) {
      if (Bits.has(claimed, graph.origin(vertex))) {
        return false;
      }
    }
    for (int vertex : vertices) {
      Bits.add(claimed, graph.origin(vertex));
      Bits.addRow(claimed, graph.originRow(vertex));
    }
    return true;
  }
}

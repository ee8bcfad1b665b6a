package org.labelpack.solve.graph;

import org.labelpack.collection.BoxTree;
import org.labelpack.collection.IntList;
import org.labelpack.solve.problem.Problem;

/**
 * Runs of a group's vertices that lie close together, such as the positions around a point.
 *
 * <p>Such boxes share their spans: eight positions have only three spans along each axis. A bundle
 * keeps each span once, with a mask of the members that have it.
 */
final class Bundles {
  static final int MAX_SIZE = 31;

  /** The first vertex of each bundle, and then the number of vertices. */
  final int[] starts;

  /** Per bundle: a box around its members with their clearance, and around its symbol. */
  final double[] extents;

  /** Per bundle: its group's symbol, or a box that holds no point. */
  final double[] symbols;

  /** Per bundle: whether boxes and symbols alone decide its conflicts. */
  final boolean[] plain;

  /** Per bundle: the largest clearance of its members. */
  final double[] clearances;

  final Spans across;
  final Spans upward;

  /** The distinct spans of each bundle along one axis. */
  static final class Spans {
    /** The first span of each bundle, and then the number of spans. */
    private final int[] starts;

    private final double[] lows;
    private final double[] highs;
    private final int[] members;

    /** Per vertex: its span, counted from its bundle's first. */
    final byte[] ofVertex;

    private Spans(int bundles, int vertices) {
      starts = new int[bundles + 1];
      lows = new double[vertices];
      highs = new double[lows.length];
      members = new int[lows.length];
      ofVertex = new byte[vertices];
    }

    /** Fills in, for each span of the bundle, the members of the other one that it meets. */
    void meet(int bundle, int other, int[] into) {
      for (int mine = starts[bundle]; mine < starts[bundle + 1]; mine++) {
        int met = 0;
        for (int theirs = starts[other]; theirs < starts[other + 1]; theirs++) {
          // Comparing by sign bits avoids a branch that would often be mispredicted.
          long signs =
              Double.doubleToRawLongBits(highs[mine] - lows[theirs])
                  | Double.doubleToRawLongBits(highs[theirs] - lows[mine]);
          met |= members[theirs] & (int) (~signs >> 63);
        }
        into[mine - starts[bundle]] = met;
      }
    }

    /** The members of the bundle that come within a margin of a span. */
    private int near(int bundle, double low, double high, double margin) {
      int met = 0;
      for (int span = starts[bundle]; span < starts[bundle + 1]; span++) {
        long signs =
            Double.doubleToRawLongBits(high - (lows[span] - margin))
                | Double.doubleToRawLongBits(highs[span] + margin - low);
        met |= members[span] & (int) (~signs >> 63);
      }
      return met;
    }

    /** Adds a member to the bundle that is being filled, and returns its span. */
    private byte add(int bundle, double low, double high, int member) {
      int end = Math.max(starts[bundle], starts[bundle + 1]);
      int span = starts[bundle];
      while (span < end && (lows[span] != low || highs[span] != high)) {
        span++;
      }
      lows[span] = low;
      highs[span] = high;
      members[span] |= member;
      starts[bundle + 1] = Math.max(end, span + 1);
      return (byte) (span - starts[bundle]);
    }
  }

  /** Vertex i is {@code candidates[i]}, and those of a group are consecutive. */
  Bundles(Problem problem, int[] candidates) {
    double[] boxes = new double[4 * candidates.length];
    for (int vertex = 0; vertex < candidates.length; vertex++) {
      int candidate = candidates[vertex];
      BoxTree.store(
          problem.isPlain(candidate) ? problem.box(candidate) : problem.reach(candidate),
          boxes,
          vertex);
    }
    starts = starts(problem, candidates, boxes);
    extents = BoxTree.empty(count());
    symbols = BoxTree.empty(count());
    plain = new boolean[count()];
    clearances = new double[count()];
    across = new Spans(count(), candidates.length);
    upward = new Spans(count(), candidates.length);
    for (int bundle = 0; bundle < count(); bundle++) {
      fill(bundle, problem, candidates, boxes);
    }
  }

  int count() {
    return starts.length - 1;
  }

  /** The members of a bundle whose boxes come within a margin of the other's symbol. */
  int nearSymbol(int bundle, int other, double margin) {
    return across.near(bundle, symbols[4 * other], symbols[4 * other + 2], margin)
        & upward.near(bundle, symbols[4 * other + 1], symbols[4 * other + 3], margin);
  }

  private void fill(int bundle, Problem problem, int[] candidates, double[] boxes) {
    double clearance = 0;
    plain[bundle] = true;
    for (int vertex = starts[bundle]; vertex < starts[bundle + 1]; vertex++) {
      int member = 1 << (vertex - starts[bundle]);
      across.ofVertex[vertex] =
          across.add(bundle, boxes[4 * vertex], boxes[4 * vertex + 2], member);
      upward.ofVertex[vertex] =
          upward.add(bundle, boxes[4 * vertex + 1], boxes[4 * vertex + 3], member);
      BoxTree.cover(extents, bundle, boxes, vertex);
      plain[bundle] &= problem.isPlain(candidates[vertex]);
      clearance = Math.max(clearance, problem.clearance(candidates[vertex]));
    }
    clearances[bundle] = clearance;
    for (int axis = 0; axis < 2; axis++) {
      extents[4 * bundle + axis] -= clearance;
      extents[4 * bundle + axis + 2] += clearance;
    }
    problem
        .symbol(problem.group(candidates[starts[bundle]]))
        .ifPresent(symbol -> BoxTree.store(symbol, symbols, bundle));
    BoxTree.cover(extents, bundle, symbols, bundle);
  }

  /** Cuts each group into runs of boxes that lie within a few box lengths of the run's first. */
  private static int[] starts(Problem problem, int[] candidates, double[] boxes) {
    IntList starts = new IntList();
    int first = 0;
    for (int vertex = 0; vertex < candidates.length; vertex++) {
      double length =
          boxes[4 * first + 2] - boxes[4 * first] + boxes[4 * first + 3] - boxes[4 * first + 1];
      double distance =
          Math.abs(boxes[4 * vertex] - boxes[4 * first])
              + Math.abs(boxes[4 * vertex + 1] - boxes[4 * first + 1]);
      if (vertex == 0
          || problem.group(candidates[vertex]) != problem.group(candidates[first])
          || vertex - first == MAX_SIZE
          || distance > 3 * length) {
        first = vertex;
        starts.add(vertex);
      }
    }
    starts.add(candidates.length);
    return starts.toArray();
  }
}

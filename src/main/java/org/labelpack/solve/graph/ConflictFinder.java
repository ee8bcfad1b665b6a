package org.labelpack.solve.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.labelpack.solve.problem.Problem;

/**
 * Builds the conflict graph. A feature's positions lie close together, so they are indexed and
 * looked up as one bundle, and only then compared box by box.
 */
final class ConflictFinder {
  private static final int MAX_BUNDLE_SIZE = 16;
  private static final int BUNDLES_PER_TASK = 128;

  private final Problem problem;
  private final int[] candidates;
  private final int[] groups;

  /** Per vertex: its box, or its reach if it is not plain. */
  private final double[] boxes;

  private final int[] bundleStarts;

  /** Per bundle: its group's symbol, or an empty box. */
  private final double[] symbols;

  /** Per bundle: a box around its members and its symbol. */
  private final double[] extents;

  /** Per bundle: whether boxes and symbols alone decide its conflicts. */
  private final boolean[] plain;

  ConflictFinder(Groups index, IntPredicate included) {
    problem = index.problem();
    candidates = vertexOrder(index, included);
    groups = new int[candidates.length];
    boxes = new double[4 * candidates.length];
    for (int vertex = 0; vertex < candidates.length; vertex++) {
      groups[vertex] = problem.group(candidates[vertex]);
      int candidate = candidates[vertex];
      BoxTree.store(
          problem.isPlain(candidate) ? problem.box(candidate) : problem.reach(candidate),
          boxes,
          vertex);
    }
    bundleStarts = bundleStarts(groups, boxes);
    symbols = BoxTree.empty(bundleStarts.length - 1);
    extents = BoxTree.empty(bundleStarts.length - 1);
    plain = new boolean[bundleStarts.length - 1];
    for (int bundle = 0; bundle < bundleStarts.length - 1; bundle++) {
      measure(bundle);
    }
  }

  ConflictGraph find(Workers workers, Deadline deadline) {
    int bundles = bundleStarts.length - 1;
    BoxTree tree = new BoxTree(extents);
    int[][] neighbours = new int[candidates.length][];
    workers.forEach(
        (bundles + BUNDLES_PER_TASK - 1) / BUNDLES_PER_TASK,
        task -> {
          if (deadline.hasPassed()) {
            throw new Budget.Exhausted();
          }
          int end = Math.min(bundles, (task + 1) * BUNDLES_PER_TASK);
          for (int bundle = task * BUNDLES_PER_TASK; bundle < end; bundle++) {
            fill(bundle, tree.touching(extents, bundle), neighbours);
          }
        });
    return new ConflictGraph(problem, candidates, neighbours);
  }

  private void fill(int bundle, int[] near, int[][] neighbours) {
    int group = groups[bundleStarts[bundle]];
    int groupStart = bundleStarts[bundle];
    while (groupStart > 0 && groups[groupStart - 1] == group) {
      groupStart--;
    }
    int groupEnd = bundleStarts[bundle + 1];
    while (groupEnd < groups.length && groups[groupEnd] == group) {
      groupEnd++;
    }
    int[] buffer = new int[near.length * MAX_BUNDLE_SIZE + groupEnd - groupStart];
    for (int vertex = bundleStarts[bundle]; vertex < bundleStarts[bundle + 1]; vertex++) {
      int count = append(vertex, bundle, near, 0, groupStart, buffer, 0);
      for (int mate = groupStart; mate < groupEnd; mate++) {
        if (mate != vertex) {
          buffer[count++] = mate;
        }
      }
      count = append(vertex, bundle, near, groupEnd, groups.length, buffer, count);
      neighbours[vertex] = Arrays.copyOf(buffer, count);
    }
  }

  /** Appends the vertex's neighbours from {@code from} to {@code to}, and returns the new count. */
  private int append(int vertex, int bundle, int[] near, int from, int to, int[] into, int filled) {
    int count = filled;
    boolean hasSymbol = Double.isFinite(symbols[4 * bundle]);
    for (int other : near) {
      int start = bundleStarts[other];
      if (start < from || start >= to) {
        continue;
      }
      boolean coversMySymbol = hasSymbol && BoxTree.touch(symbols, bundle, extents, other) == 1;
      if (!coversMySymbol && BoxTree.touch(boxes, vertex, extents, other) == 0) {
        continue;
      }
      int coversItsSymbol = BoxTree.touch(boxes, vertex, symbols, other);
      int firstFound = count;
      for (int rival = start; rival < bundleStarts[other + 1]; rival++) {
        int conflict = coversItsSymbol | BoxTree.touch(boxes, vertex, boxes, rival);
        into[count] = rival;
        count +=
            coversMySymbol ? conflict | BoxTree.touch(symbols, bundle, boxes, rival) : conflict;
      }
      if (!plain[bundle] || !plain[other]) {
        count = confirm(vertex, into, firstFound, count);
      }
    }
    return count;
  }

  /** Keeps the rivals whose true shapes conflict with the vertex's, and returns the new end. */
  private int confirm(int vertex, int[] rivals, int from, int to) {
    int end = from;
    for (int i = from; i < to; i++) {
      if (problem.conflict(candidates[vertex], candidates[rivals[i]])) {
        rivals[end++] = rivals[i];
      }
    }
    return end;
  }

  private void measure(int bundle) {
    problem
        .symbol(groups[bundleStarts[bundle]])
        .ifPresent(box -> BoxTree.store(box, symbols, bundle));
    plain[bundle] = true;
    BoxTree.cover(extents, bundle, symbols, bundle);
    for (int vertex = bundleStarts[bundle]; vertex < bundleStarts[bundle + 1]; vertex++) {
      BoxTree.cover(extents, bundle, boxes, vertex);
      plain[bundle] &= problem.isPlain(candidates[vertex]);
    }
  }

  /** Cuts each group into runs of boxes that lie within a few box lengths of the run's first. */
  private static int[] bundleStarts(int[] groups, double[] boxes) {
    IntList starts = new IntList();
    int first = 0;
    for (int vertex = 0; vertex < groups.length; vertex++) {
      double length =
          boxes[4 * first + 2] - boxes[4 * first] + boxes[4 * first + 3] - boxes[4 * first + 1];
      double distance =
          Math.abs(boxes[4 * vertex] - boxes[4 * first])
              + Math.abs(boxes[4 * vertex + 1] - boxes[4 * first + 1]);
      if (vertex == 0
          || groups[vertex] != groups[first]
          || vertex - first == MAX_BUNDLE_SIZE
          || distance > 3 * length) {
        first = vertex;
        starts.add(vertex);
      }
    }
    starts.add(groups.length);
    return starts.toArray();
  }

  private static int[] vertexOrder(Groups index, IntPredicate included) {
    IntList order = new IntList();
    for (int group : index.tree().spatialOrder()) {
      for (int candidate : index.members(group)) {
        if (included.test(candidate)) {
          order.add(candidate);
        }
      }
    }
    return order.toArray();
  }
}

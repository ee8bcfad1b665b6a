package org.labelpack.solve.window;

import java.util.SplittableRandom;
import org.labelpack.solve.graph.Bits;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Indexes;
import org.labelpack.solve.graph.IntList;

/**
 * Opens windows in a layout, which it only reads. Not thread-safe.
 *
 * <p>Nearness is measured in the conflict graph: a label is near a window if it blocks many of the
 * same vertices. So windows are compact for any shapes and any rule, and never span empty land.
 */
final class Opener {
  /** A label met this many labels later counts half, which keeps a window round its first. */
  private static final double HALVING_RANK = 10;

  /**
   * Up to this share is added to a label's nearness by chance, so that no two windows are alike.
   */
  private static final double NOISE = 0.5;

  private final Layout layout;
  private final ConflictGraph graph;

  /** Per vertex: how many of its blockers have been freed. */
  private final int[] freed;

  /** Per label: how many vertices both it and a freed label block. Negative once it is freed. */
  private final int[] links;

  private final IntList touched = new IntList();
  private final IntList linked = new IntList();
  private final IntList room = new IntList();

  Opener(Layout layout) {
    this.layout = layout;
    graph = layout.graph;
    freed = new int[graph.size()];
    links = new int[graph.size()];
  }

  /** Frees the label and those nearest to it, until there are so many labels or vertices. */
  Window open(int first, int maxLabels, int maxVertices, SplittableRandom random) {
    IntList labels = new IntList();
    int next = first;
    linked.add(first);
    while (next >= 0 && labels.size() < maxLabels && room.size() < maxVertices) {
      labels.add(next);
      free(next);
      next = nearest(random);
    }
    int[] vertices = room.toArray();
    Indexes.sort(vertices);
    room.clear();
    clear(freed, touched);
    clear(links, linked);
    return new Window(graph, labels.toArray(), vertices, next < 0);
  }

  private void free(int label) {
    links[label] = Integer.MIN_VALUE;
    room.add(label);
    for (int vertex : graph.neighbours(label)) {
      if (++freed[vertex] == layout.blockers[vertex]) {
        room.add(vertex);
      }
      if (freed[vertex] == 1) {
        touched.add(vertex);
        if (layout.blockers[vertex] > 1) {
          link(vertex);
        }
      }
    }
  }

  private void link(int vertex) {
    long[] row = graph.originRow(vertex);
    for (int at = 0; at < row.length; at += 2) {
      int index = (int) row[at];
      for (long word = row[at + 1] & layout.chosenOrigins[index]; word != 0; word &= word - 1) {
        int label = graph.vertexAt(Bits.lowest(index, word));
        if (links[label]++ == 0) {
          linked.add(label);
        }
      }
    }
  }

  /**
   * The held label that shares most of what it blocks with the window, or -1 if none shares any.
   */
  private int nearest(SplittableRandom random) {
    int best = -1;
    double bestScore = 0;
    for (int rank = 0; rank < linked.size(); rank++) {
      int label = linked.get(rank);
      if (links[label] > 0) {
        double score =
            links[label]
                * (1 + NOISE * random.nextDouble())
                / (graph.neighbours(label).length * (HALVING_RANK + rank));
        if (score > bestScore) {
          best = label;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private static void clear(int[] counts, IntList used) {
    while (!used.isEmpty()) {
      counts[used.removeLast()] = 0;
    }
  }
}

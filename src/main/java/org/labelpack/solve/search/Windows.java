package org.labelpack.solve.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Indexes;
import org.labelpack.solve.graph.IntList;

/**
 * Cuts a map into windows that hold about equally many labels, at new places each time.
 *
 * <p>A window holds only vertices that no label outside it blocks, so it can be searched alone.
 */
final class Windows {
  private static final int LABELS_PER_WINDOW = 256;

  private final ConflictGraph graph;
  private final double[] xs;
  private final int[] bottomToTop;

  Windows(ConflictGraph graph) {
    this.graph = graph;
    xs = new double[graph.groupCount()];
    Arrays.setAll(xs, group -> graph.box(graph.groupStart(group)).minX());
    bottomToTop = Indexes.falling(xs.length, group -> -graph.box(graph.groupStart(group)).minY());
  }

  /** The vertices of each window, in rising order. */
  List<int[]> cut(int[] selection, SplittableRandom random) {
    boolean[] labelled = new boolean[graph.groupCount()];
    for (int vertex : selection) {
      labelled[graph.group(vertex)] = true;
    }
    int perSide = (int) Math.round(Math.sqrt((double) selection.length / LABELS_PER_WINDOW));
    int[] windowOf = new int[graph.groupCount()];
    List<IntList> windows = new ArrayList<>();
    for (int[] row : split(bottomToTop, perSide, labelled, random)) {
      int[] leftToRight = Indexes.pick(row, Indexes.falling(row.length, i -> -xs[row[i]]));
      for (int[] window : split(leftToRight, perSide, labelled, random)) {
        for (int group : window) {
          windowOf[group] = windows.size();
        }
        windows.add(new IntList());
      }
    }
    boolean[] blocked = blockedFromOutside(selection, windowOf);
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      if (!blocked[vertex]) {
        windows.get(windowOf[graph.group(vertex)]).add(vertex);
      }
    }
    return windows.stream().filter(window -> !window.isEmpty()).map(IntList::toArray).toList();
  }

  private boolean[] blockedFromOutside(int[] selection, int[] windowOf) {
    boolean[] blocked = new boolean[graph.size()];
    for (int vertex : selection) {
      int window = windowOf[graph.group(vertex)];
      for (int neighbour : graph.neighbours(vertex)) {
        blocked[neighbour] |= windowOf[graph.group(neighbour)] != window;
      }
    }
    return blocked;
  }

  /**
   * Cuts the groups into runs with equally many labels. One run wraps from the end to the start.
   */
  private static List<int[]> split(
      int[] groups, int parts, boolean[] labelled, SplittableRandom random) {
    if (parts < 2 || groups.length == 0) {
      return List.of(groups);
    }
    int labels = Indexes.where(groups.length, i -> labelled[groups[i]]).length;
    int first = random.nextInt(groups.length);
    List<int[]> runs = new ArrayList<>();
    IntList run = new IntList();
    long seen = 0;
    for (int i = 0; i < groups.length; i++) {
      int group = groups[(first + i) % groups.length];
      if (labelled[group] && seen++ * parts / labels > runs.size()) {
        runs.add(run.toArray());
        run.clear();
      }
      run.add(group);
    }
    runs.add(run.toArray());
    return runs;
  }
}

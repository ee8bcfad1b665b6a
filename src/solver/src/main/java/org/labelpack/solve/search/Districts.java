package org.labelpack.solve.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * Cuts a map into districts that hold about equally many labels, at new places each time.
 *
 * <p>A district holds only vertices that no label outside it blocks, so it can be searched alone.
 */
final class Districts {
  private static final int LABELS_PER_DISTRICT = 512;

  private final ConflictGraph graph;
  private final double[] xs;
  private final int[] bottomToTop;

  Districts(ConflictGraph graph) {
    this.graph = graph;
    xs = new double[graph.groupCount()];
    Arrays.setAll(xs, group -> graph.box(graph.groupStart(group)).minX());
    bottomToTop = Indexes.falling(xs.length, group -> -graph.box(graph.groupStart(group)).minY());
  }

  /** The vertices of each district, in rising order. */
  List<int[]> cut(int[] selection, SplittableRandom random) {
    boolean[] labelled =
        Indexes.flags(graph.groupCount(), Arrays.stream(selection).map(graph::group).toArray());
    int perSide = (int) Math.round(Math.sqrt((double) selection.length / LABELS_PER_DISTRICT));
    int[] districtOf = new int[graph.groupCount()];
    List<IntList> districts = new ArrayList<>();
    for (int[] row : split(bottomToTop, perSide, labelled, random)) {
      int[] leftToRight = Indexes.sortedFalling(row, group -> -xs[group]);
      for (int[] district : split(leftToRight, perSide, labelled, random)) {
        for (int group : district) {
          districtOf[group] = districts.size();
        }
        districts.add(new IntList());
      }
    }
    boolean[] blocked = blockedFromOutside(selection, districtOf);
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      if (!blocked[vertex]) {
        districts.get(districtOf[graph.group(vertex)]).add(vertex);
      }
    }
    return districts.stream()
        .filter(district -> !district.isEmpty())
        .map(IntList::toArray)
        .toList();
  }

  private boolean[] blockedFromOutside(int[] selection, int[] districtOf) {
    boolean[] blocked = new boolean[graph.size()];
    for (int vertex : selection) {
      int district = districtOf[graph.group(vertex)];
      for (int neighbour : graph.neighbours(vertex)) {
        blocked[neighbour] |= districtOf[graph.group(neighbour)] != district;
      }
    }
    return blocked;
  }

  /** Cuts the groups into runs with equally many labels. One run wraps round to the start. */
  private static List<int[]> split(
      int[] groups, int parts, boolean[] labelled, SplittableRandom random) {
    if (parts < 2 || groups.length == 0) {
      return List.of(groups);
    }
    int labels = Indexes.filter(groups, group -> labelled[group]).length;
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

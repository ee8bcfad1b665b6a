package org.labelpack.solve.bands;

import java.util.Arrays;
import org.labelpack.collection.Bits;
import org.labelpack.collection.Indexes;
import org.labelpack.solve.graph.ConflictGraph;

/** The selection that the bands improve. Threads only read it while they solve bands. */
final class BandSelection {
  final ConflictGraph graph;

  /** Per vertex: its neighbours, as a row of {@link Bits}. */
  final long[][] rows;

  final long[] chosen;

  /** Per vertex: the weight to maximise, which has noise in the first pass of a restart. */
  final double[] weights;

  /** Per group: the weight of its label, or 0. */
  private final double[] earned;

  /** Per group: the last pass in which a stretch with a box of it grew heavier. */
  private final int[] lastGains;

  private int lastGain;
  private int pass;

  BandSelection(ConflictGraph graph, long[][] rows, double[] weights, int[] start) {
    this.graph = graph;
    this.rows = rows;
    this.weights = weights;
    chosen = Bits.of(graph.size(), start);
    earned = new double[graph.groupCount()];
    lastGains = new int[graph.groupCount()];
    for (int vertex : start) {
      earned[graph.group(vertex)] = weights[vertex];
    }
  }

  /** The selection in rising order. */
  int[] vertices() {
    return Bits.toArray(chosen);
  }

  /** By how much a box outweighs the label that its group has. */
  double gain(int vertex) {
    return weights[vertex] - earned[graph.group(vertex)];
  }

  /** The passes since a stretch with a box of this one's group grew heavier. */
  int idlePasses(int vertex) {
    return pass - lastGains[graph.group(vertex)];
  }

  /** The passes since any stretch grew heavier. */
  int idlePasses() {
    return pass - lastGain;
  }

  void endPass() {
    pass++;
  }

  /** Gives a stretch its new labels, unless they are lighter than its old ones. */
  void replace(Stretch stretch) {
    int[] labels = stretch.newLabels;
    double gain = gain(stretch.oldLabels, labels);
    if (gain < 0) {
      return;
    }
    for (int vertex : stretch.oldLabels) {
      Bits.remove(chosen, vertex);
      earned[graph.group(vertex)] = 0;
    }
    for (int vertex : labels) {
      Bits.add(chosen, vertex);
      earned[graph.group(vertex)] = weights[vertex];
    }
    if (gain > 0) {
      lastGain = pass;
      for (int vertex : stretch.vertices) {
        lastGains[graph.group(vertex)] = pass;
      }
    }
  }

  /** Sums group by group, so that rounding beside a heavy label cannot hide a light one's loss. */
  private double gain(int[] old, int[] labels) {
    int[] groups = new int[labels.length];
    double gain = 0;
    for (int i = 0; i < labels.length; i++) {
      groups[i] = graph.group(labels[i]);
      gain += gain(labels[i]);
    }
    Indexes.sort(groups);
    for (int label : old) {
      gain -= Arrays.binarySearch(groups, graph.group(label)) < 0 ? weights[label] : 0;
    }
    return gain;
  }
}

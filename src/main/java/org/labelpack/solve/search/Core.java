package org.labelpack.solve.search;

import org.labelpack.solve.bound.Prices;
import org.labelpack.solve.graph.Bits;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Indexes;
import org.labelpack.solve.graph.Packing;

/**
 * The part of a graph that is worth searching. A vertex whose prices are far above its weight is
 * seldom in a good selection, and such vertices have most of the conflicts.
 */
final class Core {
  /** The most that a vertex may lose, for the geometric mean of its weight and the typical one. */
  private static final double MAX_LOSS = 0.25;

  /** Without prices, a vertex's conflicts are compared with those of so many to either side. */
  private static final int NEARBY = 64;

  /** Makes a pull by conflicts about as strong as one by shares. */
  private static final double CROWD_PULL = 5;

  /**
   * A light vertex is pulled by at most so many times its weight, or that would count for nothing.
   */
  private static final double MAX_PULL = 4;

  final ConflictGraph graph;

  /** Per vertex: its number in the graph that it came from. */
  private final int[] vertices;

  /** Per vertex: how much it is liked, times the typical weight. */
  private final double[] pulls;

  /** All of a graph that has no prices. Vertices with few conflicts for their place are liked. */
  Core(ConflictGraph graph) {
    this.graph = graph;
    vertices = Indexes.all(graph.size());
    pulls = new double[graph.size()];
    double[] degreesBelow = new double[pulls.length + 1];
    for (int vertex = 0; vertex < pulls.length; vertex++) {
      degreesBelow[vertex + 1] = degreesBelow[vertex] + 1 + Bits.countRow(graph.originRow(vertex));
    }
    double typical = typicalWeight(graph);
    for (int vertex = 0; vertex < pulls.length; vertex++) {
      int start = Math.max(0, vertex - NEARBY);
      int end = Math.min(pulls.length, vertex + NEARBY);
      double usual = (degreesBelow[end] - degreesBelow[start]) / (end - start);
      double degree = degreesBelow[vertex + 1] - degreesBelow[vertex];
      pulls[vertex] = pull(vertex, typical, CROWD_PULL * usual / (usual + degree));
    }
  }

  /** The cheap vertices, and those of a selection. */
  Core(Prices prices, int[] selection) {
    ConflictGraph whole = prices.graph();
    double typical = typicalWeight(whole);
    boolean[] kept = Indexes.flags(whole.size(), selection);
    for (int vertex = 0; vertex < kept.length; vertex++) {
      kept[vertex] |= prices.loss(vertex) < MAX_LOSS * Math.sqrt(whole.weight(vertex) * typical);
    }
    vertices = Indexes.where(kept);
    graph = whole.induced(vertices);
    pulls = new double[vertices.length];
    for (int i = 0; i < pulls.length; i++) {
      pulls[i] = pull(i, typical, Math.min(1, prices.share(vertices[i])));
    }
  }

  /** The weights, raised for the vertices that are liked. */
  double[] guide(double bias) {
    double[] guide = graph.weights();
    for (int vertex = 0; vertex < guide.length; vertex++) {
      guide[vertex] += bias * pulls[vertex];
    }
    return guide;
  }

  /** A greedy selection that takes the largest shares first. */
  int[] rounded() {
    return new Packing(graph).fill(Indexes.falling(pulls.length, i -> pulls[i])).vertices();
  }

  /** A selection that lies in the core, in the core's numbers. */
  int[] project(int[] selection) {
    return Indexes.positions(vertices, selection);
  }

  /** A selection in the core, in the numbers of the graph that it came from. */
  int[] lift(int[] selection) {
    return Indexes.pick(vertices, selection);
  }

  private double pull(int vertex, double typical, double liking) {
    return Math.min(typical, MAX_PULL * graph.weight(vertex)) * liking;
  }

  private static double typicalWeight(ConflictGraph graph) {
    return graph.size() == 0 ? 0 : graph.risingGroupWeights()[graph.groupCount() / 2];
  }
}

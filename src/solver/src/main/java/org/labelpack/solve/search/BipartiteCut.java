package org.labelpack.solve.search;

import java.util.Arrays;
import org.labelpack.collection.IntList;

/** The heaviest independent set of a bipartite graph, by Dinic's maximum flow. Used once. */
final class BipartiteCut {
  private static final int UNREACHED = -1;

  /** The nodes below this number are on the sink's side, the rest on the source's. */
  private final int sinkCount;

  /** Per node: its weight, less the flow through it. */
  private final double[] spare;

  /** The edges at node i are in {@link #edges} from {@code starts[i]} to {@code starts[i + 1]}. */
  private final int[] starts;

  private final int[] edges;

  /** Per edge: its two nodes, combined by exclusive or. */
  private final int[] ends;

  private final double[] flows;
  private final int[] depths;
  private final int[] nextEdge;
  private final IntList path = new IntList();

  /** Edge i joins {@code tails[i]} on the source's side to {@code heads[i]} on the sink's. */
  BipartiteCut(double[] weights, int sinkCount, IntList tails, IntList heads) {
    this.sinkCount = sinkCount;
    spare = weights;
    ends = new int[tails.size()];
    starts = new int[weights.length + 1];
    for (int edge = 0; edge < ends.length; edge++) {
      ends[edge] = tails.get(edge) ^ heads.get(edge);
      starts[tails.get(edge)]++;
      starts[heads.get(edge)]++;
    }
    for (int node = 0; node < weights.length; node++) {
      starts[node + 1] += starts[node];
    }
    edges = new int[2 * ends.length];
    for (int edge = 0; edge < ends.length; edge++) {
      edges[--starts[tails.get(edge)]] = edge;
      edges[--starts[heads.get(edge)]] = edge;
    }
    flows = new double[ends.length];
    depths = new int[weights.length];
    nextEdge = new int[weights.length];
  }

  /** Flags the nodes of the set. Ties go to the sink's side. */
  boolean[] heaviestIndependentSet() {
    while (layer()) {
      System.arraycopy(starts, 0, nextEdge, 0, nextEdge.length);
      for (int node = sinkCount; node < spare.length; node++) {
        while (depths[node] == 0 && spare[node] > 0) {
          augment(node);
        }
      }
    }
    boolean[] kept = new boolean[spare.length];
    for (int node = 0; node < kept.length; node++) {
      kept[node] = (node < sinkCount) == (depths[node] == UNREACHED);
    }
    return kept;
  }

  /** Numbers the nodes that more flow can reach, and tells whether some of it can leave. */
  private boolean layer() {
    Arrays.fill(depths, UNREACHED);
    IntList queue = new IntList();
    for (int node = sinkCount; node < spare.length; node++) {
      if (spare[node] > 0) {
        depths[node] = 0;
        queue.add(node);
      }
    }
    boolean reachesSink = false;
    for (int head = 0; head < queue.size(); head++) {
      int node = queue.get(head);
      reachesSink |= isSink(node);
      for (int i = starts[node]; i < starts[node + 1]; i++) {
        int other = ends[edges[i]] ^ node;
        if (depths[other] == UNREACHED && isOpen(node, edges[i])) {
          depths[other] = depths[node] + 1;
          queue.add(other);
        }
      }
    }
    return reachesSink;
  }

  /** Sends flow along one path from the source, or takes the source out of this round. */
  private void augment(int source) {
    path.clear();
    int node = source;
    while (!isSink(node)) {
      if (nextEdge[node] == starts[node + 1]) {
        depths[node] = UNREACHED;
        if (path.isEmpty()) {
          return;
        }
        node ^= ends[path.removeLast()];
        continue;
      }
      int edge = edges[nextEdge[node]];
      if (depths[ends[edge] ^ node] == depths[node] + 1 && isOpen(node, edge)) {
        path.add(edge);
        node ^= ends[edge];
      } else {
        nextEdge[node]++;
      }
    }
    double amount = Math.min(spare[source], spare[node]);
    for (int step = 1; step < path.size(); step += 2) {
      amount = Math.min(amount, flows[path.get(step)]);
    }
    for (int step = 0; step < path.size(); step++) {
      flows[path.get(step)] += step % 2 == 0 ? amount : -amount;
    }
    spare[source] -= amount;
    spare[node] -= amount;
  }

  private boolean isSink(int node) {
    return node < sinkCount && spare[node] > 0;
  }

  private boolean isOpen(int from, int edge) {
    return from >= sinkCount || flows[edge] > 0;
  }
}

package org.labelpack.solve.search;

import org.labelpack.collection.Indexes;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Packing;

/**
 * Finds a heavy selection under a cap on the number of labels, by Lagrangian relaxation: each label
 * is charged a price, and bisection finds the price at which an uncapped search meets the cap.
 */
public final class CapSearch {
  private static final int STEPS = 8;

  private final ConflictGraph graph;
  private final int maxLabels;
  private final int[] heaviestFirst;
  private int[] best;
  private double price;

  /** Runs the search. The start is a heavy selection of more than {@code maxLabels} vertices. */
  public CapSearch(ConflictGraph graph, int[] start, int maxLabels, Search search) {
    this.graph = graph;
    this.maxLabels = maxLabels;
    heaviestFirst = graph.heaviestFirst();
    best = fit(start);
    double low = 0;
    double high = graph.risingGroupWeights()[graph.groupCount() - maxLabels];
    int[] current = start;
    for (int step = 0; step < STEPS; step++) {
      price = (low + high) / 2;
      ConflictGraph charged = charged();
      Search brief = search.step(2.0 / STEPS, 1.0 / (STEPS - step));
      current =
          graph.vertices(
              charged.candidates(
                  brief.reduceAndImprove(charged, charged.vertices(graph.candidates(current)))));
      int[] fitted = fit(current);
      best = graph.weight(fitted) > graph.weight(best) ? fitted : best;
      if (current.length == maxLabels) {
        break;
      } else if (current.length > maxLabels) {
        low = price;
      } else {
        high = price;
      }
    }
  }

  /** The vertices of the best selection found. */
  public int[] selection() {
    return best;
  }

  /** The last price tried. */
  public double price() {
    return price;
  }

  /**
   * The vertices that are worth more than the price, with the price taken off. No capped selection
   * outweighs this graph's optimum plus the price times the cap.
   */
  public ConflictGraph charged() {
    int[] worthIt = Indexes.where(graph.size(), vertex -> graph.weight(vertex) > price);
    return graph.induced(worthIt).withWeights(i -> graph.weight(worthIt[i]) - price);
  }

  /** Keeps the heaviest labels of a selection, and tops them up if they are too few. */
  private int[] fit(int[] selection) {
    int[] sorted = Indexes.sortedFalling(selection, graph::weight);
    return new Packing(graph).fill(sorted, maxLabels).fill(heaviestFirst, maxLabels).vertices();
  }
}

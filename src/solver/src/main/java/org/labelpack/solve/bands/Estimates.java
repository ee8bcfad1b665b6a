package org.labelpack.solve.bands;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.labelpack.collection.Bits;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * Estimates what the boxes ahead of the sweep line will earn, so that a full table of {@link
 * States} can keep the most promising. Not in the paper. It changes nothing while all states fit.
 *
 * <p>A free box is worth its weight times its chance of being chosen. But a label that is far
 * heavier than the unplaced ones is almost sure to stay, so its excess weight counts in full until
 * its last position is excluded. Otherwise only the states that place it early would be kept.
 */
final class Estimates {
  /** A box's chance of being chosen is this, divided by one more than its number of neighbours. */
  private static final double CHANCE = 2.5;

  /** Where the relaxation's shares are known, they make up this much of the chance. */
  private static final double TRUST_IN_SHARES = 0.9;

  /** A label is heavy if it weighs this many times the mean gain of the boxes that would gain. */
  private static final double HEAVY = 2;

  /** Ties are broken by up to this share of the lightest weight. */
  private static final double TIE = 1e-6;

  /** Per box: its weight, with ties broken by chance so that labels drift between passes. */
  final double[] revenues;

  /** Per box: what it is expected to earn while it is free, without a heavy label's excess. */
  final double[] worths;

  /** Per box: the excess of its label, if that is heavy. */
  final double[] excesses;

  /** Per box: all positions of a heavy label, in rising order, if this is its last; else empty. */
  final int[][] heavyPositions;

  /**
   * Estimates for one stretch.
   *
   * @param shares per vertex of the graph, or empty
   * @param members the stretch's vertices as a set
   * @param boxOf per vertex of the stretch: its box
   */
  Estimates(
      Stretch stretch, double[] shares, long[] members, int[] boxOf, SplittableRandom random) {
    BandSelection labels = stretch.labels;
    revenues = new double[stretch.size()];
    worths = new double[stretch.size()];
    excesses = new double[stretch.size()];
    heavyPositions = new int[stretch.size()][];
    Arrays.fill(heavyPositions, new int[0]);
    double lightest = Double.POSITIVE_INFINITY;
    double gains = 0;
    int wanting = 0;
    for (int vertex : stretch.vertices) {
      lightest = labels.weights[vertex] < lightest ? labels.weights[vertex] : lightest;
      if (labels.gain(vertex) > 0) {
        gains += labels.gain(vertex);
        wanting++;
      }
    }
    double limit = wanting == 0 ? Double.POSITIVE_INFINITY : HEAVY * gains / wanting;
    for (int label : stretch.oldLabels) {
      if (labels.weights[label] > limit) {
        addHeavy(labels, labels.graph.group(label), limit, members, boxOf);
      }
    }
    for (int box = 0; box < stretch.size(); box++) {
      int vertex = stretch.vertices[box];
      double share = shares.length == 0 ? 0 : shares[vertex];
      double chance = CHANCE / (1 + Bits.countCommon(members, labels.rows[vertex]));
      chance += shares.length == 0 ? 0 : TRUST_IN_SHARES * (share - chance);
      worths[box] = chance * (labels.weights[vertex] - excesses[box]);
      revenues[box] = labels.weights[vertex] + TIE * lightest * (random.nextDouble() + share);
    }
  }

  private void addHeavy(
      BandSelection labels, int group, double limit, long[] members, int[] boxOf) {
    ConflictGraph graph = labels.graph;
    IntList boxes = new IntList();
    double lightest = Double.POSITIVE_INFINITY;
    for (int vertex = graph.groupStart(group); vertex < graph.groupEnd(group); vertex++) {
      if (Bits.has(members, vertex) && labels.weights[vertex] > limit) {
        boxes.add(boxOf[vertex]);
        lightest = Math.min(lightest, labels.weights[vertex]);
      }
    }
    int[] positions = boxes.toArray();
    Indexes.sort(positions);
    for (int box : positions) {
      excesses[box] = lightest - limit;
    }
    heavyPositions[positions[positions.length - 1]] = positions;
  }
}

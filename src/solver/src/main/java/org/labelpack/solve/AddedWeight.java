package org.labelpack.solve;

import java.io.Serializable;

/**
 * The weight over greedy's that each step of the solver added. With priorities, a step may give up
 * weight for a label of higher priority, so a figure can be negative.
 *
 * @param bands the rectangle scheme: Baker's layers and the dynamic program
 * @param windows branch and bound on a linear relaxation, which branches on the paper's types. It
 *     chooses labels only where the whole problem is one window, to keep the promise for k and ε.
 * @param annealing simulated annealing
 * @param other the reductions, filling free room, and the search under a cap on the number of
 *     labels
 */
public record AddedWeight(double bands, double windows, double annealing, double other)
    implements Serializable {
  /** Nothing over greedy's weight. */
  public static final AddedWeight NONE = new AddedWeight(0, 0, 0, 0);

  /** The solution's weight minus greedy's. */
  public double total() {
    return bands + windows + annealing + other;
  }

  /** The figures of two maps together. */
  public AddedWeight plus(AddedWeight more) {
    return new AddedWeight(
        bands + more.bands, windows + more.windows, annealing + more.annealing, other + more.other);
  }
}

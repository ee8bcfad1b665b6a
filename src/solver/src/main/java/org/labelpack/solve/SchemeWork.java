package org.labelpack.solve;

import java.io.Serializable;

/**
 * What the rectangle scheme did. The four counts are of windows: pieces of the map that went to
 * branch and bound on a linear relaxation, to tighten the proof at the best effort.
 *
 * @param windows how many there were
 * @param proved how many were solved before their budget ran out
 * @param guessed how many needed combinatorial types to be guessed, as the first bound was too weak
 * @param programmed how many needed the dynamic program over a tree decomposition
 * @param addedWeight the weight over greedy's that the bands added, as in {@link AddedWeight}
 */
public record SchemeWork(
    long windows, long proved, long guessed, long programmed, double addedWeight)
    implements Serializable {
  /** No work at all. */
  public static final SchemeWork NONE = new SchemeWork(0, 0, 0, 0, 0);

  /** The work on two maps together. */
  public SchemeWork plus(SchemeWork other) {
    return new SchemeWork(
        windows + other.windows,
        proved + other.proved,
        guessed + other.guessed,
        programmed + other.programmed,
        addedWeight + other.addedWeight);
  }
}

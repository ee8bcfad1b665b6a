package org.labelpack.solve;

import java.io.Serializable;

/**
 * What the rectangle scheme did. The four counts are of windows: pieces of the map that went to
 * branch and bound on a linear relaxation, to tighten the proof at the best effort.
 *
 * @param windows how many there were
 * @param proved how many were solved before their budget ran out
 * @param guessed how many the first bound did not settle, so that types were guessed
 * @param programmed in how many a guess went on to the constraint problem and the tree program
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

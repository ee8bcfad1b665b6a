package org.labelpack.solve;

import java.io.Serializable;

/**
 * What the rectangle scheme did on the windows of a map.
 *
 * @param windows how many it was given
 * @param proved on how many it reached its guarantee before its budget ran out
 * @param guessed how many its first bound did not settle, so that it guessed combinatorial types
 * @param programmed in how many a guess went on to the constraint problem and the tree program
 * @param addedWeight the weight that it added. Under a cap on the number of labels, this speaks of
 *     the search before the cap is applied.
 */
public record SchemeWork(
    long windows, long proved, long guessed, long programmed, double addedWeight)
    implements Serializable {
  /** No window at all. */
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

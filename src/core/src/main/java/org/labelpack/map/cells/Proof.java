package org.labelpack.map.cells;

import java.io.Serializable;
import org.labelpack.solve.AddedWeight;
import org.labelpack.solve.SchemeWork;

/**
 * What the solver showed about some slots, and which of its steps did the work.
 *
 * @param upperBound no choice among them weighs more
 */
public record Proof(
    double upperBound, boolean guaranteeReached, SchemeWork schemeWork, AddedWeight addedBy)
    implements Serializable {
  /** The proof about no slots. */
  public static final Proof EMPTY = new Proof(0, true, SchemeWork.NONE, AddedWeight.NONE);

  /**
   * The proof with a bound that was found apart from the labels, and so says nothing about the
   * approximation scheme's guarantee.
   */
  public Proof withBound(double bound) {
    return new Proof(bound, false, schemeWork, addedBy);
  }

  /** The same proof, with the work on other slots counted too. */
  public Proof withWorkOf(Proof other) {
    SchemeWork work = schemeWork.plus(other.schemeWork);
    return new Proof(upperBound, guaranteeReached, work, addedBy.plus(other.addedBy));
  }

  /** The same proof, with no weight credited to any step, as after a cap has removed labels. */
  public Proof withoutCredit() {
    return new Proof(upperBound, guaranteeReached, schemeWork, AddedWeight.NONE);
  }
}

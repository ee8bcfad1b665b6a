package org.labelpack.map.cells;

import java.io.Serializable;
import org.labelpack.solve.SchemeWork;

/**
 * What the solver showed about some sites.
 *
 * @param upperBound no choice among them weighs more
 */
public record Proof(double upperBound, boolean guaranteeReached, SchemeWork schemeWork)
    implements Serializable {
  /** About no site at all. */
  public static final Proof EMPTY = new Proof(0, true, SchemeWork.NONE);

  /** A bound that was found apart from the labels, and so says nothing of the scheme's promise. */
  public Proof withBound(double bound) {
    return new Proof(bound, false, schemeWork);
  }
}

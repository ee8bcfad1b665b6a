package org.labelpack.solve;

import java.util.function.IntPredicate;
import org.labelpack.solve.search.Credit;
import org.labelpack.solve.search.Credit.CreditedStep;

/** Chosen candidates, no two in conflict, with what has been proven about them. Immutable. */
public final class Solution {
  private final int[] chosen;
  private final double weight;
  private final double upperBound;
  private final boolean guaranteeReached;
  private final SchemeWork schemeWork;
  private final Credit credit;

  Solution(
      int[] chosen,
      double weight,
      double upperBound,
      boolean guaranteeReached,
      SchemeWork schemeWork,
      Credit credit) {
    if (!(upperBound >= weight - Math.ulp(weight) * 4 * (chosen.length + 1))) {
      throw new IllegalStateException(
          "the bound %s is below the weight %s, which is a bug in Labelpack; please report it"
              .formatted(upperBound, weight));
    }
    this.chosen = chosen;
    this.weight = weight;
    this.upperBound = Math.max(weight, upperBound);
    this.guaranteeReached = guaranteeReached;
    this.schemeWork = schemeWork;
    this.credit = credit;
  }

  /** The candidates' numbers in rising order. */
  public int[] chosen() {
    return chosen.clone();
  }

  /** Their total weight. */
  public double weight() {
    return weight;
  }

  /**
   * An upper bound on the weight of any selection. Under a cap on the number of labels, and for the
   * segment scheme with its cap of k, it covers only selections within the cap.
   */
  public double upperBound() {
    return upperBound;
  }

  /**
   * Whether the weight is proven to be at least (1−ε) times that of the best selection of at most k
   * candidates. False when a budget or a time limit stopped the proof.
   */
  public boolean guaranteeReached() {
    return guaranteeReached;
  }

  /** What the rectangle scheme did. */
  public SchemeWork schemeWork() {
    return schemeWork;
  }

  /** The weight over greedy's that each step added. */
  public AddedWeight addedBy() {
    return addedBy(group -> true);
  }

  /** As {@link #addedBy()}, but counts only the groups that pass a test. */
  public AddedWeight addedBy(IntPredicate groups) {
    double bands = credit.of(CreditedStep.BANDS, groups);
    double windows = credit.of(CreditedStep.WINDOWS, groups);
    double annealing = credit.of(CreditedStep.ANNEALING, groups);
    double other = credit.of(CreditedStep.ALL, groups) - bands - windows - annealing;
    return new AddedWeight(bands, windows, annealing, other);
  }
}

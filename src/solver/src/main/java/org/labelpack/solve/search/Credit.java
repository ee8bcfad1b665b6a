package org.labelpack.solve.search;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.labelpack.solve.problem.Problem;

/** Counts the weight that each step of a search added to each group. Not thread-safe. */
public final class Credit {
  /** The steps that are credited. */
  public enum CreditedStep {
    BANDS,
    WINDOWS,
    ANNEALING,
    /** All steps together, from greedy's selection to the result. */
    ALL
  }

  private final Problem problem;
  private final Map<CreditedStep, double[]> added = new EnumMap<>(CreditedStep.class);

  public Credit(Problem problem) {
    this.problem = problem;
  }

  /** Credits a step with the change from one selection of candidates to another. */
  public void add(CreditedStep step, int[] before, int[] after) {
    double[] groups = added.computeIfAbsent(step, key -> new double[problem.groupCount()]);
    for (int candidate : before) {
      groups[problem.group(candidate)] -= problem.weight(candidate);
    }
    for (int candidate : after) {
      groups[problem.group(candidate)] += problem.weight(candidate);
    }
  }

  /** Forgets the steps so far, whose selection has been thrown away. */
  public void clear() {
    added.clear();
  }

  /**
   * The weight that a step added to the groups that pass a test. A lower priority may lose what a
   * higher one gained, so the figures are scaled down if together they exceed the final gain.
   */
  public double of(CreditedStep step, IntPredicate counted) {
    double searched =
        sum(CreditedStep.BANDS) + sum(CreditedStep.WINDOWS) + sum(CreditedStep.ANNEALING);
    double remaining = Math.max(0, sum(CreditedStep.ALL));
    return sum(step, counted)
        * (step == CreditedStep.ALL || searched <= remaining ? 1 : remaining / searched);
  }

  private double sum(CreditedStep step) {
    return sum(step, group -> true);
  }

  private double sum(CreditedStep step, IntPredicate counted) {
    double[] groups = added.getOrDefault(step, new double[0]);
    double sum = 0;
    for (int group = 0; group < groups.length; group++) {
      sum += counted.test(group) ? groups[group] : 0;
    }
    return sum;
  }
}

package org.labelpack.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.labelpack.collection.Indexes;
import org.labelpack.concurrent.Budget;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.search.Credit;
import org.labelpack.solve.search.Nudging;
import org.labelpack.solve.search.Settling;
import org.labelpack.solve.search.Thinning;
import org.labelpack.solve.window.WindowCount;

/** The state of one call: the indexed problem, the effort plan, the threads and the clock. */
final class Job implements AutoCloseable {
  final SolveOptions options;
  final Deadline deadline;
  final Groups groups;
  final EffortPlan plan;
  final Workers workers;
  final Credit credit;
  final WindowCount windows = new WindowCount();
  private final int[] start;
  private final double[] risingWeights;
  private final boolean hasWholeWeights;

  Job(Problem problem, SolveOptions options) {
    this(problem, options, new int[0]);
  }

  /** The start is a selection without conflicts, which greedy completes. */
  Job(Problem problem, SolveOptions options, int[] start) {
    this.options = options;
    this.start = start.clone();
    deadline = new Deadline(options.timeLimitSeconds(), options.cancellation());
    groups = new Groups(problem);
    credit = new Credit(problem);
    plan = new EffortPlan(options, problem);
    double[] weights = new double[problem.groupCount()];
    Arrays.setAll(weights, groups::weight);
    risingWeights = Indexes.sorted(weights);
    hasWholeWeights =
        IntStream.range(0, problem.size())
            .allMatch(one -> problem.weight(one) == Math.rint(problem.weight(one)));
    workers = new Workers(options.threads());
  }

  int[] greedy(int maxLabels) {
    deadline.checkCancelled();
    return hasStart()
        ? Settling.settle(groups, start, maxLabels)
        : Settling.greedy(groups, maxLabels);
  }

  boolean hasStart() {
    return start.length > 0;
  }

  /** {@link Nudging} cannot limit the number of labels, so greedy is used if it places too many. */
  int[] quick() {
    int cap = options.maxLabels();
    int[] found = Nudging.search(groups, deadline);
    return found.length > cap ? greedy(cap) : Settling.settle(groups, found, cap);
  }

  /** Flags the candidates that are to be searched. */
  boolean[] thin() {
    return Thinning.keep(groups, plan.maxConflicts());
  }

  /** A bound on the uncapped optimum, for the algorithms that build no kernel of their own. */
  double bound() {
    try {
      return options.tightBound()
          ? new Kernel(this, thin(), deadline).bound(deadline)
          : Double.POSITIVE_INFINITY;
    } catch (Budget.Exhausted e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** The total weight of the {@code count} heaviest groups. */
  double topWeight(int count) {
    double sum = 0;
    for (int i = Math.max(0, risingWeights.length - count); i < risingWeights.length; i++) {
      sum += risingWeights[i];
    }
    return sum;
  }

  /** Tightens the bound by the cap, rounds it safely, and sees whether it proves the guarantee. */
  Solution solution(int[] chosen, double bound, int cap, boolean guaranteed) {
    double safe = rounded(Math.min(bound, topWeight(cap)));
    double weight = groups.weightOf(chosen);
    double optimum =
        Math.min(cap >= options.k() ? safe : Double.POSITIVE_INFINITY, topWeight(options.k()));
    boolean reached = guaranteed || weight >= (1 - options.epsilon()) * optimum;
    SchemeWork work =
        new SchemeWork(
            windows.all.sum(),
            windows.proved.sum(),
            windows.guessed.sum(),
            windows.programmed.sum(),
            credit.of(Credit.CreditedStep.BANDS, group -> true));
    return new Solution(chosen, weight, safe, reached, work, credit);
  }

  /** Raises a bound to cover rounding errors, and floors it if all weights are integers. */
  double rounded(double bound) {
    double safe = bound + Math.ulp(bound) * 4 * (risingWeights.length + 4);
    return hasWholeWeights ? Math.floor(safe) : safe;
  }

  @Override
  public void close() {
    workers.close();
  }
}

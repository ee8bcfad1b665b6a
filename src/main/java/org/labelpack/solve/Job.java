package org.labelpack.solve;

import java.util.stream.IntStream;
import org.labelpack.solve.graph.Budget;
import org.labelpack.solve.graph.Deadline;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.graph.Workers;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.search.Settling;

/**
 * What every algorithm needs for one call: the indexed problem, the plan, the threads, the clock.
 */
final class Job implements AutoCloseable {
  final SolveOptions options;
  final Deadline deadline;
  final Groups groups;
  final EffortPlan plan;
  final Workers workers;

  Job(Problem problem, SolveOptions options) {
    this.options = options;
    deadline = new Deadline(options.timeLimitSeconds(), options.cancellation());
    groups = new Groups(problem);
    plan = EffortPlan.of(options.effort(), problem.groupCount(), options.timeLimitSeconds());
    workers = new Workers(options.threads());
  }

  int[] greedy(int maxLabels) {
    deadline.checkCancelled();
    return Settling.greedy(groups, maxLabels);
  }

  /** A bound on the uncapped optimum, for the algorithms that build no kernel of their own. */
  double bound() {
    try {
      return options.tightBound()
          ? new Kernel(this, new int[0], deadline).bound(deadline).total()
          : Double.POSITIVE_INFINITY;
    } catch (Budget.Exhausted e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** The weight of so many of the heaviest groups. */
  double topWeight(int count) {
    return -IntStream.range(0, groups.problem().groupCount())
            .mapToDouble(group -> -groups.weight(group))
            .sorted()
            .limit(count)
            .sum()
        + 0.0;
  }

  /** Tightens the bound by the cap, rounds it safely, and sees whether it proves the guarantee. */
  Solution solution(int[] chosen, double bound, int cap, boolean guaranteed) {
    Problem problem = groups.problem();
    double safe = Math.min(bound, topWeight(cap));
    safe += Math.ulp(safe) * 4 * (problem.groupCount() + 4);
    if (IntStream.range(0, problem.size()).allMatch(candidate -> problem.weight(candidate) % 1 == 0)
        || problem.size() == 0) {
      safe = Math.floor(safe);
    }
    double weight = groups.weightOf(chosen);
    double optimum =
        Math.min(cap >= options.k() ? safe : Double.POSITIVE_INFINITY, topWeight(options.k()));
    return new Solution(
        chosen, weight, safe, guaranteed || weight >= (1 - options.epsilon()) * optimum);
  }

  @Override
  public void close() {
    workers.close();
  }
}

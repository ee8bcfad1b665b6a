package org.labelpack.solve;

import java.util.function.Predicate;
import org.labelpack.concurrent.Budget;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.DenseGraph;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.rectangles.RectangleSearch;
import org.labelpack.solve.scheme.SchemeRun;
import org.labelpack.solve.search.Credit;
import org.labelpack.solve.search.Settling;
import org.labelpack.solve.segments.SegmentSearch;

/** Runs one of the paper's schemes on a whole problem. */
final class Schemes {
  private Schemes() {}

  static Solution rectangles(Job job) {
    if (job.groups.hasPriorities()) {
      throw new IllegalArgumentException(
          "the rectangle scheme alone knows no priorities; use Solver, which runs it on bands");
    }
    int cap = Integer.MAX_VALUE;
    return guarantee(job, job.solution(job.greedy(cap), job.bound(), cap, false));
  }

  /**
   * Runs the rectangle scheme on the whole problem, unless the solution's bounds already prove the
   * guarantee. It does not run with priorities or a cap, as those matter more than the guarantee.
   */
  static Solution guarantee(Job job, Solution start) {
    int cap = job.options.maxLabels();
    if (start.guaranteeReached()
        || job.groups.hasPriorities()
        || cap != Integer.MAX_VALUE
        || job.groups.problem().size() > DenseGraph.MAX_SIZE) {
      return start;
    }
    double epsilon = job.options.epsilon();
    SchemeOutcome outcome =
        run(
            job,
            start.chosen(),
            job.options.k(),
            epsilon,
            run -> RectangleSearch.search(run, epsilon, !job.plan.isSchemeAlone()));
    int[] settled = Settling.settle(job.groups, outcome.chosen, cap);
    job.credit.add(Credit.CreditedStep.WINDOWS, start.chosen(), outcome.chosen);
    job.credit.add(Credit.CreditedStep.ALL, start.chosen(), settled);
    boolean isExhaustive = outcome.reached && job.groups.problem().groupCount() <= job.options.k();
    double bound = isExhaustive ? job.groups.weightOf(settled) / (1 - epsilon) : Double.MAX_VALUE;
    return job.solution(settled, Math.min(start.upperBound(), bound), cap, outcome.reached);
  }

  /** Runs the exact algorithm if epsilon is 0. */
  static Solution segments(Job job, double epsilon) {
    checkSegments(job.groups);
    int k = Math.min(job.options.k(), job.options.maxLabels());
    SchemeOutcome outcome =
        run(
            job,
            job.greedy(k),
            k,
            epsilon,
            run ->
                epsilon == 0 ? SegmentSearch.exact(run) : SegmentSearch.approximate(run, epsilon));
    double weight = job.groups.weightOf(outcome.chosen);
    Solution bounded =
        job.solution(
            outcome.chosen, outcome.reached ? weight / (1 - epsilon) : job.bound(), k, false);
    return new Solution(
        outcome.chosen, weight, bounded.upperBound(), outcome.reached, SchemeWork.NONE, job.credit);
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record SchemeOutcome(int[] chosen, boolean reached) {}

  private static SchemeOutcome run(
      Job job, int[] start, int k, double epsilon, Predicate<SchemeRun> scheme) {
    // This test needs no conflict graph, which might not fit into memory on a crowded map.
    if (job.groups.weightOf(start) >= (1 - epsilon) * job.topWeight(k)) {
      return new SchemeOutcome(start, true);
    }
    try {
      ConflictGraph graph =
          ConflictGraph.of(job.groups, candidate -> true, job.workers, job.deadline);
      SchemeRun run =
          new SchemeRun(graph, k, true, new Budget(job.plan.schemeSteps(), job.deadline));
      run.offer(graph.vertices(start));
      boolean reached = scheme.test(run);
      return new SchemeOutcome(graph.candidates(run.best()), reached);
    } catch (Budget.Exhausted e) {
      return new SchemeOutcome(start, false);
    }
  }

  private static void checkSegments(Groups groups) {
    Problem problem = groups.problem();
    if (groups.hasPriorities()) {
      throw new IllegalArgumentException(
          "the segment scheme knows no priorities; use the auto solver");
    }
    for (int candidate = 0; candidate < problem.size(); candidate++) {
      Box box = problem.box(candidate);
      int group = problem.group(candidate);
      if ((box.width() > 0 && box.height() > 0)
          || !problem.isPlain(candidate)
          || problem.symbol(group).isPresent()) {
        throw new IllegalArgumentException(
            "candidate "
                + candidate
                + " is not a plain horizontal or vertical segment; use the auto solver");
      }
      if (groups.members(group).length > 1) {
        throw new IllegalArgumentException(
            "candidate "
                + candidate
                + " shares its group, which the segment scheme cannot take; use the auto solver");
      }
    }
  }
}

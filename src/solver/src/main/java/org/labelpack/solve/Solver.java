package org.labelpack.solve;

import java.util.concurrent.CancellationException;
import org.labelpack.solve.problem.Problem;

/**
 * Chooses a heavy set of candidates without conflicts, and bounds the best possible weight.
 *
 * <p>With the default algorithm and with {@link Algorithm#PAS}, the result is never lighter than
 * greedy's, no free candidate could be added, and no group has a better position free. With
 * priorities, no group is left out where removing only groups of lower priority would make room,
 * and the comparison with greedy goes level by level. Without a time limit, the same problem and
 * seed give the same result on any machine and any number of threads. Thread-safe.
 */
public final class Solver {
  private Solver() {}

  /** Solves with {@link SolveOptions#defaults}. */
  public static Solution solve(Problem problem) {
    return solve(problem, SolveOptions.defaults());
  }

  /**
   * Solves a problem.
   *
   * @throws IllegalArgumentException if the algorithm cannot take this problem or these options
   * @throws CancellationException if the options' cancellation came true
   */
  public static Solution solve(Problem problem, SolveOptions options) {
    try (Job job = new Job(problem, options)) {
      return switch (options.algorithm()) {
        case AUTO, PAS -> new MapSolver(job).solve();
        case SEGMENTS -> Schemes.segments(job, options.epsilon());
        case QUICK -> job.solution(job.quick(), job.bound(), options.maxLabels(), false);
        case GREEDY ->
            job.solution(job.greedy(options.maxLabels()), job.bound(), options.maxLabels(), false);
      };
    }
  }

  /** An upper bound on the weight of any selection. The effort decides how tight it is. */
  public static double upperBound(Problem problem, SolveOptions options) {
    try (Job job = new Job(problem, options)) {
      return job.solution(new int[0], job.bound(), options.maxLabels(), false).upperBound();
    }
  }
}

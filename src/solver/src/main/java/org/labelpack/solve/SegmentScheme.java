package org.labelpack.solve;

import org.labelpack.solve.problem.Problem;

/**
 * The algorithms for axis-parallel segments of Cslovjecsek, Pilipczuk and Węgrzycki. Both return at
 * most k segments, no two of which touch.
 *
 * <p>Every box must have no width or no height, be alone in its group, and have no symbol or
 * further outline. Both stop at a budget, and {@link Solution#guaranteeReached} tells whether they
 * finished.
 */
public final class SegmentScheme {
  private SegmentScheme() {}

  /** Finds the heaviest selection. With W distinct weights it takes (kW)^O(k²)·n^O(1) at worst. */
  public static Solution exact(Problem problem, int k) {
    return exact(problem, SolveOptions.defaults().withK(k));
  }

  /** As {@link #exact(Problem, int)}, with the options' k, effort, time limit and cancellation. */
  public static Solution exact(Problem problem, SolveOptions options) {
    try (Job job = new Job(problem, options)) {
      return Schemes.segments(job, 0);
    }
  }

  /** Finds a selection within (1−ε) of the heaviest, for any weights and 0 &lt; ε &lt; 1. */
  public static Solution solve(Problem problem, int k, double epsilon) {
    return Solver.solve(
        problem,
        SolveOptions.defaults().withAlgorithm(Algorithm.SEGMENTS).withK(k).withEpsilon(epsilon));
  }
}

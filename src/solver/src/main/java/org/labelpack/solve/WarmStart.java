package org.labelpack.solve;

import org.labelpack.solve.problem.Problem;

/** Solves a problem from a selection that another placer has made. Not part of the public API. */
public final class WarmStart {
  private WarmStart() {}

  /**
   * Improves on the start with {@link Algorithm#AUTO} or {@link Algorithm#PAS}. The result is at
   * least as heavy at the highest priority at which the two differ.
   *
   * @param start candidates without conflicts
   */
  public static Solution solve(Problem problem, int[] start, SolveOptions options) {
    if (options.algorithm() != Algorithm.AUTO && options.algorithm() != Algorithm.PAS) {
      throw new IllegalArgumentException(options.algorithm() + " cannot take a start");
    } else if (start.length > options.maxLabels()) {
      throw new IllegalArgumentException("the start has more labels than max-labels allows");
    }
    try (Job job = new Job(problem, options, start)) {
      return new MapSolver(job).solve();
    }
  }
}

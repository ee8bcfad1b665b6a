package org.labelpack.solve;

import org.labelpack.solve.problem.Problem;

/**
 * The parameterized approximation scheme for rectangles of Cslovjecsek, Pilipczuk and Węgrzycki.
 *
 * <p>Let opt_k be the greatest weight of at most k disjoint boxes. The scheme returns disjoint
 * boxes of weight at least (1−ε)·opt_k, perhaps more than k of them. Groups, symbols and outlines
 * are respected. For plain boxes its time is 2^O(k·log(k/ε))·n^O(1/ε) at worst, and pruning makes
 * it far less on most inputs. It stops at a budget, and {@link Solution#guaranteeReached} tells
 * whether it finished. To label a whole map, use {@link Solver}, which runs the scheme on bands.
 */
public final class RectangleScheme {
  private RectangleScheme() {}

  /** Runs the scheme, for k ≥ 1 and 0 &lt; ε &lt; 1. */
  public static Solution solve(Problem problem, int k, double epsilon) {
    try (Job job = new Job(problem, SolveOptions.defaults().withK(k).withEpsilon(epsilon))) {
      return Schemes.rectangles(job);
    }
  }
}

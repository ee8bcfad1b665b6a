package org.labelpack.bench;

import java.util.Locale;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SchemeWork;
import org.labelpack.solve.Solution;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.Solver;
import org.labelpack.solve.problem.Problem;

/** What the scheme adds to each map, and how far into its steps the windows get. */
public final class StagesBench {
  private StagesBench() {}

  public static void main(String[] args) {
    System.out.println(
        "| instance | solver | added to greedy | by the scheme | windows | proved | types guessed |"
            + " tree program |\n"
            + "|---|---|--:|--:|--:|--:|--:|--:|");
    SolveOptions options = SolveOptions.defaults();
    for (String name : Instances.COUNTRIES) {
      Problem problem = Instances.load(name);
      double greedy =
          Solver.solve(problem, options.withAlgorithm(Algorithm.GREEDY).withTightBound(false))
              .weight();
      row(name, "pas", greedy, Solver.solve(problem, options.withAlgorithm(Algorithm.PAS)));
      row(name, "normal", greedy, Solver.solve(problem, options));
      row(name, "best", greedy, Solver.solve(problem, options.withEffort(Effort.BEST)));
    }
  }

  private static void row(String instance, String solver, double greedy, Solution solution) {
    SchemeWork work = solution.schemeWork();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %,.0f | %,.0f | %,d | %,d | %,d | %,d |%n",
        instance,
        solver,
        solution.weight() - greedy,
        work.addedWeight(),
        work.windows(),
        work.proved(),
        work.guessed(),
        work.programmed());
  }
}

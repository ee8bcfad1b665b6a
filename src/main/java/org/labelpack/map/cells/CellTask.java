package org.labelpack.map.cells;

import java.io.Serializable;
import org.labelpack.solve.Solution;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.Solver;
import org.labelpack.solve.problem.Problem;

/**
 * One unit's work, with all that it needs. It can be serialised and run on another machine.
 *
 * @param problem the unit's sites and their context, without the choices that fixed labels block
 */
public record CellTask(Problem problem, SolveOptions options) implements Serializable {

  public Solution run() {
    return Solver.solve(problem, options);
  }
}

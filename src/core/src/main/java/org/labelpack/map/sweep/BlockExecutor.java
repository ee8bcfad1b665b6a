package org.labelpack.map.sweep;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.CellSolver;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.cells.UncontestedSlots;
import org.labelpack.solve.SolveOptions;

/**
 * Holds the blocks of one map and the option that each slot has taken, and runs the steps of {@link
 * Sweep} on them. An implementation decides where data is kept and where work runs, and nothing
 * about labels. It starts without a label.
 */
public interface BlockExecutor {
  CellGrid grid();

  /** About how many slots all blocks hold. */
  long load();

  /** Whether the search runs on other weights than those of the map, to steer its choice. */
  boolean isSteered();

  /**
   * Runs the {@linkplain CellSolver#task task} of every unit after those of its dependencies, and
   * selects the labels that it gives.
   *
   * @param bound if given, the upper bound is not the search's, but the sum of {@link
   *     UncontestedSlots#bound} over the blocks, with these options and the map's own weights
   */
  Proof solveUnits(SolveOptions search, @Nullable SolveOptions bound);

  /** Runs {@link BlockProblem#propose} on the blocks that take part in a round of repair. */
  List<RepairProposal> propose(BorderRepair.Round round);

  /** Changes the options of some slots. */
  void select(List<SlotOption> changes);
}

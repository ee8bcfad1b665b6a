package org.labelpack.solve.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.labelpack.concurrent.Budget;
import org.labelpack.concurrent.Deadline;

class TableauTest {
  private final Tableau tableau = new Tableau(2);

  /** Maximises 3x + 2y with x + y at most 1. */
  @BeforeEach
  void start() {
    tableau.addColumn(0, 3);
    tableau.addColumn(1, 2);
    tableau.addRow(-1, new long[] {0b11}, 1, false);
    tableau.enter(0);
  }

  private static double optimum(Tableau tableau) {
    assertThat(tableau.optimise(0, new Budget(Long.MAX_VALUE, Deadline.NONE))).isTrue();
    return tableau.objective;
  }

  @Test
  void aNewRowMovesTheOptimum() {
    assertThat(optimum(tableau)).isEqualTo(3);
    tableau.addRow(-2, new long[] {0b01}, 0.25, false);
    assertThat(optimum(tableau)).isEqualTo(3 * 0.25 + 2 * 0.75);
  }

  @Test
  void anEquationForcesTheWorseVariable() {
    tableau.addRow(-2, new long[] {0b10}, 0.5, true);
    assertThat(optimum(tableau)).isEqualTo(2.5);
  }

  @Test
  void aCopyIsRestrictedWithoutItsSource() {
    Tableau copy = new Tableau(2);
    copy.copy(tableau);
    copy.restrict(new long[] {0b10});
    assertThat(optimum(copy)).isEqualTo(2);
    assertThat(optimum(tableau)).isEqualTo(3);
  }

  @Test
  void dropsOnlyTheRowsWithSlack() {
    tableau.addRow(-2, new long[] {0b10}, 1, false);
    tableau.addRow(-3, new long[] {0b01}, 1, false);
    tableau.dropLooseRows(0.05);
    assertThat(Arrays.copyOf(tableau.basics, tableau.rows)).containsExactly(0, -3);
  }
}

package org.labelpack.solve.lp;

import java.util.Arrays;
import org.labelpack.collection.Bits;
import org.labelpack.concurrent.Budget;

/**
 * A dense tableau for the dual simplex method, which maximises over variables that are not
 * negative. Rows come and go, and variables can be pinned to zero, without a fresh start.
 *
 * <p>Row i says: its basic variable = {@code values[i]} − Σ {@code entries[i][j]} · the variable of
 * column j. A variable is a vertex, or a negative number for a slack. Rounding errors pile up here,
 * so nothing may be concluded from it without a check.
 */
final class Tableau {
  /** The artificial variable that absorbs the violation of an infeasible row. */
  static final int ELASTIC = Integer.MIN_VALUE;

  static final double FEASIBLE = 1e-6;
  private static final double MIN_PIVOT = 1e-6;
  private static final double NEGLIGIBLE = 1e-11;

  /** A pivot seldom shortens a row by more than this factor. */
  private static final double NORM_DECAY = 0.8;

  /** Updates of a row run in vector instructions, so this many of them count as one step. */
  private static final int ENTRIES_PER_STEP = 4;

  int rows;
  int columns;
  double objective;
  int[] basics = new int[0];
  double[] values = new double[0];
  final int[] nonbasics;

  /** Per column: what a unit of its variable takes off the objective. */
  final double[] costs;

  private double[][] entries = new double[0][];
  private boolean[] pinnedRows = new boolean[0];
  private final boolean[] pinnedColumns;

  /** Per row: its squared length, for the steepest-edge rule, or a low guess if it is stale. */
  private double[] norms = new double[0];

  private boolean[] stale = new boolean[0];

  /** Makes a tableau with room for this many vertices. */
  Tableau(int vertices) {
    nonbasics = new int[vertices + 1];
    costs = new double[vertices + 1];
    pinnedColumns = new boolean[vertices + 1];
  }

  /** Adds a vertex, while there are no rows. */
  void addColumn(int vertex, double weight) {
    nonbasics[columns] = vertex;
    costs[columns++] = -weight;
  }

  /** Adds the row: slack = limit − the sum of the members. A pinned slack makes it an equation. */
  void addRow(int slack, long[] members, double limit, boolean pinned) {
    double[] row = newRow();
    for (int column = 0; column < columns; column++) {
      row[column] = nonbasics[column] >= 0 && Bits.has(members, nonbasics[column]) ? 1 : 0;
    }
    values[rows] = limit;
    for (int other = 0; other < rows; other++) {
      if (basics[other] >= 0 && Bits.has(members, basics[other])) {
        subtract(row, entries[other], 1, columns);
        values[rows] -= values[other];
      }
    }
    basics[rows] = slack;
    pinnedRows[rows] = pinned;
    stale[rows] = true;
    norms[rows++] = 1;
  }

  /** Makes a vertex the last row's basic variable. */
  void enter(int vertex) {
    int column = 0;
    while (nonbasics[column] != vertex) {
      column++;
    }
    pivot(rows - 1, column);
  }

  /** Pins to zero all vertices but these. */
  void restrict(long[] alive) {
    for (int row = 0; row < rows; row++) {
      pinnedRows[row] |= basics[row] >= 0 && !Bits.has(alive, basics[row]);
    }
    for (int column = columns - 1; column >= 0; column--) {
      if (nonbasics[column] >= 0 && !Bits.has(alive, nonbasics[column])) {
        dropColumn(column);
      }
    }
  }

  /** Drops the inequalities that hold with more than this much to spare. */
  void dropLooseRows(double spare) {
    for (int row = rows - 1; row >= 0; row--) {
      if (basics[row] < 0 && !pinnedRows[row] && values[row] > spare) {
        double[] spent = entries[row];
        entries[row] = entries[--rows];
        entries[rows] = spent;
        basics[row] = basics[rows];
        values[row] = values[rows];
        pinnedRows[row] = pinnedRows[rows];
        norms[row] = norms[rows];
        stale[row] = stale[rows];
      }
    }
  }

  /** Becomes a copy of a tableau that has no more columns than this one has room for. */
  void copy(Tableau source) {
    columns = source.columns;
    objective = source.objective;
    System.arraycopy(source.nonbasics, 0, nonbasics, 0, columns);
    System.arraycopy(source.costs, 0, costs, 0, columns);
    System.arraycopy(source.pinnedColumns, 0, pinnedColumns, 0, columns);
    for (rows = 0; rows < source.rows; rows++) {
      System.arraycopy(source.entries[rows], 0, newRow(), 0, columns);
      basics[rows] = source.basics[rows];
      values[rows] = source.values[rows];
      pinnedRows[rows] = source.pinnedRows[rows];
      stale[rows] = true;
      norms[rows] = 1;
    }
  }

  /**
   * Pivots until all rows hold, and tells whether they do. It stops early once the objective, which
   * only falls, is below the cutoff.
   */
  boolean optimise(double cutoff, Budget budget) {
    // The limit ends a cycle of degenerate pivots.
    for (int left = 20 * (rows + 10); left > 0 && objective >= cutoff; left--) {
      int row = leavingRow();
      if (row < 0) {
        return true;
      }
      int column = enteringColumn(entries[row], Math.signum(values[row]));
      if (column < 0) {
        relax(row, cutoff);
        return false;
      }
      budget.spend((long) pivot(row, column) * columns / ENTRIES_PER_STEP + 4L * (rows + columns));
      if (pinnedColumns[column] && nonbasics[column] >= 0) {
        dropColumn(column);
      }
    }
    return false;
  }

  /** The most violated row by the steepest-edge rule. Only rows that might win are measured. */
  private int leavingRow() {
    int best = -1;
    double bestScore = 0;
    for (int row = 0; row < rows; row++) {
      double violation = pinnedRows[row] ? Math.abs(values[row]) : -values[row];
      double squared = violation * violation;
      if (violation > FEASIBLE && squared > bestScore * norms[row]) {
        norms[row] = stale[row] ? 1 + squaredLength(entries[row]) : norms[row];
        stale[row] = false;
        best = squared > bestScore * norms[row] ? row : best;
        bestScore = Math.max(bestScore, squared / norms[row]);
      }
    }
    return best;
  }

  /** Keeps two sums, so that the additions need not wait for each other. */
  private double squaredLength(double[] row) {
    double even = 0;
    double odd = 0;
    for (int i = 1; i < columns; i += 2) {
      even += row[i - 1] * row[i - 1];
      odd += row[i] * row[i];
    }
    return even + odd;
  }

  /** The ratio test. Adding a little to each cost makes it prefer large pivots among near ties. */
  private int enteringColumn(double[] row, double sign) {
    int best = -1;
    double bestRatio = Double.MAX_VALUE;
    for (int column = 0; column < columns; column++) {
      double entry = sign * row[column];
      double cost = Math.abs(costs[column]) + NEGLIGIBLE;
      if (cost < bestRatio * entry && entry > MIN_PIVOT && !pinnedColumns[column]) {
        best = column;
        bestRatio = cost / entry;
      }
    }
    return best;
  }

  /**
   * Allows an infeasible row to be violated, at a cost that takes the objective past the cutoff.
   */
  private void relax(int row, double cutoff) {
    for (int other = 0; other < rows; other++) {
      entries[other][columns] = other == row ? Math.signum(values[row]) : 0;
    }
    nonbasics[columns] = ELASTIC;
    pinnedColumns[columns] = false;
    costs[columns++] = (objective - cutoff + 1) / Math.abs(values[row]);
    pivot(row, columns - 1);
  }

  /** Swaps the row's variable with the column's, and returns how many rows that changed. */
  private int pivot(int row, int column) {
    double[] lead = entries[row];
    double inverse = 1 / lead[column];
    lead[column] = 1;
    scale(lead, inverse, columns);
    double value = values[row] * inverse;
    double norm = norms[row] * inverse * inverse;
    int changed = 2;
    for (int other = 0; other < rows; other++) {
      double factor = entries[other][column];
      if (Math.abs(factor) > NEGLIGIBLE && other != row) {
        entries[other][column] = 0;
        subtract(entries[other], lead, factor, columns);
        values[other] -= factor * value;
        norms[other] = Math.max(1, norms[other] * NORM_DECAY);
        stale[other] = true;
        changed++;
      }
    }
    double cost = costs[column];
    costs[column] = 0;
    subtract(costs, lead, cost, columns);
    objective -= cost * value;
    values[row] = value;
    norms[row] = Math.max(1, norm);
    stale[row] = true;
    int leaving = basics[row];
    basics[row] = nonbasics[column];
    nonbasics[column] = leaving;
    pinnedColumns[column] = pinnedRows[row];
    pinnedRows[row] = false;
    return changed;
  }

  private static void subtract(double[] from, double[] other, double factor, int length) {
    for (int i = 0; i < length; i++) {
      from[i] -= factor * other[i];
    }
  }

  private static void scale(double[] row, double factor, int length) {
    for (int i = 0; i < length; i++) {
      row[i] *= factor;
    }
  }

  private void dropColumn(int column) {
    columns--;
    nonbasics[column] = nonbasics[columns];
    costs[column] = costs[columns];
    pinnedColumns[column] = pinnedColumns[columns];
    for (int row = 0; row < rows; row++) {
      entries[row][column] = entries[row][columns];
    }
  }

  /** Room for the row after the last. Rows that were used before are used again. */
  private double[] newRow() {
    if (rows == entries.length) {
      int room = 2 * rows + 32;
      entries = Arrays.copyOf(entries, room);
      basics = Arrays.copyOf(basics, room);
      values = Arrays.copyOf(values, room);
      pinnedRows = Arrays.copyOf(pinnedRows, room);
      norms = Arrays.copyOf(norms, room);
      stale = Arrays.copyOf(stale, room);
    }
    if (entries[rows] == null || entries[rows].length <= columns) {
      entries[rows] = new double[columns + 1];
    }
    return entries[rows];
  }
}

package org.labelpack.solve.csp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.labelpack.concurrent.Budget;

/**
 * Solves a {@link Vcsp} exactly, by dynamic programming over a tree decomposition.
 *
 * <p>A bag's table holds the best revenue of its subtree for each assignment of its separator. The
 * tables are filled from the top on demand, so assignments that break a constraint take no room.
 */
public final class TreeProgram {
  private static final double INFEASIBLE = Double.NEGATIVE_INFINITY;

  /** A table entry costs far more than a test of two values, and it also takes memory. */
  private static final int STEPS_PER_ENTRY = 400;

  private final Vcsp vcsp;
  private final TreeDecomposition tree;
  private final Budget budget;
  private final int[] values;
  private final List<Map<List<Integer>, Best>> tables = new ArrayList<>();

  /** Per variable: no assignment of the subtrees below it earns more. */
  private final double[] ceilings;

  private record Best(int value, double revenue) {}

  private TreeProgram(Vcsp vcsp, TreeDecomposition tree, Budget budget) {
    this.vcsp = vcsp;
    this.tree = tree;
    this.budget = budget;
    values = new int[vcsp.size()];
    ceilings = new double[vcsp.size()];
    for (int variable = 0; variable < vcsp.size(); variable++) {
      tables.add(new HashMap<>());
    }
    for (int root : tree.roots()) {
      fillCeilings(root);
    }
  }

  /** The values of an assignment of the greatest revenue, or empty if none is feasible. */
  public static Optional<int[]> solve(Vcsp vcsp, TreeDecomposition tree, Budget budget) {
    TreeProgram program = new TreeProgram(vcsp, tree, budget);
    for (int root : tree.roots()) {
      if (program.best(root).revenue() == INFEASIBLE) {
        return Optional.empty();
      }
      program.assign(root);
    }
    return Optional.of(program.values);
  }

  private double fillCeilings(int variable) {
    for (int child : tree.children(variable)) {
      ceilings[variable] += fillCeilings(child);
    }
    return ceilings[variable] + Arrays.stream(vcsp.revenues(variable)).max().orElse(0);
  }

  private Best best(int variable) {
    List<Integer> key = new ArrayList<>();
    for (int other : tree.separator(variable)) {
      key.add(values[other]);
    }
    budget.spend(10L + key.size());
    Best best = tables.get(variable).get(key);
    if (best == null) {
      best = compute(variable);
      tables.get(variable).put(key, best);
    }
    return best;
  }

  private Best compute(int variable) {
    double[] revenues = vcsp.revenues(variable);
    budget.spend(STEPS_PER_ENTRY + 10L * revenues.length);
    int[] children = tree.children(variable);
    Best best = new Best(-1, INFEASIBLE);
    for (int value = 0; value < revenues.length; value++) {
      if (revenues[value] + ceilings[variable] > best.revenue() && isAllowed(variable, value)) {
        values[variable] = value;
        double revenue = revenues[value];
        for (int child : children) {
          revenue += best(child).revenue();
        }
        best = revenue > best.revenue() ? new Best(value, revenue) : best;
      }
    }
    return best;
  }

  private boolean isAllowed(int variable, int value) {
    for (int other : tree.separator(variable)) {
      Vcsp.Constraint constraint = vcsp.constraint(variable, other);
      if (constraint != null && !constraint.allows(value, values[other])) {
        return false;
      }
    }
    return true;
  }

  private void assign(int variable) {
    values[variable] = best(variable).value();
    for (int child : tree.children(variable)) {
      assign(child);
    }
  }
}

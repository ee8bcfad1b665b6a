package org.labelpack.solve.search;

import org.jspecify.annotations.Nullable;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

/**
 * The cost of a candidate's nearness to other labels and symbols. A cost of 1 equals one step down
 * in the group's order of preference.
 *
 * <p>A pair costs both sides the same integer. So a move to a cheaper candidate lowers the sum over
 * the map, and such moves cannot go on for ever.
 */
final class Crowding {
  /**
   * The cost of touching another group's symbol. It falls linearly to 0 at the crowding distance.
   */
  private static final int SYMBOL_COST = 40;

  private static final int LABEL_COST = 8;

  private Crowding() {}

  /** The cost among some chosen candidates of other groups. */
  static int cost(Problem problem, int candidate, int[] near) {
    Box box = problem.box(candidate);
    int group = problem.group(candidate);
    int cost = 0;
    for (int other : near) {
      int theirs = problem.group(other);
      double distance = Math.max(problem.air(group), problem.air(theirs));
      cost +=
          cost(box, problem.box(other), distance, LABEL_COST)
              + symbolCost(problem, candidate, theirs)
              + symbolCost(problem, other, group);
    }
    return cost;
  }

  /** The cost of a candidate's nearness to the symbol of another group. */
  private static int symbolCost(Problem problem, int candidate, int group) {
    double distance = problem.air(problem.group(candidate));
    return cost(problem.box(candidate), problem.symbol(group).orElse(null), distance, SYMBOL_COST);
  }

  private static int cost(Box one, @Nullable Box other, double distance, int most) {
    if (other == null || distance == 0) {
      return 0;
    }
    double gap =
        Math.max(
            Math.max(one.minX() - other.maxX(), other.minX() - one.maxX()),
            Math.max(one.minY() - other.maxY(), other.minY() - one.maxY()));
    return gap >= distance ? 0 : (int) (most * (1 - Math.max(0, gap) / distance));
  }
}

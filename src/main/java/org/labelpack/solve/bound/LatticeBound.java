package org.labelpack.solve.bound;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.graph.Indexes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

/**
 * A rough upper bound that needs no conflict graph, for candidates too crowded to have one.
 *
 * <p>Points of a lattice carry prices, just high enough for each box to pay its weight at the
 * points that it covers. Chosen boxes share no point, so they weigh no more than all prices
 * together.
 */
public final class LatticeBound {
  private static final int POINTS_PER_SIDE = 2;
  private static final int MAX_POINTS_PER_BOX = 256;
  private static final double MAX_INDEX = 1e9;

  private final Map<Long, Double> prices = new HashMap<>();
  private final double stepX;
  private final double stepY;

  private LatticeBound(Box typical) {
    stepX = typical.width() / POINTS_PER_SIDE;
    stepY = typical.height() / POINTS_PER_SIDE;
  }

  /** No selection among the candidates that pass the test weighs more. */
  public static double of(Groups groups, IntPredicate included) {
    Problem problem = groups.problem();
    int[] candidates = Indexes.where(problem.size(), included);
    if (candidates.length == 0) {
      return 0;
    }
    int[] sample =
        IntStream.range(0, 101)
            .map(i -> candidates[(int) ((long) i * candidates.length / 101)])
            .toArray();
    LatticeBound lattice =
        new LatticeBound(
            problem.box(sample[Indexes.falling(101, i -> problem.box(sample[i]).width())[50]]));
    double unpriced = 0;
    double all = 0;
    for (int group : Indexes.falling(problem.groupCount(), groups::weight)) {
      double heaviest = 0;
      double missed = 0;
      for (int candidate : groups.members(group)) {
        if (included.test(candidate)) {
          heaviest = Math.max(heaviest, problem.weight(candidate));
          missed =
              lattice.cover(problem.box(candidate), problem.weight(candidate))
                  ? missed
                  : Math.max(missed, problem.weight(candidate));
        }
      }
      all += heaviest;
      unpriced += missed;
    }
    return Math.min(
        all, unpriced + lattice.prices.values().stream().mapToDouble(price -> price).sum());
  }

  /** Raises the prices under the box to its weight, unless it covers no point or too many. */
  private boolean cover(Box box, double weight) {
    double left = Math.floor(box.minX() / stepX) + 1;
    double right = Math.ceil(box.maxX() / stepX) - 1;
    double bottom = Math.floor(box.minY() / stepY) + 1;
    double top = Math.ceil(box.maxY() / stepY) - 1;
    double points = (right - left + 1) * (top - bottom + 1);
    if (!(left <= right
        && bottom <= top
        && points <= MAX_POINTS_PER_BOX
        && Math.abs(left) + Math.abs(bottom) < MAX_INDEX)) {
      return false;
    }
    long[] keys = new long[(int) points];
    double missing = weight;
    for (int i = 0, columns = (int) (right - left + 1); i < keys.length && missing > 0; i++) {
      keys[i] = ((long) left + i % columns) * 4_000_000_007L + (long) bottom + i / columns;
      missing -= prices.getOrDefault(keys[i], 0.0);
    }
    for (int i = 0; i < keys.length && missing > 0; i++) {
      prices.merge(keys[i], missing / keys.length, Double::sum);
    }
    return true;
  }
}

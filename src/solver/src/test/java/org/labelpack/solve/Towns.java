package org.labelpack.solve;

import java.util.List;
import java.util.Random;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.solve.problem.Problem;

/** Problems like a map of towns, checked pair by pair with {@link Problem#conflict} alone. */
public final class Towns {
  private Towns() {}

  /** Names in positions round random points of a square. */
  public static Problem plain(Random random, int towns, int positions, double side) {
    return scatter(random, towns, positions, side, false);
  }

  /** The same with symbols, slanted names, kinds that keep apart, and declared conflicts. */
  public static Problem withEveryRule(Random random, int towns, int positions, double side) {
    return scatter(random, towns, positions, side, true);
  }

  private static Problem scatter(
      Random random, int towns, int positions, double side, boolean hasRules) {
    Problem.Builder builder = Problem.builder();
    for (int town = 0; town < towns; town++) {
      int group = builder.addGroup();
      double x = random.nextDouble(side);
      double y = random.nextDouble(side);
      double half = random.nextDouble(10, 25);
      double weight = 1 + random.nextInt(9);
      boolean isSlanted = hasRules && random.nextInt(5) == 0;
      for (int position = 0; position < positions; position++) {
        double angle = 2 * Math.PI * position / positions;
        double cx = x + (half + 3) * Math.max(-1, Math.min(1, 1.5 * Math.cos(angle)));
        double cy = y + 8 * Math.max(-1, Math.min(1, 1.5 * Math.sin(angle)));
        if (isSlanted) {
          Outline outline =
              new Outline(
                  cx - half, cy - 9, cx + half, cy + 1, cx + half, cy + 9, cx - half, cy - 1);
          builder.add(new Box(cx - 1, cy - 1, cx + 1, cy + 1), List.of(outline), weight, group);
        } else {
          builder.add(new Box(cx - half, cy - 5, cx + half, cy + 5), weight, group);
        }
      }
      if (hasRules && random.nextBoolean()) {
        builder.symbol(group, new Box(x, y, x, y).grown(random.nextInt(4)));
        builder.air(group, random.nextInt(2) * 9);
      }
      if (hasRules && random.nextInt(4) == 0) {
        builder.keepApart(group, "kind " + random.nextInt(2), 15);
      }
    }
    int size = towns * positions;
    for (int i = 0; hasRules && i < size / 4; i++) {
      int one = random.nextInt(size);
      int kind = random.nextInt(7);
      builder.exclude(one, random.nextDouble(40), other -> other % 7 == kind);
      builder.clearance(random.nextInt(size), random.nextDouble(12));
    }
    return builder.build();
  }

  public static ConflictGraph graph(Problem problem) {
    return ConflictGraph.of(new Groups(problem), all -> true, Workers.SERIAL, Deadline.NONE);
  }

  /** The weight of a selection. Fails if two of its members conflict. */
  public static double checkedWeight(Problem problem, int[] chosen) {
    double weight = 0;
    for (int i = 0; i < chosen.length; i++) {
      weight += problem.weight(chosen[i]);
      if (!fits(problem, chosen[i], chosen, i)) {
        throw new AssertionError(chosen[i] + " conflicts with an earlier candidate");
      }
    }
    return weight;
  }

  /** By trying every selection. */
  public static double optimum(Problem problem) {
    return extend(problem, new int[problem.groupCount()], 0, 0);
  }

  private static double extend(Problem problem, int[] chosen, int count, int from) {
    double best = 0;
    for (int next = from; next < problem.size(); next++) {
      if (fits(problem, next, chosen, count)) {
        chosen[count] = next;
        best = Math.max(best, problem.weight(next) + extend(problem, chosen, count + 1, next + 1));
      }
    }
    return best;
  }

  private static boolean fits(Problem problem, int candidate, int[] chosen, int count) {
    for (int i = 0; i < count; i++) {
      if (problem.conflict(candidate, chosen[i])) {
        return false;
      }
    }
    return true;
  }
}

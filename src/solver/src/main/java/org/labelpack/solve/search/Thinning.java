package org.labelpack.solve.search;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.labelpack.collection.Indexes;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

/**
 * Keeps the conflict graph within a size. Where candidates pile up, only the best in each grid cell
 * go into the search. This is a heuristic: the rest still get any room that is left at the end, and
 * the upper bound counts them.
 */
public final class Thinning {
  /** A box meets those whose centres lie in an area four times its own; each pair counts once. */
  private static final double CONFLICTS_PER_SQUARED_COUNT = 2;

  private static final int MIN_PER_CELL = 4;
  private static final int SAMPLES = 1000;

  private Thinning() {}

  /** Flags the candidates to search, so that they have roughly {@code maxConflicts} at most. */
  public static boolean[] keep(Groups groups, double maxConflicts) {
    Problem problem = groups.problem();
    boolean[] kept = new boolean[problem.size()];
    if ((double) problem.size() * problem.size() / 2 <= maxConflicts) {
      Arrays.fill(kept, true);
      return kept;
    }
    int[] cells = cells(problem);
    int[] counts = new int[problem.size()];
    for (int cell : cells) {
      counts[cell]++;
    }
    int perCell = largestQuota(counts, maxConflicts);
    Arrays.fill(counts, 0);
    for (int group : bestFirst(groups)) {
      for (int candidate : groups.members(group)) {
        kept[candidate] = counts[cells[candidate]]++ < perCell;
      }
    }
    return kept;
  }

  /** The groups by rank. Among equals the smallest label goes first, as it leaves the most room. */
  private static int[] bestFirst(Groups groups) {
    Problem problem = groups.problem();
    double[] areas = new double[problem.groupCount()];
    for (int group = 0; group < areas.length; group++) {
      int[] members = groups.members(group);
      Box box = problem.box(members.length == 0 ? 0 : members[0]);
      areas[group] = box.width() * box.height();
    }
    return groups.ranked(Indexes.rising(areas));
  }

  /**
   * Numbers each candidate's grid cell. Boxes of similar size share a grid with cells that large.
   */
  private static int[] cells(Problem problem) {
    double width = median(problem, Box::width);
    double height = median(problem, Box::height);
    int mask = Integer.highestOneBit(problem.size()) * 4 - 1;
    long[] keys = new long[mask + 1];
    int[] numbers = new int[mask + 1];
    int[] cells = new int[problem.size()];
    for (int candidate = 0, count = 0; candidate < cells.length; candidate++) {
      Box box = problem.box(candidate);
      long key =
          mix(cellKey(box.minX(), box.width(), width)) + cellKey(box.minY(), box.height(), height);
      int slot = (int) mix(key) & mask;
      while (numbers[slot] != 0 && keys[slot] != key) {
        slot = (slot + 1) & mask;
      }
      if (numbers[slot] == 0) {
        keys[slot] = key;
        numbers[slot] = ++count;
      }
      cells[candidate] = numbers[slot] - 1;
    }
    return cells;
  }

  private static long cellKey(double start, double length, double typical) {
    if (length == 0 || typical == 0) {
      return mix(Double.doubleToLongBits(start));
    }
    int sizeClass = Math.floorDiv(Math.getExponent(length / typical) + 1, 2);
    return 1024 * (long) Math.floor((start + length / 2) / Math.scalb(typical, 2 * sizeClass))
        + sizeClass;
  }

  private static long mix(long key) {
    long mixed = (key ^ (key >>> 32)) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }

  private static double median(Problem problem, ToDoubleFunction<Box> measure) {
    double[] sample = new double[SAMPLES];
    Arrays.setAll(
        sample,
        i -> measure.applyAsDouble(problem.box((int) ((long) i * problem.size() / SAMPLES))));
    return Indexes.sorted(sample)[SAMPLES / 2];
  }

  private static int largestQuota(int[] counts, double maxConflicts) {
    int[] crowds = Indexes.filter(counts, count -> count > 0);
    int quota = Arrays.stream(crowds).max().orElse(0);
    while (quota > MIN_PER_CELL && conflicts(crowds, quota) > maxConflicts) {
      quota = quota * 7 / 8;
    }
    return quota;
  }

  private static double conflicts(int[] counts, int quota) {
    double sum = 0;
    for (int count : counts) {
      sum += (double) Math.min(count, quota) * Math.min(count, quota);
    }
    return CONFLICTS_PER_SQUARED_COUNT * sum;
  }
}

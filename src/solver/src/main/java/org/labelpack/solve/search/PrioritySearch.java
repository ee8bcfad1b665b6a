package org.labelpack.solve.search;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.labelpack.collection.Indexes;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.problem.Problem;

/**
 * Searches level by level, from the highest priority down. Labels that won their place at a higher
 * level weigh so much from then on that they stay, yet they may still move aside.
 *
 * <p>More than {@value #MAX_TIERS} levels are searched in that many tiers. {@link Settling} puts
 * the levels within a tier in order.
 */
public final class PrioritySearch {
  private static final int MAX_TIERS = 8;

  /** What a label that must stay is worth, in units of the heaviest label. */
  private static final double BONUS = 256;

  private PrioritySearch() {}

  /** Returns the chosen candidates. The labels of the start that are in the first tier stay. */
  public static int[] search(Groups groups, ConflictGraph graph, Search search, int[] start) {
    Problem problem = groups.problem();
    double bonus =
        BONUS * IntStream.range(0, graph.size()).mapToDouble(graph::weight).max().orElse(1);
    double[] floors = tierFloors(graph);
    int[] chosen =
        Arrays.stream(start)
            .filter(candidate -> problem.priority(problem.group(candidate)) >= floors[0])
            .toArray();
    for (int tier = 0; tier < floors.length; tier++) {
      double floor = floors[tier];
      boolean[] stays =
          Indexes.flags(problem.groupCount(), Arrays.stream(chosen).map(problem::group).toArray());
      double above = tier == 0 ? Double.NaN : floors[tier - 1];
      IntPredicate isKept = vertex -> stays[problem.group(graph.candidate(vertex))];
      IntPredicate isInTier =
          vertex -> graph.priority(vertex) >= floor && !(graph.priority(vertex) >= above);
      ConflictGraph level =
          graph
              .withWeights(vertex -> graph.weight(vertex) + (isKept.test(vertex) ? bonus : 0))
              .induced(Indexes.where(graph.size(), isKept.or(isInTier)));
      boolean isLast = tier == floors.length - 1;
      Search step = search.step(isLast ? 1 : 1.0 / floors.length, 1.0 / (floors.length - tier));
      int[] found = level.candidates(step.reduceAndImprove(level, level.vertices(chosen)));
      chosen = Settling.settleDownTo(floor, groups, found);
    }
    return chosen;
  }

  /**
   * Whether the first selection labels more weight at the highest level where the two differ. Above
   * the lowest level a group counts in full whichever position it has, since it may move aside.
   */
  public static boolean isBetter(Groups groups, int[] first, int[] second) {
    Problem problem = groups.problem();
    int[] lead = new int[problem.groupCount()];
    Arrays.stream(first).forEach(candidate -> lead[problem.group(candidate)]++);
    Arrays.stream(second).forEach(candidate -> lead[problem.group(candidate)]--);
    int[] ranking = groups.ranking();
    double gap = 0;
    for (int i = 0; i + 1 < ranking.length; i++) {
      gap += lead[ranking[i]] * groups.weight(ranking[i]);
      if (problem.priority(ranking[i]) > problem.priority(ranking[i + 1]) && gap != 0) {
        return gap > 0;
      }
    }
    return groups.weightOf(first) > groups.weightOf(second);
  }

  /** The lowest priority of each tier. With many levels, the tiers double in size. */
  private static double[] tierFloors(ConflictGraph graph) {
    double[] priorities = new double[graph.groupCount()];
    Arrays.setAll(priorities, group -> -graph.priority(graph.groupStart(group)));
    Arrays.sort(priorities);
    double[] levels = Arrays.stream(priorities).distinct().limit(MAX_TIERS + 1).toArray();
    if (levels.length > MAX_TIERS) {
      levels = new double[MAX_TIERS];
      Arrays.setAll(levels, tier -> priorities[(priorities.length - 1) >> (MAX_TIERS - 1 - tier)]);
    }
    return Arrays.stream(levels).distinct().map(level -> -level).toArray();
  }
}

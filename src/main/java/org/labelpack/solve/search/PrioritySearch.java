package org.labelpack.solve.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.graph.Indexes;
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

  /** Returns candidates. */
  public static int[] search(Groups groups, ConflictGraph graph, LocalSearch search) {
    Problem problem = groups.problem();
    double heaviest = IntStream.range(0, graph.size()).mapToDouble(graph::weight).max().orElse(1);
    double[] floors = tierFloors(graph);
    int[] chosen = new int[0];
    for (int tier = 0; tier < floors.length; tier++) {
      double floor = floors[tier];
      boolean[] stays =
          Indexes.flags(problem.groupCount(), Arrays.stream(chosen).map(problem::group).toArray());
      double above = tier == 0 ? Double.NaN : floors[tier - 1];
      IntPredicate isKept = vertex -> stays[problem.group(graph.candidate(vertex))];
      ConflictGraph level =
          graph
              .withWeights(
                  vertex -> graph.weight(vertex) + (isKept.test(vertex) ? BONUS * heaviest : 0))
              .induced(
                  Indexes.where(
                      graph.size(),
                      vertex ->
                          isKept.test(vertex)
                              || (graph.priority(vertex) >= floor
                                  && !(graph.priority(vertex) >= above))));
      boolean isLast = tier == floors.length - 1;
      LocalSearch step =
          search.step(isLast ? 1 : 1.0 / floors.length, 1.0 / (floors.length - tier));
      int[] found = level.candidates(step.reduceAndImprove(level, level.vertices(chosen)));
      chosen =
          Arrays.stream(Settling.settle(groups, found, Integer.MAX_VALUE))
              .filter(candidate -> problem.priority(problem.group(candidate)) >= floor)
              .toArray();
    }
    return chosen;
  }

  /** Whether the first selection is heavier at the highest level where the two differ. */
  public static boolean isBetter(Problem problem, int[] first, int[] second) {
    TreeMap<Double, Double> lead = new TreeMap<>(Comparator.reverseOrder());
    for (int candidate : first) {
      lead.merge(
          problem.priority(problem.group(candidate)), problem.weight(candidate), Double::sum);
    }
    TreeMap<Double, Double> rival = new TreeMap<>();
    for (int candidate : second) {
      rival.merge(
          problem.priority(problem.group(candidate)), problem.weight(candidate), Double::sum);
    }
    rival.forEach((level, weight) -> lead.merge(level, -weight, Double::sum));
    return lead.values().stream().filter(gap -> Math.abs(gap) > 0).findFirst().orElse(0.0) > 0;
  }

  /**
   * The lowest priority of each tier. With many levels, each tier is twice as large as the last.
   */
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

package org.labelpack.solve.graph;

import java.util.Arrays;
import org.labelpack.collection.BoxTree;
import org.labelpack.collection.Indexes;
import org.labelpack.solve.problem.Problem;

/** A problem's candidates by group, with the groups in a spatial index. Immutable. */
public final class Groups {
  private final Problem problem;
  private final int[][] members;
  private final double[] reaches;
  private final BoxTree tree;
  private final int[] ranking;

  public Groups(Problem problem) {
    this.problem = problem;
    int[] sizes = new int[problem.groupCount()];
    reaches = BoxTree.empty(sizes.length);
    double[] reach = new double[4];
    for (int candidate = 0; candidate < problem.size(); candidate++) {
      sizes[problem.group(candidate)]++;
      BoxTree.store(problem.reach(candidate), reach, 0);
      BoxTree.cover(reaches, problem.group(candidate), reach, 0);
    }
    members = new int[sizes.length][];
    Arrays.setAll(members, group -> new int[sizes[group]]);
    for (int candidate = problem.size() - 1; candidate >= 0; candidate--) {
      members[problem.group(candidate)][--sizes[problem.group(candidate)]] = candidate;
    }
    Arrays.setAll(members, group -> heaviestFirst(members[group]));
    tree = new BoxTree(reaches);
    ranking = ranked(Indexes.all(members.length));
  }

  public Problem problem() {
    return problem;
  }

  /** A group's candidates by falling weight, then by preference. Must not be changed. */
  public int[] members(int group) {
    return members[group];
  }

  /** The weight of the group's heaviest candidate. */
  public double weight(int group) {
    return members[group].length == 0 ? 0 : problem.weight(members[group][0]);
  }

  /** The groups by falling priority, then by falling weight. Must not be changed. */
  public int[] ranking() {
    return ranking;
  }

  /** Some groups in the order of {@link #ranking}, with equal ones in the given order. */
  public int[] ranked(int[] some) {
    return Indexes.sortedFalling(Indexes.sortedFalling(some, this::weight), problem::priority);
  }

  /** Whether the groups differ in priority. */
  public boolean hasPriorities() {
    return ranking.length > 0
        && problem.priority(ranking[0]) != problem.priority(ranking[ranking.length - 1]);
  }

  /** The total weight of some candidates. */
  public double weightOf(int[] candidates) {
    double sum = 0;
    for (int candidate : candidates) {
      sum += problem.weight(candidate);
    }
    return sum;
  }

  BoxTree tree() {
    return tree;
  }

  double[] reaches() {
    return reaches;
  }

  private int[] heaviestFirst(int[] candidates) {
    for (int i = 1; i < candidates.length; i++) {
      if (problem.weight(candidates[i]) > problem.weight(candidates[i - 1])) {
        return Indexes.sortedFalling(candidates, problem::weight);
      }
    }
    return candidates;
  }
}

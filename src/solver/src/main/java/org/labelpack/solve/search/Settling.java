package org.labelpack.solve.search;

import java.util.Arrays;
import org.labelpack.collection.IntList;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.graph.Occupancy;
import org.labelpack.solve.problem.Problem;

/**
 * Settles a selection, going through the groups by falling priority and weight until nothing
 * changes. A label moves to the best position that is free, allowing for {@link Crowding}. A group
 * without a label takes the best free position, or else pushes out labels of lower priority if that
 * makes room.
 *
 * <p>From an empty selection this is the greedy algorithm.
 */
public final class Settling {
  private final Groups groups;
  private final Problem problem;
  private final Occupancy occupancy;
  private final int maxLabels;
  private final double minPriority;

  /** Per group: whether it has had its turn, and no room has come free near it since. */
  private final boolean[] settled;

  private Settling(Groups groups, int[] start, int maxLabels, double minPriority) {
    this.minPriority = minPriority;
    this.groups = groups;
    this.maxLabels = maxLabels;
    problem = groups.problem();
    settled = new boolean[problem.groupCount()];
    occupancy = new Occupancy(groups, start);
  }

  /** The heaviest group first, each in its first free position. Higher priorities go before. */
  public static int[] greedy(Groups groups, int maxLabels) {
    Settling settling = new Settling(groups, new int[0], maxLabels, Double.NEGATIVE_INFINITY);
    settling.pass();
    return settling.occupancy.chosen();
  }

  /** Takes and returns candidates, at most {@code maxLabels} of them. */
  public static int[] settle(Groups groups, int[] start, int maxLabels) {
    return new Settling(groups, start, maxLabels, Double.NEGATIVE_INFINITY).settle();
  }

  /** As {@link #settle}, but gives no label to a group below a priority. */
  static int[] settleDownTo(double minPriority, Groups groups, int[] start) {
    return new Settling(groups, start, Integer.MAX_VALUE, minPriority).settle();
  }

  private int[] settle() {
    boolean changed = true;
    while (changed) {
      changed = pass();
    }
    return occupancy.chosen();
  }

  private boolean pass() {
    boolean changed = false;
    for (int group : groups.ranking()) {
      if (problem.priority(group) < minPriority) {
        break;
      }
      int[] members = groups.members(group);
      int choice = occupancy.choice(group);
      if (!settled[group] && choice != Occupancy.NONE && problem.air(group) > 0) {
        changed |= takeLeastCrowded(members, choice, occupancy.near(group));
      } else if (!settled[group] && members.length > 0 && choice != members[0]) {
        int[] near = occupancy.near(group);
        changed |=
            takeFree(members, choice, near)
                || (choice == Occupancy.NONE && displaceLowerPriorities(group, near));
      }
      settled[group] = true;
    }
    return changed;
  }

  private boolean takeFree(int[] members, int choice, int[] near) {
    if (choice == Occupancy.NONE && occupancy.size() >= maxLabels) {
      return false;
    }
    for (int i = 0; i < members.length && members[i] != choice; i++) {
      if (isFree(members[i], near)) {
        occupancy.choose(members[i]);
        if (choice != Occupancy.NONE) {
          unsettleAround(choice);
        }
        return true;
      }
    }
    return false;
  }

  private boolean takeLeastCrowded(int[] members, int choice, int[] near) {
    int place = 0;
    while (members[place] != choice) {
      place++;
    }
    int best = choice;
    int lowest = place + Crowding.cost(problem, choice, near);
    for (int i = 0; i < members.length; i++) {
      boolean isHeavier = problem.weight(members[i]) > problem.weight(best);
      boolean isEqual = problem.weight(members[i]) == problem.weight(best);
      if ((isHeavier || (isEqual && i < lowest && i != place)) && isFree(members[i], near)) {
        int cost = i + Crowding.cost(problem, members[i], near);
        if (isHeavier || cost < lowest) {
          best = members[i];
          lowest = cost;
        }
      }
    }
    if (best != choice) {
      occupancy.choose(best);
      unsettleAround(choice);
    }
    return best != choice;
  }

  /** Moves a blocker to the front, as it is likely to block the next candidate too. */
  private boolean isFree(int candidate, int[] near) {
    for (int i = 0; i < near.length; i++) {
      int other = near[i];
      if (problem.conflict(candidate, other)) {
        near[i] = near[0];
        near[0] = other;
        return false;
      }
    }
    return true;
  }

  /** Takes the position that gains most, among those that only lower priorities block. */
  private boolean displaceLowerPriorities(int group, int[] near) {
    if (!groups.hasPriorities() || countOutranked(group, near) == 0) {
      return false;
    }
    int best = Occupancy.NONE;
    double bestGain = Double.NEGATIVE_INFINITY;
    for (int candidate : groups.members(group)) {
      int[] blockers = occupancy.blockers(candidate, near);
      double gain = problem.weight(candidate) - groups.weightOf(blockers);
      if (blockers.length > 0
          && gain > bestGain
          && countOutranked(group, blockers) == blockers.length) {
        best = candidate;
        bestGain = gain;
      }
    }
    if (best == Occupancy.NONE) {
      return false;
    }
    for (int blocker : occupancy.blockers(best, near)) {
      occupancy.remove(blocker);
      unsettleAround(blocker);
    }
    if (maxLabels < settled.length) {
      Arrays.fill(settled, false);
    }
    occupancy.choose(best);
    return true;
  }

  private void unsettleAround(int vacated) {
    IntList around = occupancy.around(vacated);
    for (int i = 0; i < around.size(); i++) {
      settled[around.get(i)] = false;
    }
  }

  /** How many of the candidates have a lower priority than the group. */
  private int countOutranked(int group, int[] candidates) {
    int count = 0;
    for (int candidate : candidates) {
      count += problem.priority(problem.group(candidate)) < problem.priority(group) ? 1 : 0;
    }
    return count;
  }
}

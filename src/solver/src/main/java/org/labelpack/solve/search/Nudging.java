package org.labelpack.solve.search;

import static java.util.Objects.requireNonNullElseGet;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelpack.collection.BoxTree;
import org.labelpack.collection.IntList;
import org.labelpack.concurrent.Deadline;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.graph.Occupancy;
import org.labelpack.solve.problem.Problem;

/**
 * Greedy placement in which a few placed labels may move to make room for one more. It needs no
 * conflict graph, so a hopeless group costs little, however many conflicts it has.
 *
 * <p>In later rounds, a label is also replaced by two of its priority that together weigh more.
 */
public final class Nudging {
  private static final int MAX_MOVES = 6;
  private static final int MAX_BLOCKERS = 2;
  private static final int MAX_TRIES = 128;
  private static final int MAX_CLAIMS = 24;
  private static final int ROUNDS = 3;

  /** Markers for a candidate that has no blocking group, or too many. */
  private static final int NONE = -1;

  private static final int MANY = -2;

  private final Groups groups;
  private final Problem problem;
  private final Occupancy occupancy;
  private final Deadline deadline;
  private final double[] reaches;

  /** Per group with a label: its other candidates, each followed by its one blocker or NONE. */
  private final int[] @Nullable [] alternatives;

  /** Per group with a label: candidates of others that it alone blocked. */
  private final @Nullable IntList[] claims;

  /** The candidates of the change that is being tried, and the groups that must make way. */
  private final int[] moves = new int[MAX_MOVES + 1];

  private final int[] displaced = new int[MAX_MOVES + MAX_BLOCKERS];
  private int tries;

  private Nudging(Groups groups, Deadline deadline) {
    this.groups = groups;
    this.deadline = deadline;
    problem = groups.problem();
    occupancy = new Occupancy(groups);
    reaches = new double[4 * problem.size()];
    for (int candidate = 0; candidate < problem.size(); candidate++) {
      BoxTree.store(problem.reach(candidate), reaches, candidate);
    }
    alternatives = new int[problem.groupCount()][];
    claims = new IntList[problem.groupCount()];
  }

  /** Returns the chosen candidates. The caller should pass them through {@link Settling}. */
  public static int[] search(Groups groups, Deadline deadline) {
    Nudging search = new Nudging(groups, deadline);
    boolean hasChanged = true;
    for (int round = 0; round < (search.hasTies() ? ROUNDS : 1) && hasChanged; round++) {
      hasChanged = search.round(round > 0);
    }
    return search.occupancy.chosen();
  }

  /** Whether most groups have the same priority as another. */
  private boolean hasTies() {
    int[] ranking = groups.ranking();
    return 2
            * IntStream.range(1, ranking.length)
                .filter(i -> problem.priority(ranking[i]) == problem.priority(ranking[i - 1]))
                .count()
        >= ranking.length;
  }

  private boolean round(boolean trades) {
    boolean hasChanged = false;
    int[] ranking = groups.ranking();
    for (int i = 0; i < ranking.length && (i % 256 != 0 || !deadline.hasPassed()); i++) {
      if (occupancy.choice(ranking[i]) == Occupancy.NONE) {
        hasChanged |= place(ranking[i], trades);
      }
    }
    return hasChanged;
  }

  private boolean place(int group, boolean trades) {
    int[] near = occupancy.near(group);
    int[] members = groups.members(group);
    int[] blockers = new int[2 * members.length];
    for (int i = 0; i < members.length; i++) {
      if (findBlockers(members[i], near, blockers, 2 * i) == 0) {
        take(members[i]);
        return true;
      }
    }
    tries = 0;
    for (int count = 1; count <= MAX_BLOCKERS; count++) {
      for (int i = 0; i < members.length; i++) {
        if (blockers[2 * i] != MANY && (blockers[2 * i + 1] == NONE) == (count == 1)) {
          moves[0] = members[i];
          System.arraycopy(blockers, 2 * i, displaced, 0, count);
          if (makeWay(0, count, problem.weight(members[i]))) {
            return true;
          }
        }
      }
    }
    for (int i = 0; trades && i < members.length; i++) {
      if (blockers[2 * i] != MANY
          && blockers[2 * i + 1] == NONE
          && trade(members[i], blockers[2 * i])) {
        return true;
      }
    }
    return false;
  }

  /**
   * Finds positions for the displaced groups from {@code next} on, and moves them if that gains.
   */
  private boolean makeWay(int next, int count, double gain) {
    if (next == count) {
      for (int i = 0; i <= count; i++) {
        take(moves[i]);
      }
      return true;
    }
    int group = displaced[next];
    int[] options = alternatives(group);
    boolean outranks = problem.priority(group) > problem.priority(problem.group(moves[0]));
    for (int i = 0; i < options.length && tries < MAX_TRIES; i += 2) {
      double left =
          gain
              + (outranks
                  ? 0
                  : problem.weight(options[i]) - problem.weight(occupancy.choice(group)));
      boolean pushes = options[i + 1] != NONE && !isDisplaced(options[i + 1], count);
      if (left > 0 && !(pushes && count == MAX_MOVES) && fitsMoves(options[i], next + 1)) {
        tries++;
        moves[next + 1] = options[i];
        displaced[count] = options[i + 1];
        if (makeWay(next + 1, pushes ? count + 1 : count, left)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Lets a candidate and an earlier claimant replace the one label that blocks them. */
  private boolean trade(int candidate, int blocker) {
    int group = problem.group(candidate);
    if (problem.priority(group) < problem.priority(blocker)) {
      return false;
    }
    IntList earlier = requireNonNullElseGet(claims[blocker], IntList::new);
    claims[blocker] = earlier;
    int held = occupancy.choice(blocker);
    int[] blockers = new int[2];
    for (int i = 0; i < earlier.size(); i++) {
      int other = earlier.get(i);
      if (problem.weight(candidate) + problem.weight(other) > problem.weight(held)
          && occupancy.choice(problem.group(other)) == Occupancy.NONE
          && !problem.conflict(candidate, other)
          && findBlockers(other, occupancy.near(problem.group(other)), blockers, 0) == 1
          && blockers[0] == blocker) {
        invalidateAround(blocker);
        occupancy.remove(held);
        take(candidate);
        take(other);
        return true;
      }
    }
    if (earlier.size() < MAX_CLAIMS) {
      earlier.add(candidate);
    }
    return false;
  }

  private int[] alternatives(int group) {
    int[] known = alternatives[group];
    if (known == null) {
      int[] near = occupancy.near(group);
      int[] blockers = new int[2];
      IntList free = new IntList();
      IntList blocked = new IntList();
      for (int candidate : groups.members(group)) {
        int count =
            candidate == occupancy.choice(group) ? 2 : findBlockers(candidate, near, blockers, 0);
        if (count < 2) {
          (count == 0 ? free : blocked).add(candidate);
          (count == 0 ? free : blocked).add(blockers[0]);
        }
      }
      for (int i = 0; i < blocked.size(); i++) {
        free.add(blocked.get(i));
      }
      known = free.toArray();
      alternatives[group] = known;
    }
    return known;
  }

  /** Writes up to two blocking groups, padded with NONE, or else MANY. Returns 0, 1, 2 or 3. */
  private int findBlockers(int candidate, int[] near, int[] into, int at) {
    into[at] = NONE;
    into[at + 1] = NONE;
    int count = 0;
    for (int other : near) {
      if (conflict(candidate, other)) {
        if (count == MAX_BLOCKERS) {
          into[at] = MANY;
          return count + 1;
        }
        into[at + count++] = problem.group(other);
      }
    }
    return count;
  }

  private boolean fitsMoves(int candidate, int moveCount) {
    for (int i = 0; i < moveCount; i++) {
      if (conflict(candidate, moves[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean isDisplaced(int group, int count) {
    for (int i = 0; i < count; i++) {
      if (displaced[i] == group) {
        return true;
      }
    }
    return false;
  }

  private boolean conflict(int one, int other) {
    return BoxTree.touch(reaches, one, reaches, other) == 1 && problem.conflict(one, other);
  }

  private void take(int candidate) {
    occupancy.choose(candidate);
    invalidateAround(problem.group(candidate));
  }

  private void invalidateAround(int group) {
    alternatives[group] = null;
    claims[group] = null;
    for (int other : occupancy.near(group)) {
      alternatives[problem.group(other)] = null;
    }
  }
}

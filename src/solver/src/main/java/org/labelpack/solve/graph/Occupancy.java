package org.labelpack.solve.graph;

import java.util.Arrays;
import org.labelpack.collection.BoxTree;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;

/**
 * A selection that is being edited, and that finds what blocks a candidate by geometry. It needs no
 * conflict graph, so its cost does not grow with the number of conflicts.
 */
public final class Occupancy {
  /** The choice of a group that has none. */
  public static final int NONE = -1;

  private final Groups groups;
  private final int[] choices;
  private final BoxTree.MarkedBoxes occupied;
  private int size;

  /** Starts with the given candidates, no two of them in one group. */
  public Occupancy(Groups groups, int... chosen) {
    this.groups = groups;
    choices = new int[groups.problem().groupCount()];
    Arrays.fill(choices, NONE);
    occupied = groups.tree().newMarks();
    for (int candidate : chosen) {
      choose(candidate);
    }
  }

  /** The group's chosen candidate, or {@link #NONE}. */
  public int choice(int group) {
    return choices[group];
  }

  /** Makes the candidate its group's choice, without looking for conflicts. */
  public void choose(int candidate) {
    int group = groups.problem().group(candidate);
    if (choices[group] == NONE) {
      occupied.change(group, 1);
      size++;
    }
    choices[group] = candidate;
  }

  /** Takes a chosen candidate out. */
  public void remove(int candidate) {
    int group = groups.problem().group(candidate);
    occupied.change(group, -1);
    size--;
    choices[group] = NONE;
  }

  /** The choices of other groups that might conflict with one of this group's candidates. */
  public int[] near(int group) {
    IntList found = occupied.touching(groups.reaches(), group);
    int[] near = new int[found.size() - (choices[group] == NONE ? 0 : 1)];
    for (int i = 0, count = 0; count < near.length; i++) {
      if (found.get(i) != group) {
        near[count++] = choices[found.get(i)];
      }
    }
    return near;
  }

  /** The groups, chosen or not, that have a candidate which this one might block. */
  public IntList around(int candidate) {
    return groups.tree().search(groups.problem().reach(candidate));
  }

  /** Those of {@link #near} that conflict with the candidate. */
  public int[] blockers(int candidate, int[] near) {
    return Indexes.filter(near, other -> groups.problem().conflict(candidate, other));
  }

  public int size() {
    return size;
  }

  /** The chosen candidates in rising order. */
  public int[] chosen() {
    int[] chosen = Indexes.filter(choices, choice -> choice != NONE);
    Indexes.sort(chosen);
    return chosen;
  }
}

package org.labelpack.solve.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Indexes;
import org.labelpack.solve.graph.IntList;

/**
 * Shrinks a graph without lowering its optimum: the taken vertices, plus an optimum among the
 * remaining ones, are an optimum of the whole. Two rules run until neither applies.
 *
 * <ul>
 *   <li><b>Take</b> a vertex that weighs at least as much as all that it excludes. A selection
 *       holds one vertex of a group at most, so each neighbouring group counts once.
 *   <li><b>Drop</b> a vertex if a mate in its group weighs no less and has no other conflicts.
 * </ul>
 */
public final class Reduction {
  private final ConflictGraph graph;
  private final boolean[] alive;
  private final IntList taken = new IntList();
  private final IntList pending = new IntList();
  private final boolean[] isPending;
  private final int[] marks;

  /** The undecided vertices in rising order. None conflicts with a taken one. */
  private final int[] remaining;

  public Reduction(ConflictGraph graph) {
    this.graph = graph;
    alive = new boolean[graph.size()];
    Arrays.fill(alive, true);
    isPending = new boolean[graph.groupCount()];
    marks = new int[graph.size()];
    Arrays.fill(marks, -1);
    for (int group = 0; group < graph.groupCount(); group++) {
      revisit(group);
    }
    for (int head = 0; head < pending.size(); head++) {
      int group = pending.get(head);
      isPending[group] = false;
      if (!takeOne(group)) {
        dropDominated(group);
      }
    }
    remaining = Indexes.where(alive);
  }

  /** The graph of the undecided vertices. */
  public ConflictGraph kernel() {
    return graph.induced(remaining);
  }

  /** The weight of the taken vertices. */
  public double takenWeight() {
    return graph.weight(taken.toArray());
  }

  /** The part of a selection that lies in the kernel, in the kernel's numbers. */
  public int[] project(int[] selection) {
    boolean[] chosen = Indexes.flags(graph.size(), selection);
    return Indexes.where(remaining.length, i -> chosen[remaining[i]]);
  }

  /** A selection in the kernel together with the taken vertices, in the graph's numbers. */
  public int[] lift(int[] selection) {
    return IntStream.concat(
            Arrays.stream(taken.toArray()), Arrays.stream(Indexes.pick(remaining, selection)))
        .sorted()
        .toArray();
  }

  private boolean takeOne(int group) {
    for (int vertex = graph.groupStart(group); vertex < graph.groupEnd(group); vertex++) {
      if (alive[vertex] && outweighsNeighbours(vertex)) {
        taken.add(vertex);
        alive[vertex] = false;
        for (int neighbour : graph.neighbours(vertex)) {
          drop(neighbour);
        }
        return true;
      }
    }
    return false;
  }

  private boolean outweighsNeighbours(int vertex) {
    double closedGroups = 0;
    double heaviest = 0;
    int group = -1;
    for (int neighbour : graph.neighbours(vertex)) {
      if (!alive[neighbour]) {
        continue;
      }
      if (graph.group(neighbour) != group) {
        group = graph.group(neighbour);
        closedGroups += heaviest;
        heaviest = 0;
      }
      heaviest = Math.max(heaviest, graph.weight(neighbour));
      if (closedGroups + heaviest > graph.weight(vertex)) {
        return false;
      }
    }
    return true;
  }

  /** Goes from the least preferred position, so that of two equal ones the preferred one stays. */
  private void dropDominated(int group) {
    int start = graph.groupStart(group);
    int end = graph.groupEnd(group);
    for (int vertex = end - 1; vertex >= start && end - start > 1; vertex--) {
      if (!alive[vertex]) {
        continue;
      }
      marks[vertex] = vertex;
      for (int neighbour : graph.neighbours(vertex)) {
        marks[neighbour] = vertex;
      }
      for (int mate = start; mate < end && alive[vertex]; mate++) {
        if (mate != vertex && alive[mate] && dominates(mate, vertex)) {
          drop(vertex);
        }
      }
    }
  }

  private boolean dominates(int mate, int vertex) {
    if (graph.weight(mate) < graph.weight(vertex)) {
      return false;
    }
    for (int neighbour : graph.neighbours(mate)) {
      if (marks[neighbour] != vertex && alive[neighbour]) {
        return false;
      }
    }
    return true;
  }

  private void drop(int vertex) {
    if (alive[vertex]) {
      alive[vertex] = false;
      for (int neighbour : graph.neighbours(vertex)) {
        if (alive[neighbour]) {
          revisit(graph.group(neighbour));
        }
      }
    }
  }

  private void revisit(int group) {
    if (!isPending[group]) {
      isPending[group] = true;
      pending.add(group);
    }
  }
}

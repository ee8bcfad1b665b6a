package org.labelpack.solve.search;

import org.labelpack.collection.Bits;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.concurrent.Deadline;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * Shrinks a graph without lowering its optimum: the taken vertices, plus an optimum among the
 * remaining ones, are an optimum of the whole. Two rules run until neither applies.
 *
 * <ul>
 *   <li><b>Take</b> a vertex that weighs at least as much as all that it excludes. A selection
 *       holds one vertex of a group at most, so each neighbouring group counts once.
 *   <li><b>Drop</b> a vertex if another in its group weighs no less and has no other conflicts.
 * </ul>
 */
public final class Reduction {
  private static final int GROUPS_BETWEEN_CLOCK_READS = 256;

  private final ConflictGraph graph;
  private final long[] alive;
  private final IntList taken = new IntList();
  private final IntList pending = new IntList();
  private final boolean[] isPending;
  private final IntList neighbours = new IntList();

  /** The vertex that is being tested and its neighbours. Empty at other times. */
  private final long[] marks;

  /** The undecided vertices in rising order. None conflicts with a taken one. */
  private final int[] remaining;

  /** Applies the rules until the deadline. */
  public Reduction(ConflictGraph graph, Deadline deadline) {
    this.graph = graph;
    alive = Bits.of(graph.size(), Indexes.all(graph.size()));
    isPending = new boolean[graph.groupCount()];
    marks = Bits.empty(graph.size());
    for (int group = 0; group < graph.groupCount(); group++) {
      revisit(group);
    }
    for (int head = 0; head < pending.size(); head++) {
      if (head % GROUPS_BETWEEN_CLOCK_READS == 0 && deadline.hasPassed()) {
        break;
      }
      int group = pending.get(head);
      isPending[group] = false;
      if (!takeOne(group)) {
        dropDominated(group);
      }
    }
    remaining = Bits.toArray(alive);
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
    long[] lifted = Bits.of(graph.size(), taken.toArray());
    for (int vertex : selection) {
      Bits.add(lifted, remaining[vertex]);
    }
    return Bits.toArray(lifted);
  }

  private boolean takeOne(int group) {
    for (int vertex = graph.groupStart(group); vertex < graph.groupEnd(group); vertex++) {
      if (Bits.has(alive, vertex) && outweighsNeighbours(vertex)) {
        taken.add(vertex);
        Bits.remove(alive, vertex);
        Bits.common(alive, graph.row(vertex), neighbours);
        Bits.removeRow(alive, graph.row(vertex));
        for (int i = 0; i < neighbours.size(); i++) {
          revisitAround(neighbours.get(i));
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
    long[] row = graph.row(vertex);
    for (int at = 0; at < row.length; at += 2) {
      for (long word = row[at + 1] & alive[(int) row[at]]; word != 0; word &= word - 1) {
        int neighbour = Bits.lowest((int) row[at], word);
        if (graph.group(neighbour) != group) {
          group = graph.group(neighbour);
          closedGroups += heaviest;
          heaviest = 0;
        }
        heaviest = graph.weight(neighbour) > heaviest ? graph.weight(neighbour) : heaviest;
        if (closedGroups + heaviest > graph.weight(vertex)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Goes from the least preferred position, so that of two equal ones the preferred one stays. */
  private void dropDominated(int group) {
    int start = graph.groupStart(group);
    int end = graph.groupEnd(group);
    for (int vertex = end - 1; vertex >= start && end - start > 1; vertex--) {
      if (Bits.has(alive, vertex) && isDominated(vertex, start, end)) {
        Bits.remove(alive, vertex);
        revisitAround(vertex);
      }
    }
  }

  private boolean isDominated(int vertex, int groupStart, int groupEnd) {
    Bits.add(marks, vertex);
    Bits.addRow(marks, graph.row(vertex));
    boolean dominated = false;
    for (int sibling = groupStart; sibling < groupEnd && !dominated; sibling++) {
      dominated =
          sibling != vertex
              && Bits.has(alive, sibling)
              && graph.weight(sibling) >= graph.weight(vertex)
              && isMarked(graph.row(sibling));
    }
    Bits.remove(marks, vertex);
    Bits.removeRow(marks, graph.row(vertex));
    return dominated;
  }

  private boolean isMarked(long[] row) {
    for (int at = 0; at < row.length; at += 2) {
      if ((row[at + 1] & alive[(int) row[at]] & ~marks[(int) row[at]]) != 0) {
        return false;
      }
    }
    return true;
  }

  private void revisitAround(int vertex) {
    long[] row = graph.row(vertex);
    for (int at = 0; at < row.length; at += 2) {
      for (long word = row[at + 1] & alive[(int) row[at]]; word != 0; word &= word - 1) {
        revisit(graph.group(Bits.lowest((int) row[at], word)));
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

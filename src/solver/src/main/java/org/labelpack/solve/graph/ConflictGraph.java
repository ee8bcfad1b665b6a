package org.labelpack.solve.graph;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.labelpack.collection.Bits;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.concurrent.Budget;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

/**
 * Which candidates exclude each other. Immutable and thread-safe.
 *
 * <p>A vertex is a candidate under a new number: a group's vertices are consecutive, the best one
 * first, and groups that are close on the map mostly have close numbers. The members of a group are
 * neighbours like any others. Neighbours are stored as rows of {@link Bits}, which that order keeps
 * short. Lists, and the rows of a subgraph, are made when they are first needed.
 */
public final class ConflictGraph {
  private static final int ROWS_PER_TASK = 1024;

  /** The graph that was found from the problem, which all of its subgraphs read. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Whole(Problem problem, int[] candidates, long[][] rows) {}

  private final Whole whole;

  /** Per vertex: its number in the whole graph. */
  private final int[] origins;

  /** The origins as a set, without the words below {@link #firstWord}. */
  private final long[] present;

  private final int firstWord;

  /** Per word of {@link #present}: how many origins come before it. */
  private final int[] ranks;

  private final double[] weights;
  private final int[] groups;
  private final int[] groupStarts;
  private final AtomicReferenceArray<int[]> lists;
  private final AtomicReferenceArray<long[]> rows;

  ConflictGraph(Problem problem, int[] candidates, long[][] rows) {
    this(
        new Whole(problem, candidates, rows),
        Indexes.all(candidates.length),
        Arrays.stream(candidates).mapToDouble(problem::weight).toArray());
  }

  private ConflictGraph(Whole whole, int[] origins, double[] weights) {
    this.whole = whole;
    this.origins = origins;
    this.weights = weights;
    lists = new AtomicReferenceArray<>(origins.length);
    rows =
        origins.length == whole.candidates.length
            ? new AtomicReferenceArray<>(whole.rows)
            : new AtomicReferenceArray<>(origins.length);
    firstWord = origins.length == 0 ? 0 : origins[0] >> 6;
    present =
        new long[origins.length == 0 ? 0 : (origins[origins.length - 1] >> 6) - firstWord + 1];
    ranks = new int[present.length];
    for (int vertex = origins.length - 1; vertex >= 0; vertex--) {
      present[(origins[vertex] >> 6) - firstWord] |= 1L << origins[vertex];
      ranks[(origins[vertex] >> 6) - firstWord] = vertex;
    }
    groups = new int[origins.length];
    IntList starts = new IntList();
    for (int vertex = 0, last = -1; vertex < groups.length; vertex++) {
      int group = whole.problem.group(whole.candidates[origins[vertex]]);
      if (group != last) {
        starts.add(vertex);
      }
      last = group;
      groups[vertex] = starts.size() - 1;
    }
    starts.add(groups.length);
    groupStarts = starts.toArray();
  }

  /**
   * Finds the conflicts among the candidates that pass the test.
   *
   * @throws Budget.Exhausted if the deadline passes first
   */
  public static ConflictGraph of(
      Groups groups, IntPredicate included, Workers workers, Deadline deadline) {
    return new ConflictFinder(groups, included).find(workers, deadline);
  }

  public int size() {
    return origins.length;
  }

  /** The vertex's number in the problem. */
  public int candidate(int vertex) {
    return whole.candidates[origins[vertex]];
  }

  /** The vertices' numbers in the problem, in rising order. */
  public int[] candidates(int[] vertices) {
    int[] picked = Indexes.pick(whole.candidates, Indexes.pick(origins, vertices));
    Indexes.sort(picked);
    return picked;
  }

  /** The vertices of those of the candidates that are in this graph, in rising order. */
  public int[] vertices(int[] candidates) {
    boolean[] wanted = Indexes.flags(whole.problem.size(), candidates);
    return Indexes.where(size(), vertex -> wanted[candidate(vertex)]);
  }

  public Box box(int vertex) {
    return whole.problem.box(candidate(vertex));
  }

  public double priority(int vertex) {
    return whole.problem.priority(whole.problem.group(candidate(vertex)));
  }

  public double weight(int vertex) {
    return weights[vertex];
  }

  /** A copy of each vertex's weight. */
  public double[] weights() {
    return weights.clone();
  }

  public double weight(int[] vertices) {
    double sum = 0;
    for (int vertex : vertices) {
      sum += weights[vertex];
    }
    return sum;
  }

  /** All vertices by falling weight. */
  public int[] heaviestFirst() {
    return Indexes.falling(size(), this::weight);
  }

  /** The neighbours in rising order. The array is shared for speed, and must not be changed. */
  public int[] neighbours(int vertex) {
    int[] list = lists.getAcquire(vertex);
    if (list == null) {
      list = neighboursOnce(vertex);
      lists.setRelease(vertex, list);
    }
    return list;
  }

  /** As {@link #neighbours}, for a caller that will not ask again: the list is not kept. */
  public int[] neighboursOnce(int vertex) {
    long[] row = whole.rows[origins[vertex]];
    int count = 0;
    for (int at = 0; at < row.length; at += 2) {
      count += Long.bitCount(row[at + 1] & presentAt((int) row[at] - firstWord));
    }
    int[] list = new int[count];
    for (int at = 0, found = 0; found < count; at += 2) {
      int index = (int) row[at] - firstWord;
      long here = presentAt(index);
      for (long word = row[at + 1] & here; word != 0; word &= word - 1) {
        list[found++] = ranks[index] + Long.bitCount(here & ~word & (word - 1));
      }
    }
    return list;
  }

  /** The neighbours as a row of {@link Bits}. It is shared, and must not be changed. */
  public long[] row(int vertex) {
    long[] row = rows.getAcquire(vertex);
    if (row == null) {
      row = Bits.row(neighboursOnce(vertex));
      rows.setRelease(vertex, row);
    }
    return row;
  }

  /** Every vertex's {@link #row}, for loops that cannot afford a call. They must not be changed. */
  public long[][] rows(Workers workers) {
    long[][] all = new long[size()][];
    workers.forEach(
        (all.length + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        task -> {
          int end = Math.min(all.length, (task + 1) * ROWS_PER_TASK);
          for (int vertex = task * ROWS_PER_TASK; vertex < end; vertex++) {
            all[vertex] = row(vertex);
          }
        });
    return all;
  }

  /** The vertex's number in the whole graph, of which this may be a part. */
  public int origin(int vertex) {
    return origins[vertex];
  }

  /** The size of the whole graph. */
  public int originCount() {
    return whole.candidates.length;
  }

  /** The vertex's row in the whole graph. It is shared, and must not be changed. */
  public long[] originRow(int vertex) {
    return whole.rows[origins[vertex]];
  }

  public boolean conflict(int vertex, int other) {
    long[] row = whole.rows[origins[vertex]];
    for (int at = 0; at < row.length; at += 2) {
      if (row[at] == origins[other] >> 6) {
        return (row[at + 1] & 1L << origins[other]) != 0;
      }
    }
    return false;
  }

  public int groupCount() {
    return groupStarts.length - 1;
  }

  public int group(int vertex) {
    return groups[vertex];
  }

  /** The group's first vertex. */
  public int groupStart(int group) {
    return groupStarts[group];
  }

  /** One past the group's last vertex. */
  public int groupEnd(int group) {
    return groupStarts[group + 1];
  }

  /** The weight of the group's heaviest vertex. */
  public double groupWeight(int group) {
    double heaviest = 0;
    for (int vertex = groupStart(group); vertex < groupEnd(group); vertex++) {
      heaviest = Math.max(heaviest, weights[vertex]);
    }
    return heaviest;
  }

  /** The weights of the groups, in rising order. */
  public double[] risingGroupWeights() {
    double[] heaviest = new double[groupCount()];
    Arrays.setAll(heaviest, this::groupWeight);
    return Indexes.sorted(heaviest);
  }

  /** The weight of the typical group, or 0 if there is none. */
  public double medianGroupWeight() {
    return size() == 0 ? 0 : risingGroupWeights()[groupCount() / 2];
  }

  /** The same conflicts with other weights, which must be positive. */
  public ConflictGraph withWeights(IntToDoubleFunction weight) {
    double[] changed = new double[size()];
    Arrays.setAll(changed, weight);
    return new ConflictGraph(whole, origins, changed);
  }

  /** The graph on the given vertices, in rising order: its vertex i is {@code vertices[i]}. */
  public ConflictGraph induced(int[] vertices) {
    if (vertices.length == size()) {
      return this;
    }
    return new ConflictGraph(
        whole, Indexes.pick(origins, vertices), Indexes.pick(weights, vertices));
  }

  private long presentAt(int index) {
    return index >= 0 && index < present.length ? present[index] : 0;
  }
}

package org.labelpack.solve.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

/**
 * Which candidates exclude each other. Immutable and thread-safe.
 *
 * <p>A vertex is a candidate under a new number: a group's vertices are consecutive, the best one
 * first, and groups that are close on the map mostly have close numbers. The members of a group are
 * neighbours like any others. A subgraph makes a vertex's neighbour list when it is first needed.
 */
public final class ConflictGraph {
  /** The graph that was found from the problem, which all of its subgraphs read. */
  private static final class Whole {
    final Problem problem;
    final int[] candidates;
    final int[][] neighbours;

    Whole(Problem problem, int[] candidates, int[][] neighbours) {
      this.problem = problem;
      this.candidates = candidates;
      this.neighbours = neighbours;
    }
  }

  private final Whole whole;

  /** Per vertex: its number in the whole graph. */
  private final int[] origins;

  /** The reverse of origins, counted from its first entry. Empty where searching is cheaper. */
  private final int[] positions;

  private final double[] weights;
  private final int[] groups;
  private final int[] groupStarts;
  private final AtomicReferenceArray<int[]> lists;

  ConflictGraph(Problem problem, int[] candidates, int[][] neighbours) {
    this(
        new Whole(problem, candidates, neighbours),
        Indexes.all(candidates.length),
        vertex -> problem.weight(candidates[vertex]));
  }

  private ConflictGraph(Whole whole, int[] origins, IntToDoubleFunction weight) {
    this.whole = whole;
    this.origins = origins;
    weights = new double[origins.length];
    Arrays.setAll(weights, weight);
    boolean isWhole = origins.length == whole.candidates.length;
    lists =
        isWhole
            ? new AtomicReferenceArray<>(whole.neighbours)
            : new AtomicReferenceArray<>(origins.length);
    positions = isWhole ? origins : positions(origins);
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

  /** Finds the conflicts among all candidates. */
  public static ConflictGraph of(Problem problem, Workers workers) {
    return of(new Groups(problem), candidate -> true, workers, Deadline.NONE);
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
    Arrays.sort(picked);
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
    int[] all = whole.neighbours[origins[vertex]];
    if (size() == whole.candidates.length) {
      return all;
    }
    int[] kept = new int[all.length + 1];
    int count = 0;
    for (int origin : all) {
      int position = position(origin);
      kept[count] = position;
      count += ~position >>> 31;
    }
    return Arrays.copyOf(kept, count);
  }

  public boolean conflict(int vertex, int other) {
    return Arrays.binarySearch(whole.neighbours[origins[vertex]], origins[other]) >= 0;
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

  /** The same conflicts with other weights, which must be positive. */
  public ConflictGraph withWeights(IntToDoubleFunction weight) {
    return new ConflictGraph(whole, origins, weight);
  }

  /** The graph on the given vertices, in rising order: its vertex i is {@code vertices[i]}. */
  public ConflictGraph induced(int[] vertices) {
    return new ConflictGraph(whole, Indexes.pick(origins, vertices), i -> weights[vertices[i]]);
  }

  /** The vertices of each connected component, in rising order. */
  public List<int[]> components() {
    List<int[]> components = new ArrayList<>();
    boolean[] unseen = Indexes.flags(whole.candidates.length, origins);
    IntList queue = new IntList();
    for (int root : origins) {
      if (!unseen[root]) {
        continue;
      }
      unseen[root] = false;
      queue.clear();
      queue.add(root);
      for (int head = 0; head < queue.size(); head++) {
        for (int neighbour : whole.neighbours[queue.get(head)]) {
          if (unseen[neighbour]) {
            unseen[neighbour] = false;
            queue.add(neighbour);
          }
        }
      }
      int[] component = new int[queue.size()];
      Arrays.setAll(component, i -> position(queue.get(i)));
      Arrays.sort(component);
      components.add(component);
    }
    return components;
  }

  /** The vertex with this number in the whole graph, or a negative number. */
  private int position(int origin) {
    if (positions.length == 0) {
      return Arrays.binarySearch(origins, origin);
    }
    int offset = origin - origins[0];
    return offset >= 0 && offset < positions.length ? positions[offset] : -1;
  }

  private static int[] positions(int[] origins) {
    int span = origins.length == 0 ? 0 : origins[origins.length - 1] - origins[0] + 1;
    if (span / 256 > origins.length) {
      return new int[0];
    }
    int[] table = new int[span];
    Arrays.fill(table, -1);
    for (int i = 0; i < origins.length; i++) {
      table[origins[i] - origins[0]] = i;
    }
    return table;
  }
}

package org.labelpack.solve.scheme;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.labelpack.collection.Indexes;
import org.labelpack.concurrent.Budget;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.lp.Limit;

/** One run of a scheme: its input, its budget, the best selection so far, and the steps it took. */
public final class SchemeRun {
  private final ConflictGraph graph;
  private final int k;
  private final boolean pruning;
  private final Budget budget;
  private final Set<SchemeStep> steps = EnumSet.noneOf(SchemeStep.class);
  private final List<Limit> limits = new ArrayList<>();
  private int[] best = new int[0];
  private double bestWeight;

  /** Steps that only some inputs lead to. Tests use them to show that they cover the schemes. */
  public enum SchemeStep {
    LARGE_GRID_EXIT,
    TYPES_GUESSED,
    VCSP_SOLVED,
    BAKER_LAYER_DELETED,
    WIDTH_ABOVE_TWO,
    NO_SMALL_GRID,
    OFF_LINE_FEW,
    OFF_LINE_MANY,
    ON_LINE_FEW,
    ON_LINE_MANY
  }

  /** Without pruning, a scheme runs every branch of the paper and uses no heuristic. */
  public SchemeRun(ConflictGraph graph, int k, boolean pruning, Budget budget) {
    this.graph = graph;
    this.k = Math.min(k, Math.max(1, graph.groupCount()));
    this.pruning = pruning;
    this.budget = budget;
  }

  public ConflictGraph graph() {
    return graph;
  }

  public int k() {
    return k;
  }

  public boolean prunes() {
    return pruning;
  }

  public Budget budget() {
    return budget;
  }

  /** Adds an inequality that every selection satisfies, for the pruning to use. */
  public void addLimit(Limit limit) {
    limits.add(limit);
  }

  public List<Limit> limits() {
    return Collections.unmodifiableList(limits);
  }

  /** Runs a search, and tells whether it ended before the budget did. */
  public boolean completes(Runnable search) {
    try {
      search.run();
      return true;
    } catch (Budget.Exhausted e) {
      return false;
    }
  }

  /** Keeps a conflict-free set of vertices if its true weight is the greatest so far. */
  public void offer(int[] vertices) {
    double weight = graph.weight(vertices);
    if (weight > bestWeight) {
      best = vertices.clone();
      Indexes.sort(best);
      bestWeight = weight;
    }
  }

  /** The incumbent, in rising order. */
  public int[] best() {
    return best.clone();
  }

  public double bestWeight() {
    return bestWeight;
  }

  /** Whether pruning is on and the incumbent weighs at least this much. */
  public boolean reaches(double weight) {
    return pruning && bestWeight >= weight;
  }

  /** The weight of the k heaviest groups. */
  public double topWeight() {
    int[] groups = Indexes.falling(graph.groupCount(), graph::groupWeight);
    double sum = 0;
    for (int i = 0; i < Math.min(k, groups.length); i++) {
      sum += graph.groupWeight(groups[i]);
    }
    return sum;
  }

  public void recordStep(SchemeStep step) {
    steps.add(step);
  }

  public Set<SchemeStep> steps() {
    return Collections.unmodifiableSet(steps);
  }
}

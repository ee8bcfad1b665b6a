package org.labelpack.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.labelpack.solve.bound.CliqueBound;
import org.labelpack.solve.bound.LatticeBound;
import org.labelpack.solve.bound.Prices;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Deadline;
import org.labelpack.solve.search.Reduction;
import org.labelpack.solve.search.Thinning;

/** A problem's conflict graph, thinned if need be, then reduced and split into components. */
final class Kernel {
  final ConflictGraph whole;
  final Reduction reduction;
  final ConflictGraph graph;

  private final Job job;
  private final boolean[] kept;

  /** A connected part of the kernel: its vertices there, its own graph, and prices for that. */
  static final class Component {
    final int[] vertices;
    final ConflictGraph graph;
    final Prices prices;

    Component(int[] vertices, ConflictGraph graph, Prices prices) {
      this.vertices = vertices;
      this.graph = graph;
      this.prices = prices;
    }
  }

  /** The components, and the bound on the whole problem that follows from their prices. */
  record Bound(List<Component> components, double total) {}

  /** Thinning spares the given candidates. Throws {@link Budget.Exhausted} at the deadline. */
  Kernel(Job job, int[] spared, Deadline deadline) {
    this.job = job;
    kept = Thinning.keep(job.groups, job.plan.maxConflicts());
    for (int candidate : spared) {
      kept[candidate] = true;
    }
    whole = ConflictGraph.of(job.groups, candidate -> kept[candidate], job.workers, deadline);
    reduction = new Reduction(whole);
    graph = reduction.kernel();
  }

  /** Whether the graph holds every candidate. */
  boolean isComplete() {
    return whole.size() == kept.length;
  }

  Bound bound(Deadline deadline) {
    List<int[]> parts = new ArrayList<>(graph.components());
    parts.sort(Comparator.comparingInt(part -> -part.length));
    List<Component> components =
        job.workers.map(
            parts.size(),
            i -> {
              ConflictGraph part = graph.induced(parts.get(i));
              return new Component(parts.get(i), part, prices(part, deadline));
            });
    double total =
        reduction.takenWeight()
            + components.stream().mapToDouble(component -> component.prices.bound()).sum();
    return new Bound(components, isComplete() ? total : boundWithThinned(total));
  }

  Prices prices(ConflictGraph part, Deadline deadline) {
    return CliqueBound.of(part, job.options.tightBound() ? job.plan.bound() : List.of(), deadline);
  }

  private double boundWithThinned(double boundOfKept) {
    if (!job.options.tightBound() || job.plan.bound().isEmpty() || job.deadline.hasPassed()) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.min(
        boundOfKept + LatticeBound.of(job.groups, candidate -> !kept[candidate]),
        LatticeBound.of(job.groups, candidate -> true));
  }
}

package org.labelpack.solve;

import java.util.Optional;
import org.labelpack.concurrent.Budget;
import org.labelpack.concurrent.Deadline;
import org.labelpack.solve.bound.CliqueBound;
import org.labelpack.solve.bound.Prices;
import org.labelpack.solve.bound.ThinnedBound;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.search.Reduction;
import org.labelpack.solve.window.WindowBound;

/** What is left of a problem's conflict graph after thinning and reductions, with its prices. */
final class Kernel {
  private static final double REDUCTION_TIME_SHARE = 0.1;

  /** If a selection reaches less than this share of the bound, further pricing is worthwhile. */
  private static final double LOOSE_SHARE = 0.96;

  final ConflictGraph whole;
  final ConflictGraph graph;

  private final Job job;
  private final Reduction reduction;
  private final CliqueBound pricing;
  private final boolean pricesThinned;

  /** Takes the flagged candidates. Throws {@link Budget.Exhausted} at the deadline. */
  Kernel(Job job, boolean[] kept, Deadline deadline) {
    this.job = job;
    whole = ConflictGraph.of(job.groups, candidate -> kept[candidate], job.workers, deadline);
    pricesThinned = !isComplete() && job.plan.proves();
    // The reductions ignore thinned candidates, so they would break a bound that includes those.
    // A search by priority runs its own reductions, so there these would only serve the bound.
    boolean isUseless = pricesThinned || (job.groups.hasPriorities() && !job.options.tightBound());
    reduction =
        new Reduction(
            whole,
            isUseless || !job.plan.reduces()
                ? Deadline.PASSED
                : deadline.share(REDUCTION_TIME_SHARE));
    graph = reduction.kernel();
    pricing = new CliqueBound(graph, job.workers);
  }

  /** Whether the graph holds every candidate. */
  boolean isComplete() {
    return whole.size() == job.groups.problem().size();
  }

  /** The kernel's vertices among some candidates. */
  int[] project(int[] candidates) {
    return reduction.project(whole.vertices(candidates));
  }

  /** The candidates of a selection in the kernel, with those that the reductions took. */
  int[] lift(int[] selection) {
    return whole.candidates(reduction.lift(selection));
  }

  /** Looks for lower prices, and returns the best so far. */
  Prices price(CliqueBound.PricingEffort effort, Deadline deadline) {
    return pricing.tighten(effort, deadline);
  }

  /** The best prices so far, if they are good enough to guide a search. */
  Optional<Prices> prices() {
    return pricing.hasConverged() ? Optional.of(pricing.best()) : Optional.empty();
  }

  /** A bound on the whole problem, from all of the plan's pricing and no search. */
  double bound(Deadline deadline) {
    if (job.plan.proves()) {
      for (EffortPlan.Phase phase : job.plan.phases()) {
        price(phase.pricing(), deadline.share(0.8));
      }
    }
    return isComplete() ? reduction.takenWeight() + pricing.best().bound() : withThinned(deadline);
  }

  /** A bound on the whole problem, from the prices so far and windows around chosen candidates. */
  double prove(int[] candidates, Deadline deadline) {
    double weight = job.groups.weightOf(candidates) - reduction.takenWeight();
    if (weight < LOOSE_SHARE * pricing.best().bound()) {
      price(job.plan.furtherPricing(), deadline.share(0.5));
    }
    if (!isComplete()) {
      return withThinned(deadline);
    }
    WindowBound windows = new WindowBound(pricing.best(), project(candidates), job.windows);
    return reduction.takenWeight() + windows.bound(job.plan.windowEffort(), job.workers, deadline);
  }

  /** Whether the prices show that no selection in the kernel is heavier. */
  boolean isOptimal(int[] selection) {
    return graph.weight(selection) >= job.rounded(pricing.best().bound()) * (1 - 1e-9);
  }

  private double withThinned(Deadline deadline) {
    return pricesThinned
        ? ThinnedBound.of(job.groups, pricing.best(), deadline)
        : Double.POSITIVE_INFINITY;
  }
}

package org.labelpack.solve;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.labelpack.solve.graph.Budget;
import org.labelpack.solve.graph.Deadline;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.graph.Indexes;
import org.labelpack.solve.graph.Occupancy;
import org.labelpack.solve.rectangles.RectangleSearch;
import org.labelpack.solve.scheme.SchemeRun;
import org.labelpack.solve.search.CapSearch;
import org.labelpack.solve.search.LocalSearch;
import org.labelpack.solve.search.PrioritySearch;
import org.labelpack.solve.search.Settling;

/** The default solver: reduce, search locally while bounding, run the scheme, settle. */
final class AutoSolver {
  /** Under a time limit the bound gets this share of it, and then its thread joins the search. */
  private static final double BOUND_TIME_SHARE = 0.4;

  /** Settling takes a few passes like greedy's, and is left that much time at the end. */
  private static final double SETTLING_PER_GREEDY = 1.5;

  private final Job job;
  private final Groups groups;
  private final int cap;
  private final int[] greedy;
  private final Deadline deadline;
  private int[] chosen;
  private double bound = Double.POSITIVE_INFINITY;
  private boolean guaranteed;

  AutoSolver(Job job) {
    this.job = job;
    groups = job.groups;
    cap = job.options.maxLabels();
    greedy = job.greedy(cap);
    chosen = greedy;
    deadline = job.deadline.earlier(SETTLING_PER_GREEDY * job.deadline.secondsUsed()).share(0.98);
  }

  Solution solve() {
    try {
      search(new Kernel(job, greedy, deadline));
    } catch (Budget.Exhausted e) {
      // The time ran out while the conflicts were being found, so greedy's selection stands.
      return job.solution(greedy, bound, cap, false);
    }
    int[] settled = Settling.settle(groups, withinCap(chosen), cap);
    boolean isWorse = PrioritySearch.isBetter(groups, greedy, settled);
    return job.solution(isWorse ? greedy : settled, bound, cap, guaranteed);
  }

  private void search(Kernel kernel) {
    boolean mayNeedCap = cap < groups.problem().groupCount() && !groups.hasPriorities();
    Deadline first = mayNeedCap ? deadline.share(0.4) : deadline;
    Deadline forBound = first.share(BOUND_TIME_SHARE);
    AtomicReference<Kernel.Bound> bounded = new AtomicReference<>();
    job.workers.both(
        () -> bounded.set(kernel.bound(forBound)), () -> chosen = searchLocally(kernel, first));
    Kernel.Bound result = requireNonNull(bounded.get());
    bound = result.total();
    if (!groups.hasPriorities()) {
      runScheme(kernel, result.components());
      if (chosen.length > cap) {
        searchWithinCap(kernel);
      }
    }
  }

  private int[] searchLocally(Kernel kernel, Deadline until) {
    if (groups.hasPriorities()) {
      return PrioritySearch.search(groups, kernel.whole, localSearch(until));
    }
    int[] start = kernel.reduction.project(kernel.whole.vertices(greedy));
    return kernel.whole.candidates(
        kernel.reduction.lift(localSearch(until).improve(kernel.graph, start)));
  }

  /** Runs the rectangle scheme on each component, with the search's selection as the incumbent. */
  private void runScheme(Kernel kernel, List<Kernel.Component> components) {
    boolean[] isChosen = Indexes.flags(kernel.graph.size(), kernel.graph.vertices(chosen));
    double[] savings = new double[components.size()];
    List<Boolean> proven =
        job.workers.map(
            components.size(),
            i -> {
              Kernel.Component part = components.get(i);
              SchemeRun run =
                  new SchemeRun(
                      part.graph,
                      job.options.k(),
                      true,
                      new Budget(job.plan.componentSteps(), deadline));
              run.offer(
                  Indexes.where(part.vertices.length, vertex -> isChosen[part.vertices[vertex]]));
              boolean reached =
                  RectangleSearch.search(run, job.options.epsilon(), () -> part.prices);
              Arrays.stream(part.vertices).forEach(vertex -> isChosen[vertex] = false);
              Arrays.stream(run.best()).forEach(vertex -> isChosen[part.vertices[vertex]] = true);
              if (reached && part.graph.groupCount() <= job.options.k()) {
                // Here opt_k is the true optimum, so the guarantee is a bound too.
                savings[i] =
                    Math.max(
                        0,
                        part.prices.bound()
                            - part.graph.weight(run.best()) / (1 - job.options.epsilon()));
              }
              return reached;
            });
    chosen = kernel.whole.candidates(kernel.reduction.lift(Indexes.where(isChosen)));
    bound -= kernel.isComplete() ? Arrays.stream(savings).sum() : 0;
    guaranteed = kernel.isComplete() && chosen.length <= cap && !proven.contains(false);
  }

  private void searchWithinCap(Kernel kernel) {
    CapSearch search =
        new CapSearch(
            kernel.whole, kernel.whole.vertices(chosen), cap, localSearch(deadline.share(0.7)));
    chosen = kernel.whole.candidates(search.selection());
    if (kernel.isComplete()) {
      bound =
          Math.min(bound, search.price() * cap + kernel.prices(search.charged(), deadline).bound());
    }
  }

  /** Keeps the labels of the highest priority, and among those the heaviest. */
  private int[] withinCap(int[] candidates) {
    if (candidates.length <= cap) {
      return candidates;
    }
    Occupancy all = new Occupancy(groups, candidates);
    return Arrays.stream(groups.ranking())
        .map(all::choice)
        .filter(choice -> choice != Occupancy.NONE)
        .limit(cap)
        .toArray();
  }

  private LocalSearch localSearch(Deadline until) {
    return new LocalSearch(job.plan.search(), job.options.seed(), job.workers, until);
  }
}

package org.labelpack.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.labelpack.concurrent.Budget;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.bound.CliqueBound;
import org.labelpack.solve.bound.Prices;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.graph.Occupancy;
import org.labelpack.solve.search.CapSearch;
import org.labelpack.solve.search.Credit;
import org.labelpack.solve.search.PrioritySearch;
import org.labelpack.solve.search.Search;
import org.labelpack.solve.search.SearchStage;
import org.labelpack.solve.search.Settling;

/** Labels a whole map: reduces the graph, searches and prices, proves a bound, and settles. */
final class MapSolver {
  /** The time that is reserved for {@link Settling}, as a share of the time that greedy took. */
  private static final double SETTLING_PER_GREEDY = 0.6;

  /** Under a time limit, the search before a cap is applied gets this share of it. */
  private static final double UNCAPPED_TIME_SHARE = 0.4;

  /** Under a time limit, pricing leaves its thread to the search after this share of a phase. */
  private static final double PRICING_TIME_SHARE = 0.6;

  /** Prices are computed only if the time left is this many times that of finding the conflicts. */
  private static final double PRICING_PER_SETUP = 2.5;

  /** A last search gets this share of the remaining time, and the proof gets the rest. */
  private static final double SEARCH_TIME_SHARE = 0.7;

  private static final int MAX_IDLE_SEARCHES = 8;

  private final Job job;
  private final Groups groups;
  private final int cap;
  private final int[] greedy;
  private final boolean[] kept;
  private final Deadline deadline;
  private int[] chosen;

  /** Whether the search found more labels than the cap allows. */
  private boolean isCapped;

  private double bound = Double.POSITIVE_INFINITY;

  MapSolver(Job job) {
    this.job = job;
    groups = job.groups;
    cap = job.options.maxLabels();
    Workers.Both<int[], boolean[]> start = job.workers.both(() -> job.greedy(cap), job::thin);
    greedy = start.first();
    kept = start.second();
    for (int candidate : greedy) {
      kept[candidate] = true;
    }
    chosen = greedy;
    deadline = job.deadline.earlier(SETTLING_PER_GREEDY * job.deadline.secondsUsed()).share(0.98);
  }

  Solution solve() {
    try {
      search(new Kernel(job, kept, deadline));
    } catch (Budget.Exhausted e) {
      // The time ran out while the conflicts were being found, so greedy's selection stands.
      return job.solution(greedy, bound, cap, false);
    }
    int[] settled = Settling.settle(groups, withinCap(chosen), cap);
    boolean isWorse = PrioritySearch.isBetter(groups, greedy, settled);
    if (isWorse || isCapped) {
      job.credit.clear();
    }
    int[] best = isWorse ? greedy : settled;
    job.credit.add(Credit.CreditedStep.ALL, greedy, best);
    return Schemes.guarantee(job, job.solution(best, bound, cap, false));
  }

  private void search(Kernel kernel) {
    if (groups.hasPriorities()) {
      Search search = search(unpriced(), deadline);
      int[] start = job.hasStart() ? greedy : new int[0];
      Workers.Both<Double, int[]> found =
          job.workers.both(
              () -> kernel.bound(deadline.share(UNCAPPED_TIME_SHARE)),
              () -> PrioritySearch.search(groups, kernel.whole, search, start));
      bound = found.first();
      chosen = found.second();
      isCapped = chosen.length > cap;
      return;
    }
    boolean mayNeedCap = cap < groups.problem().groupCount();
    Deadline until = mayNeedCap ? deadline.share(UNCAPPED_TIME_SHARE) : deadline;
    if (job.plan.isSchemeAlone()) {
      searchBySchemeAlone(kernel, until);
    } else {
      searchWithPrices(kernel, until);
    }
    isCapped = chosen.length > cap;
    if (isCapped) {
      searchWithinCap(kernel);
    }
  }

  /** The bands start from greedy's labels on the unreduced graph. Prices only give the bound. */
  private void searchBySchemeAlone(Kernel kernel, Deadline until) {
    Search search = search(unpriced(), until.share(SEARCH_TIME_SHARE));
    Workers.Both<Double, int[]> found =
        job.workers.both(
            () -> kernel.bound(until.share(UNCAPPED_TIME_SHARE)),
            () -> search.improve(kernel.whole, kernel.whole.vertices(greedy)));
    chosen = kernel.whole.candidates(found.second());
    bound = kernel.prove(chosen, until);
  }

  private void searchWithPrices(Kernel kernel, Deadline until) {
    chosen = kernel.project(greedy);
    boolean isRushed = until.secondsLeft() < PRICING_PER_SETUP * job.deadline.secondsUsed();
    for (EffortPlan.Phase phase : isRushed ? job.plan.hurried() : job.plan.phases()) {
      if (!kernel.isOptimal(chosen)) {
        run(phase, kernel, until.share(phase.timeShare()));
      }
    }
    if (Double.isFinite(until.secondsLeft())) {
      searchUntilIdle(kernel, until.share(SEARCH_TIME_SHARE));
    }
    chosen = kernel.lift(chosen);
    bound = kernel.prove(chosen, until);
  }

  /** Searches the kernel with the prices of earlier phases, while better ones are found. */
  private void run(EffortPlan.Phase phase, Kernel kernel, Deadline until) {
    Search search = search(phase.stages(), until);
    Optional<Prices> prices = kernel.prices();
    int[] start = chosen;
    Deadline forPrices = phase.stages().isEmpty() ? until : until.share(PRICING_TIME_SHARE);
    Supplier<int[]> searching =
        () ->
            prices.isPresent()
                ? search.improve(prices.get(), start)
                : search.improve(kernel.graph, start);
    chosen = job.workers.both(() -> kernel.price(phase.pricing(), forPrices), searching).second();
  }

  /** Searches again with new seeds, until the time is up or nothing more comes of it. */
  private void searchUntilIdle(Kernel kernel, Deadline until) {
    Optional<Prices> prices = kernel.prices();
    long seed = job.options.seed();
    int idle = 0;
    while (prices.isPresent()
        && idle < MAX_IDLE_SEARCHES
        && !until.hasPassed()
        && !kernel.isOptimal(chosen)) {
      double before = kernel.graph.weight(chosen);
      chosen = search(job.plan.extraSearch(), ++seed, until).improve(prices.get(), chosen);
      idle = kernel.graph.weight(chosen) > before ? 0 : idle + 1;
    }
  }

  private void searchWithinCap(Kernel kernel) {
    Search steps = search(job.plan.unpriced(), deadline.share(0.7));
    CapSearch search = new CapSearch(kernel.whole, kernel.whole.vertices(chosen), cap, steps);
    chosen = kernel.whole.candidates(search.selection());
    if (kernel.isComplete()) {
      CliqueBound charged = new CliqueBound(search.charged(), job.workers);
      for (EffortPlan.Phase phase : job.plan.phases()) {
        double rest = charged.tighten(phase.pricing(), deadline).bound();
        bound = Math.min(bound, search.price() * cap + rest);
      }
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

  private List<SearchStage> unpriced() {
    return job.hasStart() ? job.plan.fromStart() : job.plan.unpriced();
  }

  private Search search(List<SearchStage> stages, Deadline until) {
    return search(stages, job.options.seed(), until);
  }

  private Search search(List<SearchStage> stages, long seed, Deadline until) {
    return new Search(stages, !job.plan.isSchemeAlone(), seed, job.workers, until, job.credit);
  }
}

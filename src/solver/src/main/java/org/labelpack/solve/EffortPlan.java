package org.labelpack.solve;

import java.util.ArrayList;
import java.util.List;
import org.labelpack.solve.bands.BandSearch;
import org.labelpack.solve.bound.CliqueBound.PricingEffort;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.search.SearchStage;
import org.labelpack.solve.window.WindowBound.WindowEffort;

/**
 * Turns the options into an amount of work for each stage. A feature of a small map gets more work
 * than one of a large map, so that time grows more slowly than size.
 */
final class EffortPlan {
  /** Prices that are just good enough to guide a search. */
  private static final PricingEffort ROUGH_PRICING = new PricingEffort(12, 9, 0.03, 0);

  private static final PricingEffort NO_PRICING = new PricingEffort(0, 0, 1, 0);

  /** With fewer seconds than this for each group, the time is better spent on searching. */
  private static final double MIN_SECONDS_TO_PRICE = 1e-4;

  /** With less time than this for each group, one pass of the bands might not end. */
  private static final double AMPLE_SECONDS = 1e-3;

  /** A group with more candidates than this counts as several. */
  private static final double USUAL_GROUP_SIZE = 8;

  /** Every problem gets the steps of this many more candidates, so that a small one has enough. */
  private static final int EXTRA_CANDIDATES = 2000;

  private static final int HUGE_MAP_GROUPS = 100_000;

  private final Effort effort;
  private final boolean isSchemeAlone;
  private final boolean proves;
  private final boolean isShortOfTime;
  private final boolean isHurried;
  private final int groups;
  private final int candidates;

  /** Whether the problem is a piece of a large map, where the usual effort has to be cheap. */
  private final boolean isPartOfHugeMap;

  /** 1 for a map of up to 2,000 groups, and less for a larger one. */
  private final double scale;

  /**
   * One search, which uses the prices of earlier phases while better ones are computed in parallel.
   *
   * @param timeShare under a time limit, the largest share of the remaining time that it may take
   */
  record Phase(PricingEffort pricing, List<SearchStage> stages, double timeShare) {}

  EffortPlan(SolveOptions options, Problem problem) {
    groups = problem.groupCount();
    candidates = problem.size();
    effort = options.effort();
    isSchemeAlone = options.algorithm() == Algorithm.PAS;
    isShortOfTime = options.timeLimitSeconds() < AMPLE_SECONDS * groups;
    isHurried = effort == Effort.FAST || options.timeLimitSeconds() < MIN_SECONDS_TO_PRICE * groups;
    proves = options.tightBound() && !isHurried;
    isPartOfHugeMap =
        effort == Effort.NORMAL && options.wholeSize() > Math.max(groups, HUGE_MAP_GROUPS);
    double size =
        Math.max(groups, options.wholeSize())
            * Math.max(1, problem.size() / (USUAL_GROUP_SIZE * Math.max(1, groups)));
    scale = Math.max(1.0 / 8, Math.sqrt(2000.0 / Math.max(2000, size)));
  }

  /** The reductions make a search shorter but not better, so a tight time limit skips them. */
  boolean reduces() {
    return !isHurried || effort == Effort.FAST;
  }

  /** Whether to do work that only tightens the bound. */
  boolean proves() {
    return proves;
  }

  /** The size of the conflict graph above which candidates are thinned. */
  double maxConflicts() {
    if (isHurried) {
      return 1e6 + 100.0 * groups;
    }
    return Math.max(effort == Effort.BEST ? 3e7 : 1.5e7, 200.0 * groups);
  }

  /** Whether only the bands choose labels, without reductions, prices or annealing. */
  boolean isSchemeAlone() {
    return isSchemeAlone;
  }

  List<Phase> phases() {
    if (isHurried) {
      return hurried();
    } else if (isPartOfHugeMap) {
      return List.of(
          new Phase(proves ? new PricingEffort(6, 9, 0.05, 0) : NO_PRICING, unpriced(), 1));
    }
    List<Phase> phases = new ArrayList<>();
    phases.add(new Phase(ROUGH_PRICING, List.of(), 0.45));
    SearchStage bands =
        bands(
            /* passes= */ scaled(10, 16),
            /* idle= */ 12,
            /* states= */ 20,
            /* steps= */ scaled(10, 300));
    // If time is short, annealing goes first, as it covers the map sooner than one pass of bands.
    phases.add(
        new Phase(
            NO_PRICING, isShortOfTime ? List.of(anneal(scaled(1, 4)), bands) : List.of(bands), 1));
    if (effort == Effort.BEST) {
      SearchStage restarts =
          bands(/* passes= */ 0, /* idle= */ 10, /* states= */ 20, /* steps= */ scaled(0, 800));
      phases.add(new Phase(oddCyclePricing(scaled(8, 36), 0.01), List.of(restarts), 0.4));
      phases.add(new Phase(oddCyclePricing(scaled(36, 200), 0.003), extraSearch(), 0.85));
    }
    return phases;
  }

  /** The phases for a tight time limit, where all time goes to a search without prices. */
  List<Phase> hurried() {
    return List.of(new Phase(NO_PRICING, unpriced(), 1));
  }

  /** A further search, for time that is left after the phases. Empty below the best effort. */
  List<SearchStage> extraSearch() {
    int steps = scaled(0, 1700 * Math.sqrt(scale));
    return effort == Effort.BEST
        ? List.of(bands(/* passes= */ 0, /* idle= */ 40, /* states= */ 24, steps))
        : List.of();
  }

  /**
   * The search where there are no prices to guide it: at low effort, with priorities, under a cap,
   * and for {@link Algorithm#PAS}.
   */
  List<SearchStage> unpriced() {
    int times = effort == Effort.BEST ? 4 : 1;
    if (effort == Effort.FAST) {
      // In the time of a renderer, annealing gets further than the bands do.
      return List.of(
          isSchemeAlone
              ? bands(
                  /* passes= */ 12, /* idle= */ 4, /* states= */ 12, /* steps= */ scaled(10, 100))
              : anneal(scaled(0.75, 8)));
    } else if (isPartOfHugeMap) {
      return List.of(bands(/* passes= */ 4, /* idle= */ 3, /* states= */ 16, /* steps= */ 30));
    } else if (isSchemeAlone) {
      int steps = times * scaled(50, 530);
      return List.of(
          bands(/* passes= */ scaled(16, 40), /* idle= */ 4 * times, /* states= */ 32, steps));
    }
    int steps = times * scaled(20, 140);
    SearchStage bands =
        bands(/* passes= */ scaled(8, 24), /* idle= */ 8 * times, /* states= */ 24, steps);
    return isShortOfTime
        ? List.of(anneal(times * scaled(4, 60)), bands)
        : List.of(bands, anneal(times * scaled(2, 12)));
  }

  /** The search from a start that another placer made, which is nearly settled already. */
  List<SearchStage> fromStart() {
    return effort == Effort.FAST && isSchemeAlone
        ? List.of(bands(/* passes= */ 3, /* idle= */ 1, /* states= */ 8, /* steps= */ 10))
        : unpriced();
  }

  /** Further pricing for a crowded map, on which the planned stages leave a wide gap. */
  PricingEffort furtherPricing() {
    return proves && effort == Effort.NORMAL ? new PricingEffort(16, 9, 0.01, 0) : NO_PRICING;
  }

  /** The windows that tighten the bound. */
  WindowEffort windowEffort() {
    if (!proves || effort != Effort.BEST) {
      return new WindowEffort(0, 0, 0);
    }
    return new WindowEffort(scaled(20, 250), (long) (5e8 * scale * scale * scale), 3.5e9);
  }

  /** A scheme's budget on a whole problem. */
  long schemeSteps() {
    return switch (effort) {
      case FAST -> 200_000_000L;
      case NORMAL -> 4_000_000_000L;
      case BEST -> 80_000_000_000L;
    };
  }

  private int scaled(double forHuge, double forSmall) {
    return (int) Math.round(forHuge + scale * (forSmall - forHuge));
  }

  private PricingEffort oddCyclePricing(int stages, double smoothing) {
    return proves ? new PricingEffort(stages, 15, smoothing, scaled(6, 10)) : NO_PRICING;
  }

  /** Annealing. Only a map with very many overlapping boxes reaches its limit on work. */
  private SearchStage anneal(int searches) {
    return new SearchStage.Anneal(searches, 2880.0 * (groups + 500) * searches);
  }

  /**
   * A search by bands, with the limits of a {@link BandSearch.BandEffort}.
   *
   * @param idle the limit on idle passes and on idle restarts, which were tuned together
   * @param steps the steps for each candidate
   */
  private SearchStage bands(int passes, int idle, int states, int steps) {
    double maxSteps = (double) steps * (candidates + EXTRA_CANDIDATES);
    return new SearchStage.Bands(new BandSearch.BandEffort(passes, idle, idle, states, maxSteps));
  }
}

package org.labelpack.solve;

import java.util.List;
import org.labelpack.solve.bound.CliqueBound;
import org.labelpack.solve.search.LocalSearch;

/**
 * What an {@link Effort} means for each stage, on a problem of a given size.
 *
 * @param maxConflicts the size of the conflict graph above which candidates are thinned
 * @param componentSteps the scheme's budget on one component
 * @param schemeSteps a scheme's budget when it runs alone
 */
record EffortPlan(
    double maxConflicts,
    LocalSearch.Plan search,
    List<CliqueBound.Plan> bound,
    long componentSteps,
    long schemeSteps) {
  private static final CliqueBound.Plan ROUGH = new CliqueBound.Plan(14, 10, 0.04);

  /**
   * Under a limit of less than half the normal effort's time, the bound makes way for short rounds.
   */
  static EffortPlan of(Effort effort, int groups, double seconds) {
    EffortPlan plan = of(effort, groups);
    double normalSeconds = 0.5 + 3e-4 * groups;
    if (seconds >= normalSeconds / 2 || effort == Effort.FAST) {
      return plan;
    }
    return new EffortPlan(
        of(Effort.FAST, groups).maxConflicts,
        new LocalSearch.Plan(plan.search.rounds(), 4, 40, plan.search.work()),
        List.of(),
        plan.componentSteps,
        plan.schemeSteps);
  }

  private static EffortPlan of(Effort effort, int groups) {
    double conflicts = Math.max(3e7, 200.0 * groups);
    double work = 5e7 + 2e5 * groups;
    // A round on a small map is short, so many more of them fit into the same work.
    int manyRounds = Math.max(200, 3_000_000 / Math.max(1000, groups));
    return switch (effort) {
      case FAST ->
          new EffortPlan(
              1e6 + 100.0 * groups,
              new LocalSearch.Plan(2, 3, 20, 2e4 * groups + 1e7),
              List.of(),
              20_000,
              200_000_000L);
      case NORMAL ->
          new EffortPlan(
              conflicts,
              new LocalSearch.Plan(12, 6, 64, work),
              List.of(ROUGH),
              200_000,
              4_000_000_000L);
      case BEST ->
          new EffortPlan(
              conflicts,
              new LocalSearch.Plan(manyRounds, 6, 80, 30 * work),
              List.of(
                  ROUGH, new CliqueBound.Plan(20, 16, 0.015), new CliqueBound.Plan(50, 30, 0.004)),
              4_000_000,
              80_000_000_000L);
    };
  }
}

package org.labelpack.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.search.SearchStage;

class EffortPlanTest {
  private static final Problem HUNDRED = Towns.plain(new Random(1), 100, 1, 500);

  private static final SolveOptions DEFAULTS = SolveOptions.defaults();

  private static List<SearchStage> stages(SolveOptions options) {
    return new EffortPlan(options, HUNDRED)
        .phases().stream().flatMap(phase -> phase.stages().stream()).toList();
  }

  @Test
  void theFastEffortOnlyAnnealsAndProvesNothing() {
    assertThat(stages(DEFAULTS.withEffort(Effort.FAST)))
        .hasExactlyElementsOfTypes(SearchStage.Anneal.class);
    assertThat(new EffortPlan(DEFAULTS.withEffort(Effort.FAST), HUNDRED).proves()).isFalse();
  }

  @Test
  void annealingGoesFirstWithUnderAMillisecondForEachGroup() {
    SolveOptions normal = DEFAULTS.withEffort(Effort.NORMAL);
    assertThat(stages(normal.withTimeLimit(0.11)))
        .hasExactlyElementsOfTypes(SearchStage.Bands.class);
    assertThat(stages(normal.withTimeLimit(0.09)))
        .hasExactlyElementsOfTypes(SearchStage.Anneal.class, SearchStage.Bands.class);
  }

  @Test
  void thereAreNoPricesWithUnderATenthOfAMillisecondForEachGroup() {
    assertThat(new EffortPlan(DEFAULTS.withTimeLimit(0.011), HUNDRED).proves()).isTrue();
    assertThat(new EffortPlan(DEFAULTS.withTimeLimit(0.009), HUNDRED).proves()).isFalse();
  }

  @Test
  void aPartOfALargerMapGetsFewerSteps() {
    SearchStage.Bands alone = (SearchStage.Bands) stages(DEFAULTS).get(0);
    SearchStage.Bands part = (SearchStage.Bands) stages(DEFAULTS.withWholeSize(50_000)).get(0);
    assertThat(part.effort().maxSteps()).isLessThan(alone.effort().maxSteps() / 2);
  }

  @Test
  void onlyTheBestEffortOpensWindows() {
    assertThat(new EffortPlan(DEFAULTS, HUNDRED).windowEffort().work()).isZero();
    assertThat(new EffortPlan(DEFAULTS.withEffort(Effort.BEST), HUNDRED).windowEffort().work())
        .isPositive();
  }
}

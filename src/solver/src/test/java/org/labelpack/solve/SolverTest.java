package org.labelpack.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.rectangles.RectangleSearch;
import org.labelpack.solve.scheme.SchemeRun;
import org.labelpack.solve.search.Credit;

class SolverTest {
  private static final SolveOptions QUICK = SolveOptions.defaults().withThreads(1);
  private static final double ROUNDING = 1e-9;

  private static Instance instance(long seed) {
    Random random = new Random(seed);
    return Instance.boxes(
        random, 1 + random.nextInt(18), 4 + random.nextInt(8), random.nextBoolean());
  }

  private static SolveOptions options(boolean pas) {
    return QUICK.withAlgorithm(pas ? Algorithm.PAS : Algorithm.AUTO);
  }

  @Property(tries = 400, seed = "1")
  void isValidMaximalAndBounded(@ForAll long seed, @ForAll Effort effort, @ForAll boolean pas) {
    Instance instance = instance(seed);
    Solution solution = Solver.solve(instance.problem(), options(pas).withEffort(effort));
    Solution greedy = Solver.solve(instance.problem(), QUICK.withAlgorithm(Algorithm.GREEDY));
    double weight = instance.checkedWeight(solution.chosen());
    assertThat(solution.weight()).isCloseTo(weight, within(ROUNDING));
    assertThat(weight).isGreaterThanOrEqualTo(instance.checkedWeight(greedy.chosen()) - ROUNDING);
    assertThat(Math.min(solution.upperBound(), greedy.upperBound()))
        .isGreaterThanOrEqualTo(instance.optimum(99));
    assertThat(!solution.guaranteeReached() || weight >= 0.9 * instance.optimum(8)).isTrue();
    for (int item = 0; item < instance.items.size(); item++) {
      int other = item;
      assertThat(Arrays.stream(solution.chosen()).anyMatch(chosen -> instance.clash(chosen, other)))
          .isTrue();
    }
  }

  @Property(tries = 400, seed = "2")
  void leavesNoLabelOutForLowerPriorities(
      @ForAll long seed, @ForAll boolean capped, @ForAll boolean pas) {
    Instance instance = instance(seed);
    Random random = new Random(seed);
    int levels = 2 + random.nextInt(14);
    instance.items.forEach(item -> instance.priorities.put(item.group(), random.nextInt(levels)));
    int cap = capped ? 3 : Integer.MAX_VALUE;
    Solution solution = Solver.solve(instance.problem(), options(pas).withMaxLabels(cap));
    instance.checkedWeight(solution.chosen());
    assertThat(solution.upperBound()).isGreaterThanOrEqualTo(instance.optimum(cap));
    assertThat(solution.chosen().length).isLessThanOrEqualTo(cap);
    for (int i = 0; i < instance.items.size(); i++) {
      int item = i;
      int level = instance.priorities.get(instance.items.get(item).group());
      int[] equalOrHigher =
          Arrays.stream(solution.chosen())
              .filter(
                  chosen -> instance.priorities.get(instance.items.get(chosen).group()) >= level)
              .toArray();
      assertThat(
              equalOrHigher.length == cap
                  || Arrays.stream(equalOrHigher).anyMatch(chosen -> instance.clash(chosen, item)))
          .isTrue();
    }
  }

  @Property(tries = 400, seed = "3")
  void keepsToTheCapWithAValidBound(@ForAll long seed, @ForAll boolean pas) {
    Instance instance = instance(seed);
    int cap = 1 + new Random(seed).nextInt(4);
    Solution solution = Solver.solve(instance.problem(), options(pas).withMaxLabels(cap));
    Solution greedy =
        Solver.solve(instance.problem(), QUICK.withMaxLabels(cap).withAlgorithm(Algorithm.GREEDY));
    assertThat(solution.chosen().length).isLessThanOrEqualTo(cap);
    assertThat(instance.checkedWeight(solution.chosen()))
        .isGreaterThanOrEqualTo(greedy.weight() - ROUNDING);
    assertThat(solution.upperBound()).isGreaterThanOrEqualTo(instance.optimum(cap));
  }

  @Test
  void priorityKeepsTheCityThatWeightWouldDrop() {
    Instance instance = new Instance().add(0, 0, 10, 1, 3).add(0, 0, 1, 1, 2).add(9, 0, 10, 1, 2);
    assertThat(Solver.solve(instance.problem()).chosen()).containsExactly(1, 2);
    assertThat(Solver.solve(instance.problem(), QUICK.withMaxLabels(1)).chosen())
        .containsExactly(0);
    instance.priorities.put(0, 1);
    assertThat(Solver.solve(instance.problem()).chosen()).containsExactly(0);
  }

  @Test
  void weightDecidesWithinALevelAndHigherLabelsMoveAside() {
    Instance instance = new Instance().add(0, 0, 10, 1, 3).add(0, 0, 1, 1, 2).add(9, 0, 10, 1, 2);
    instance.items.add(new Instance.Item(0, 0, 10, 1, 1, 7));
    instance.items.add(new Instance.Item(0, 5, 10, 6, 1, 7));
    instance.priorities.put(7, 1);
    assertThat(Solver.solve(instance.problem()).chosen()).containsExactly(1, 2, 4);
  }

  @Test
  void aSymbolCountsOnlyWhileItsGroupIsLabelled() {
    Problem.Builder builder = Problem.builder();
    builder.add(new Box(0, 0, 10, 2), 5);
    builder.symbol(builder.add(new Box(5, 5, 9, 7), 1), new Box(4, 1, 5, 2));
    assertThat(Solver.solve(builder.build()).chosen()).containsExactly(0);
  }

  @Test
  void rotatedShapesConflictByTheirOutlinesAndKindsKeepTheirDistance() {
    Problem.Builder builder = Problem.builder();
    for (int x : new int[] {0, 3}) {
      builder.add(
          new Box(x + 5, 5, x + 5, 5),
          List.of(new Outline(x, 0, x + 10, 10)),
          1,
          builder.addGroup());
    }
    assertThat(Solver.solve(builder.build()).chosen()).hasSize(2);
    assertThat(Solver.solve(builder.keepApart(0, "a", 2).keepApart(1, "a", 2).build()).chosen())
        .hasSize(2);
    assertThat(Solver.solve(builder.keepApart(0, "a", 2.2).keepApart(1, "a", 2.2).build()).chosen())
        .hasSize(1);
  }

  @Test
  void aPileTooDenseForAGraphStillGetsAValidBound() {
    Random random = new Random(1);
    Instance pile = new Instance();
    for (int i = 0; i < 40_000; i++) {
      double x = random.nextDouble() * 15;
      pile.add(x, 0, x + 10, 5, 1 + random.nextInt(100));
    }
    Solution solution = Solver.solve(pile.problem());
    assertThat(pile.checkedWeight(solution.chosen())).isEqualTo(200);
    assertThat(solution.upperBound()).isBetween(200.0, 800.0);
  }

  @Test
  void reachesItsQualityOnBeneluxWithAnyNumberOfThreads() throws IOException {
    Instance benelux = new Instance();
    try (BufferedReader rows =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(Path.of("src/bench/data/benelux.csv.gz"))),
                UTF_8))) {
      rows.lines()
          .skip(1)
          .map(row -> Arrays.stream(row.split(",")).mapToDouble(Double::parseDouble).toArray())
          .forEach(
              v -> benelux.items.add(new Instance.Item(v[2], v[3], v[4], v[5], v[6], (int) v[1])));
    }
    Solution one = Solver.solve(benelux.problem(), QUICK);
    assertThat(benelux.checkedWeight(one.chosen())).isGreaterThanOrEqualTo(0.997 * 88_408);
    assertThat(one.upperBound()).isBetween(88_408.0, one.weight() / 0.96);
    assertThat(Solver.solve(benelux.problem(), QUICK.withThreads(5)).chosen())
        .isEqualTo(one.chosen());
    assertThat(Solver.solve(benelux.problem(), QUICK.withAlgorithm(Algorithm.GREEDY)).weight())
        .isEqualTo(69_604);
    Solution hurried = Solver.solve(benelux.problem(), QUICK.withTimeLimit(1e-9));
    assertThat(benelux.checkedWeight(hurried.chosen())).isEqualTo(69_604);
    assertThat(hurried.upperBound()).isGreaterThan(88_408);
  }

  @Property(tries = 300, seed = "4")
  void respectsEveryKindOfConflictAndBoundsTheOptimum(
      @ForAll long seed, @ForAll Effort effort, @ForAll boolean pas) {
    Problem problem = Towns.withEveryRule(new Random(seed), 6, 4, 45);
    Solution solution = Solver.solve(problem, options(pas).withEffort(effort));
    double optimum = Towns.optimum(problem);
    assertThat(Towns.checkedWeight(problem, solution.chosen())).isBetween(0.9 * optimum, optimum);
    assertThat(solution.upperBound()).isGreaterThanOrEqualTo(optimum);
  }

  @Test
  void theSchemeAloneLabelsAWholeMapAsWellAsTheDefault() {
    Problem problem = Towns.withEveryRule(new Random(1), 400, 16, 520);
    Solution greedy = Solver.solve(problem, QUICK.withAlgorithm(Algorithm.GREEDY));
    Solution pas = Solver.solve(problem, options(true));
    assertThat(Towns.checkedWeight(problem, pas.chosen()))
        .isGreaterThanOrEqualTo(0.99 * Solver.solve(problem).weight())
        .isGreaterThan(1.05 * greedy.weight());
    double aboveGreedy = pas.weight() - greedy.weight();
    assertThat(pas.addedBy().bands()).isBetween(0.99 * aboveGreedy, aboveGreedy);
    assertThat(pas.schemeWork().addedWeight()).isEqualTo(pas.addedBy().bands());
    Solution onFive = Solver.solve(problem, options(true).withThreads(5));
    assertThat(onFive.chosen()).isEqualTo(pas.chosen());
    assertThat(onFive.upperBound()).isEqualTo(pas.upperBound());
    assertThat(onFive.schemeWork()).isEqualTo(pas.schemeWork());
  }

  @Property(tries = 60, seed = "5")
  void theStepsShareOutTheGainOverGreedy(
      @ForAll long seed, @ForAll Effort effort, @ForAll boolean pas, @ForAll boolean capped) {
    Random random = new Random(seed);
    Instance map = Instance.boxes(random, 60, 16, true);
    map.items.forEach(
        item -> map.priorities.put(item.group(), seed % 2 == 0 ? 0 : random.nextInt(3)));
    SolveOptions options =
        options(pas).withEffort(effort).withMaxLabels(capped ? 5 : Integer.MAX_VALUE);
    Solution solution = Solver.solve(map.problem(), options);
    double greedy = Solver.solve(map.problem(), options.withAlgorithm(Algorithm.GREEDY)).weight();
    AddedWeight added = solution.addedBy();
    assertThat(added.total()).isCloseTo(solution.weight() - greedy, within(1e-6));
    AddedWeight halves =
        solution.addedBy(group -> group % 2 == 0).plus(solution.addedBy(group -> group % 2 == 1));
    assertThat(halves.bands()).isCloseTo(added.bands(), within(1e-6));
    assertThat(added.bands()).isLessThanOrEqualTo(Math.max(0, added.total()) + 1e-6);
    assertThat(pas ? added.annealing() : 0).isZero();
    assertThat(capped || (effort == Effort.FAST && !pas) ? added.bands() : 0).isZero();
  }

  @Test
  void theDefaultOwesItsGainToTheBandsAndTheFastEffortToAnnealing() {
    Problem problem = Towns.plain(new Random(2), 300, 8, 330);
    AddedWeight normal = Solver.solve(problem, QUICK).addedBy();
    assertThat(normal.bands()).isGreaterThan(0.8 * normal.total());
    AddedWeight fast = Solver.solve(problem, QUICK.withEffort(Effort.FAST)).addedBy();
    assertThat(fast.annealing()).isGreaterThan(0.8 * fast.total());
  }

  @Property(tries = 200, seed = "6")
  void theSchemeAloneKeepsItsPromise(@ForAll long seed, @ForAll Effort effort) {
    Instance instance = instance(seed);
    Solution solution =
        Solver.solve(
            instance.problem(), options(true).withEffort(effort).withK(5).withEpsilon(0.01));
    assertThat(solution.guaranteeReached()).isTrue();
    assertThat(instance.checkedWeight(solution.chosen()))
        .isGreaterThanOrEqualTo(0.99 * instance.optimum(5));
  }

  @Property(tries = 200, seed = "7")
  void theSchemeKeepsItsPromiseWithoutRoundingTheRelaxation(@ForAll long seed) {
    Instance instance = instance(seed);
    SchemeRun run = instance.run(4, true);
    assertThat(RectangleSearch.search(run, 0.05, false)).isTrue();
    assertThat(run.bestWeight()).isGreaterThanOrEqualTo(0.95 * instance.optimum(4));
    assertThat(run.steps())
        .containsAnyOf(SchemeRun.SchemeStep.VCSP_SOLVED, SchemeRun.SchemeStep.LARGE_GRID_EXIT);
  }

  @Tag("slow")
  @Test
  void theHighestEffortRepeatsOnAnyNumberOfThreads() {
    Problem problem = Towns.plain(new Random(2), 150, 8, 260);
    Solution one = Solver.solve(problem, QUICK.withEffort(Effort.BEST));
    Solution three = Solver.solve(problem, QUICK.withEffort(Effort.BEST).withThreads(3));
    assertThat(three.chosen()).isEqualTo(one.chosen());
    assertThat(three.upperBound()).isEqualTo(one.upperBound());
  }

  @Test
  void aBoundBelowTheWeightFailsLoudlyBeyondRounding() {
    int[] chosen = {0};
    Credit credit = new Credit(instance(1).problem());
    assertThatThrownBy(() -> new Solution(chosen, 10, 9.999, false, SchemeWork.NONE, credit))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("below the weight");
    assertThat(
            new Solution(chosen, 10, Math.nextDown(10.0), false, SchemeWork.NONE, credit)
                .upperBound())
        .isEqualTo(10);
  }

  @Test
  void solvesTheEmptyProblemWithEveryAlgorithm() {
    for (Algorithm algorithm : Algorithm.values()) {
      Solution solution = Solver.solve(Problem.builder().build(), QUICK.withAlgorithm(algorithm));
      assertThat(solution.chosen()).isEmpty();
      assertThat(solution.upperBound()).isZero();
    }
  }

  @Test
  void stopsWhenCancelled() {
    assertThatThrownBy(
            () -> Solver.solve(instance(1).problem(), QUICK.withCancellation(() -> true)))
        .isInstanceOf(CancellationException.class);
  }
}

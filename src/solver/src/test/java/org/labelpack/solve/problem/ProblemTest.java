package org.labelpack.solve.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.solve.Towns;

class ProblemTest {
  private final Problem.Builder builder = Problem.builder();

  /** Adds a unit square in a group of its own. */
  private int square(double x) {
    return builder.add(new Box(x, 0, x + 1, 1), 1);
  }

  private boolean conflict(int one, int other) {
    Problem problem = builder.build();
    assertThat(problem.conflict(other, one)).isEqualTo(problem.conflict(one, other));
    return problem.conflict(one, other);
  }

  @Test
  void candidatesOfOneGroupConflictAtAnyDistance() {
    square(0);
    assertThat(conflict(0, builder.add(new Box(99, 0, 100, 1), 1, 0))).isTrue();
  }

  @Test
  void boxesConflictWhenTheyOnlyTouch() {
    assertThat(conflict(square(0), square(1))).isTrue();
    assertThat(conflict(1, square(2.01))).isFalse();
  }

  @Test
  void anOutlineConflictsWhereItsBoxDoesNot() {
    builder.add(new Box(0, 5, 1, 6), List.of(new Outline(0, 5, 10, 0)), 1, builder.addGroup());
    assertThat(conflict(0, square(9))).isTrue();
    assertThat(conflict(0, square(0))).isFalse();
  }

  @Test
  void aSymbolBlocksOtherLabelsButNotOtherSymbols() {
    builder.symbol(square(0), new Box(5, 0, 6, 1));
    builder.symbol(square(20), new Box(5, 0, 6, 1));
    assertThat(conflict(0, square(5))).isTrue();
    assertThat(conflict(0, 1)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"a, 5, true", "a, 3, false", "b, 5, false"})
  void groupsOfOneKindKeepTheSmallerDistance(String kind, double distance, boolean conflicts) {
    builder.keepApart(square(0), "a", 100).keepApart(square(5), kind, distance);
    assertThat(conflict(0, 1)).isEqualTo(conflicts);
  }

  @Test
  void anExclusionAppliesOnlyToWhatItsTestAccepts() {
    builder.exclude(square(0), 10, other -> other == 1);
    assertThat(conflict(0, square(3))).isTrue();
    assertThat(conflict(0, square(6))).isFalse();
  }

  @Test
  void aLeaderLineNeedsNoClearanceFromASymbol() {
    builder.add(new Box(0, 0, 1, 1), List.of(new Outline(1, 0, 20, 0)), 1, builder.addGroup());
    builder
        .clearance(0, 3)
        .symbol(builder.addGroup(), new Box(15, 1, 15, 1))
        .symbol(builder.addGroup(), new Box(2, 2, 2, 2));
    assertThat(builder.build().crowds(0, 1)).isFalse();
    assertThat(builder.build().crowds(0, 2)).isTrue();
  }

  @Test
  void theCrowdingDistanceWidensTheReachButCausesNoConflict() {
    builder.air(square(0), 5);
    assertThat(conflict(0, square(2))).isFalse();
    assertThat(builder.build().reach(0)).isEqualTo(new Box(-5, -5, 6, 6));
  }

  @Property(tries = 10, seed = "1")
  void theReachesOfConflictingCandidatesTouch(@ForAll long seed) {
    Problem problem = Towns.withEveryRule(new Random(seed), 20, 3, 150);
    for (int one = 0; one < problem.size(); one++) {
      for (int other = 0; other < one; other++) {
        if (problem.group(one) != problem.group(other) && problem.conflict(one, other)) {
          assertThat(problem.reach(one).touches(problem.reach(other))).isTrue();
        }
      }
    }
  }

  @Test
  void eachTraitOfAGroupSurvivesTheOthers() {
    Box symbol = new Box(0, 0, 0, 0);
    builder.priority(square(0), 3).symbol(0, symbol).air(0, 2).keepApart(0, "a", 8);
    List<Runnable> changes =
        List.of(
            () -> {},
            () -> builder.priority(0, 3),
            () -> builder.air(0, 2),
            () -> builder.symbol(0, symbol));
    for (Runnable change : changes) {
      change.run();
      Problem problem = builder.build();
      assertThat(problem.priority(0)).isEqualTo(3);
      assertThat(problem.air(0)).isEqualTo(2);
      assertThat(problem.symbol(0)).contains(symbol);
      assertThat(problem.reach(0)).isEqualTo(new Box(-4, -4, 5, 5));
    }
  }

  @Test
  void aBuiltProblemIgnoresLaterChanges() {
    square(0);
    Problem first = builder.build();
    builder.clearance(0, 2).priority(0, 1);
    square(5);
    assertThat(first.size()).isEqualTo(1);
    assertThat(first.clearance(0)).isZero();
    assertThat(first.priority(0)).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 1e-101, 1e101, Double.NaN})
  void refusesAWeightOutOfRange(double weight) {
    assertThatThrownBy(() -> builder.add(new Box(0, 0, 1, 1), weight))
        .hasMessageContaining("but is " + weight);
  }

  @Test
  void refusesAnUnknownGroupAndValuesThatAreNoNumbers() {
    square(0);
    assertThatThrownBy(() -> builder.add(new Box(0, 0, 1, 1), 1, 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> builder.priority(0, Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> builder.air(0, Double.POSITIVE_INFINITY))
        .hasMessageContaining("a distance");
  }
}

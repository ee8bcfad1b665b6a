package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.line;
import static org.labelpack.candidate.CandidateFixtures.lines;
import static org.labelpack.candidate.CandidateFixtures.middle;
import static org.labelpack.candidate.CandidateFixtures.shielded;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.labelpack.solve.problem.Box;

class ShieldCandidatesTest {
  /** The shield is 20 px wide and 17 px high. */
  private static List<Candidate> along(double length, double from, double to, String... others) {
    return ShieldCandidates.along(
        line("0 0, " + length + " 0"), new LineSection(from, to), shielded("A1"), lines(others));
  }

  private static List<Long> places(List<Candidate> shields) {
    return shields.stream().map(one -> Math.round(middle(one).x)).toList();
  }

  @Test
  void aShieldPrefersAnEighthOfTheWayAndStepsToBothSides() {
    assertThat(places(along(400, 100, 260)))
        .containsExactly(120L, 130L, 110L, 140L, 100L, 150L, 160L, 170L, 180L, 190L, 200L, 210L);
  }

  @Test
  void valueFallsWithTheDistanceMoved() {
    List<Candidate> shields = along(400, 100, 260);
    assertThat(shields.get(0).value()).isEqualTo(1);
    assertThat(shields.get(3).value()).isCloseTo(1 - 0.3 * 20 / 160, within(1e-6));
  }

  @Test
  void aLongSectionHasLongerSteps() {
    assertThat(places(along(900, 100, 580))).startsWith(160L, 180L, 140L);
  }

  @Test
  void aShieldStaysWithinTheEndsOfItsLine() {
    assertThat(places(along(45, 0, 45))).containsExactly(10L, 20L, 30L);
    assertThat(places(along(20, 0, 20))).containsExactly(10L);
    assertThat(along(19, 0, 19)).isEmpty();
  }

  @Test
  void aShieldKeepsOffAJunction() {
    assertThat(places(along(400, 100, 260, "120 -9, 120 9"))).startsWith(140L, 100L, 150L);
  }

  @Test
  void aJunctionJustOutsideTheSectionCountsToo() {
    assertThat(places(along(400, 100, 140, "96 -9, 96 9", "144 -9, 144 9")))
        .containsExactly(115L, 125L);
  }

  @Test
  void aShieldStandsOnAJunctionIfThereIsNoOtherPlace() {
    assertThat(places(along(25, 0, 25, "12 -9, 12 9"))).containsExactly(10L);
  }

  @Test
  void aShieldNeverCoversAParallelRoad() {
    assertThat(along(100, 0, 100, "0 4, 100 4")).isEmpty();
    assertThat(along(100, 0, 100, "0 5, 100 5")).isNotEmpty();
  }

  @Test
  void aShieldIsLevelOnASteepLine() {
    assertThat(
            ShieldCandidates.along(
                    line("0 0, 30 40"), new LineSection(0, 50), shielded("A1"), lines())
                .get(0)
                .box())
        .isEqualTo(new Box(-4, -0.5, 16, 16.5));
  }

  @Test
  void aParallelRoadCountsUnderEitherHalfOfAShield() {
    assertThat(along(20, 0, 20, "0 2, 9 2")).isEmpty();
    assertThat(along(20, 0, 20, "11 2, 20 2")).isEmpty();
  }
}

package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.NAME;
import static org.labelpack.candidate.CandidateFixtures.assertNear;
import static org.labelpack.candidate.CandidateFixtures.middle;
import static org.labelpack.candidate.CandidateFixtures.name;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class PointCandidatesTest {
  private static final Coordinate POINT = new Coordinate(100, 50);

  private static Candidate at(Position position, boolean isRound) {
    return new PointCandidates(List.of(position), 4, isRound).around(POINT, List.of(NAME)).get(0);
  }

  private static double[] leader(Candidate candidate) {
    return candidate.leader().orElseThrow().corners();
  }

  @ParameterizedTest
  @CsvSource({
    "NE, 114, 59",
    "SW, 86, 41",
    "E, 114, 50",
    "N, 100, 59",
    "ENE, 114, 52.5",
    "SSW, 95, 41",
    "C, 100, 50"
  })
  void aLabelKeepsTheGapOnEachAxisOnWhichItIsToOneSide(Position position, double x, double y) {
    assertNear(middle(at(position, false)), x, y);
    assertThat(at(position, false).side()).contains(position);
  }

  @Test
  void aRoundGapIsTheTrueDistanceAtCornersAndSides() {
    assertThat(at(Position.NE, true).box().distance(100, 50)).isCloseTo(4, within(1e-6));
    assertThat(at(Position.W, true).box().distance(100, 50)).isCloseTo(4, within(1e-6));
  }

  @Test
  void everyPositionOfAVariantComesBeforeTheNextVariant() {
    PointCandidates rules = new PointCandidates(List.of(Position.W, Position.E), 0, false);
    assertThat(rules.around(POINT, List.of(NAME, name("ab"))))
        .extracting(one -> middle(one).x)
        .containsExactly(90.0, 110.0, 95.0, 105.0);
  }

  @Test
  void calloutsGoInEightDirectionsAtHalfTheValue() {
    List<Candidate> callouts = PointCandidates.callouts(POINT, NAME, 2, false, 18);
    assertThat(callouts).extracting(one -> one.side().orElseThrow()).isEqualTo(Position.EIGHT);
    assertThat(callouts)
        .allMatch(one -> one.value() == 0.5 && one.variant().fallbacks().contains(Fallback.LEADER));
  }

  @Test
  void aDiagonalCalloutEndsAtTheCornerOfItsLabel() {
    Candidate callout = PointCandidates.callouts(POINT, NAME, 2, false, 18).get(0);
    double unit = Math.sqrt(0.5);
    assertNear(leader(callout), 100 + 2 * unit, 50 + 2 * unit, 100 + 20 * unit, 50 + 20 * unit);
    assertNear(middle(callout), 110 + 20 * unit, 55 + 20 * unit);
  }

  @Test
  void aLeaderStartsOutsideTheSquareAroundASolidDot() {
    List<Candidate> callouts = PointCandidates.callouts(POINT, NAME, 2, true, 18);
    assertNear(leader(callouts.get(4)), 102.25, 50, 120, 50);
    assertThat(leader(callouts.get(0))[0]).isCloseTo(102 + 0.25 * Math.sqrt(0.5), within(1e-6));
  }

  @Test
  void automaticLeadersAreOneToSixEmsLongAndLoseValueWithLength() {
    List<Candidate> east =
        PointCandidates.leaders(POINT, NAME, 2).stream()
            .filter(one -> one.side().orElseThrow() == Position.E)
            .toList();
    assertThat(east)
        .extracting(one -> one.box().minX())
        .containsExactly(112.0, 122.0, 132.0, 142.0, 152.0, 162.0);
    assertThat(east)
        .extracting(one -> Math.round(100 * one.value()))
        .containsExactly(48L, 46L, 44L, 42L, 40L, 38L);
  }

  @Test
  void everyLeaderEndsOnItsLabelAtItsTrueLength() {
    for (Candidate one : PointCandidates.leaders(POINT, NAME, 2).subList(0, 16)) {
      double[] ends = leader(one);
      assertThat(one.box().distance(ends[2], ends[3])).isCloseTo(0, within(1e-6));
      assertThat(POINT.distance(new Coordinate(ends[2], ends[3]))).isCloseTo(12, within(1e-6));
    }
  }
}

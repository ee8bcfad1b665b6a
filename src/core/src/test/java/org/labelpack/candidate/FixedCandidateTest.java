package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.NAME;
import static org.labelpack.candidate.CandidateFixtures.assertBox;
import static org.labelpack.candidate.CandidateFixtures.assertNear;
import static org.labelpack.candidate.CandidateFixtures.name;
import static org.labelpack.candidate.CandidateFixtures.shielded;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.text.GridMeasurer;
import org.locationtech.jts.geom.Coordinate;

class FixedCandidateTest {

  private static FixedCandidate fixed(TextVariant variant) {
    return FixedCandidate.of(variant, StraightCandidate.at(variant, 100, 50, 0).runs());
  }

  @Test
  void aRunCoversItsTextAndTheMargin() {
    assertBox(fixed(name("Name", GridMeasurer.style(2))).extent(), 88, 43, 112, 57);
  }

  @Test
  void theBoxLiesInTheMiddleOfTheFirstRun() {
    assertBox(fixed(NAME).box(), 96.5, 46.5, 103.5, 53.5);
    assertBox(fixed(name("a")).box(), 98.25, 48.25, 101.75, 51.75);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Name", "a"})
  void aTurnedRunCoversWhatTheLabelThatMadeItDid(String text) {
    Candidate turned = StraightCandidate.at(name(text), 30, 40, 0.5);
    FixedCandidate fixed = FixedCandidate.of(name(text), turned.runs());
    assertBox(
        fixed.box(),
        turned.box().minX(),
        turned.box().minY(),
        turned.box().maxX(),
        turned.box().maxY());
    assertThat(fixed.extent().width()).isCloseTo(turned.extent().width(), within(1e-6));
  }

  @Test
  void eachRunIsJoinedToTheNext() {
    FixedCandidate three = fixed(name("ab\ncd\nef"));
    assertThat(three.footprint())
        .extracting(Outline::extent)
        .containsExactly(new Box(95, 45, 105, 65), new Box(95, 35, 105, 55));
    assertThat(three.lengthened(9))
        .extracting(one -> one.extent().width())
        .containsExactly(10.0, 10.0);
  }

  @Test
  void aShieldIsCoveredAndDrawnAroundItsRun() {
    assertBox(fixed(shielded("A1")).extent(), 90, 41.5, 110, 58.5);
    assertThat(fixed(shielded("A1")).shields()).containsExactly(new Box(90, 41.5, 110, 58.5));
  }

  @Test
  void plainTextHasNoShieldAndNoSide() {
    assertThat(fixed(NAME).shields()).isEmpty();
    assertThat(fixed(NAME).side()).isEmpty();
  }

  @Test
  void aLabelWithinAFontSizeOfItsDotNeedsNoLeader() {
    assertThat(fixed(NAME).ledFrom(new Coordinate(78.5, 50), 2).leader()).isEmpty();
  }

  @Test
  void aLeaderRunsFromOutsideTheDotToTheNearestPointOfTheLabel() {
    Outline leader = fixed(NAME).ledFrom(new Coordinate(77, 50), 2).leader().orElseThrow();
    assertNear(leader.corners(), 77 + 2 * Math.sqrt(2) + 0.25, 50, 90, 50);
  }
}

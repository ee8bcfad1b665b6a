package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.NAME;
import static org.labelpack.candidate.CandidateFixtures.label;
import static org.labelpack.candidate.CandidateFixtures.neighbour;
import static org.labelpack.candidate.CandidateFixtures.rectangle;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.candidate.NeighbourAreas.Neighbour;
import org.labelpack.solve.problem.Outline;

class RivalAreasTest {
  /** The rivals of a square of 10 by 10 px around the origin, which is in layer 0. */
  private static RivalAreas rivals(int layer, String... others) {
    NeighbourAreas all = new NeighbourAreas();
    Neighbour own = neighbour(all, 0, 0, rectangle(-5, -5, 5, 5));
    for (int i = 0; i < others.length; i++) {
      neighbour(all, i + 1, layer, others[i]);
    }
    return all.around(own, 200);
  }

  @Test
  void theSharesOnSeveralAreasAddUp() {
    assertThat(rivals(0, rectangle(5, -5, 15, 5), rectangle(-15, 0, -5, 5)).share(label(0, 0)))
        .isCloseTo(0.25 + 0.125, within(1e-6));
  }

  @Test
  void anEnclosingAreaTakesNoShare() {
    RivalAreas park = rivals(0, rectangle(-50, -50, 50, 50));
    assertThat(park.share(label(0, 0))).isZero();
    assertThat(park.shareOfLetters(label(0, 0))).isZero();
    assertThat(park.loseBestPositionTo(label(0, 0))).isFalse();
  }

  @Test
  void anAreaEnclosesOnlyIfItIsOverThreeTimesAsLarge() {
    assertThat(rivals(0, rectangle(-14, -5, 14, 5)).share(label(0, 0))).isCloseTo(1, within(1e-6));
    assertThat(rivals(0, rectangle(-16, -5, 16, 5)).share(label(0, 0))).isZero();
  }

  @Test
  void anEnclosingAreaOfAnotherLayerIsBackground() {
    assertThat(rivals(1, rectangle(-50, -50, 50, 50)).areClearOf(label(20, 0), 0)).isTrue();
    assertThat(rivals(0, rectangle(-50, -50, 50, 50)).areClearOf(label(20, 0), 0)).isFalse();
  }

  @Test
  void lettersCountByWhereTheyStart() { // The letters start at -13, -6, 1 and 8.
    assertThat(
            rivals(1, rectangle(5, -5, 15, 5))
                .shareOfLetters(StraightCandidate.at(NAME.spread(2), 0, 0, 0)))
        .isEqualTo(0.25);
  }

  @Test
  void aLabelIsClearIfNoAreaIsWithinTheMargin() {
    assertThat(rivals(0, rectangle(13, -5, 23, 5)).areClearOf(label(0, 0), 2.9)).isTrue();
    assertThat(rivals(0, rectangle(13, -5, 23, 5)).areClearOf(label(0, 0), 3.1)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"25, 20, true", "25, 5, false", "65, 20, false"})
  void onlyAMuchLargerAreaKeepsTheBestPositionForItsName(double right, double top, boolean loses) {
    assertThat(rivals(0, rectangle(5, -top, right, top)).loseBestPositionTo(label(0, 0)))
        .isEqualTo(loses);
  }

  @Test
  void aLabelThatIsNotOnTheLargerAreaTakesNothingFromIt() {
    assertThat(rivals(0, rectangle(11, -40, 21, 40)).loseBestPositionTo(label(0, 0))).isFalse();
  }

  @Test
  void aTurnedLabelCountsByItsExtent() {
    assertThat(
            rivals(0, rectangle(5, -20, 25, 20))
                .loseBestPositionTo(StraightCandidate.at(NAME, 0, 0, 0.5)))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "110, 21, 20, true",
    "110, 19, 20, false",
    "110, 21, 60, false",
    "110, 19, -20, true"
  })
  void aCalloutMayLieOnAnAreaTwentyTimesItsSizeAwayFromItsName(
      double right, double top, double x, boolean hasRoom) {
    assertThat(rivals(0, rectangle(10, -top, right, top)).haveRoomFor(label(x, 0)))
        .isEqualTo(hasRoom);
  }

  @ParameterizedTest
  @CsvSource({"12, 5, false", "14, 5, true", "30, 50, false"})
  void aLeaderMayCrossThreePixelsOfSmallAreasAndAnyOfLargeOnes(
      double right, double top, boolean crosses) {
    assertThat(rivals(0, rectangle(10, -top, right, top)).areCrossedBy(new Outline(0, 0, 40, 0)))
        .isEqualTo(crosses);
  }
}

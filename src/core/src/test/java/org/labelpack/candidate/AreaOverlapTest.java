package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.NAME;
import static org.labelpack.candidate.CandidateFixtures.area;
import static org.labelpack.candidate.CandidateFixtures.label;

import org.junit.jupiter.api.Test;

class AreaOverlapTest {
  /** A square with a hole of 20 by 20 px around (30, 30), and one of 4 by 4 around (70, 70). */
  private static final AreaShape AREA =
      area(
          "POLYGON ((0 0, 100 0, 100 100, 0 100, 0 0), (20 20, 40 20, 40 40, 20 40, 20 20), (68 68,"
              + " 72 68, 72 72, 68 72, 68 68))");

  private static final AreaOverlap LEVEL = new AreaOverlap(AREA, 0, 200, 10);

  @Test
  void aLabelInsideHasAShareOfExactlyOne() {
    assertThat(
            new AreaOverlap(AREA, 0.3, 200, 10).share(StraightCandidate.at(NAME, 70.1, 30.7, 0.3)))
        .isEqualTo(1);
    assertThat(LEVEL.share(label(95, 50))).isCloseTo(0.75, within(1e-6));
  }

  @Test
  void aLabelIsOffTheAreaIfItKeepsTheGap() {
    assertThat(LEVEL.isOff(label(113, 50), 2.9)).isTrue();
    assertThat(LEVEL.isOff(label(113, 50), 3.1)).isFalse();
  }

  @Test
  void theMiddleIsWellInsideIfFourFifthsOfAnEmSquareAre() {
    assertThat(LEVEL.holdsMiddleOf(label(96.9, 50))).isTrue();
    assertThat(LEVEL.holdsMiddleOf(label(97.1, 50))).isFalse();
  }

  @Test
  void aLabelMayGrazeAHoleWithAHundredthOfItself() {
    assertThat(LEVEL.isInHole(label(49.9, 30))).isFalse();
    assertThat(LEVEL.isInHole(label(49.7, 30))).isTrue();
  }

  @Test
  void aHoleOfLessThanAQuarterEmSquareIsIgnored() {
    assertThat(LEVEL.isInHole(label(70, 70))).isFalse();
    assertThat(new AreaOverlap(AREA, 0, 200, 7).isInHole(label(70, 70))).isTrue();
  }
}

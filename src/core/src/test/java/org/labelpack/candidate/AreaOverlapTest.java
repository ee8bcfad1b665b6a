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

  private final AreaOverlap level = new AreaOverlap(AREA, 0, 200, 10);

  @Test
  void aLabelInsideHasAShareOfExactlyOne() {
    assertThat(
            new AreaOverlap(AREA, 0.3, 200, 10).share(StraightCandidate.at(NAME, 70.1, 30.7, 0.3)))
        .isEqualTo(1);
    assertThat(level.share(label(95, 50))).isCloseTo(0.75, within(1e-6));
  }

  @Test
  void aLabelIsOffTheAreaIfItKeepsTheGap() {
    assertThat(level.isOff(label(113, 50), 2.9)).isTrue();
    assertThat(level.isOff(label(113, 50), 3.1)).isFalse();
  }

  @Test
  void theMiddleIsWellInsideIfFourFifthsOfAnEmSquareAre() {
    assertThat(level.holdsMiddleOf(label(96.9, 50))).isTrue();
    assertThat(level.holdsMiddleOf(label(97.1, 50))).isFalse();
  }

  @Test
  void aLabelMayGrazeAHoleWithAHundredthOfItself() {
    assertThat(level.isInHole(label(49.9, 30))).isFalse();
    assertThat(level.isInHole(label(49.7, 30))).isTrue();
  }

  @Test
  void aHoleOfLessThanAQuarterEmSquareIsIgnored() {
    assertThat(level.isInHole(label(70, 70))).isFalse();
    assertThat(new AreaOverlap(AREA, 0, 200, 7).isInHole(label(70, 70))).isTrue();
  }
}

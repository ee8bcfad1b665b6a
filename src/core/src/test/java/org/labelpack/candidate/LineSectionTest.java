package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.candidate.CandidateFixtures.line;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class LineSectionTest {
  private static final MeasuredLine LINE = line("0 0, 900 0");

  @Test
  void sectionsAreEqualAndTheMostCentralComesFirst() {
    assertThat(LineSection.along(LINE, 320))
        .containsExactly(
            new LineSection(300, 600), new LineSection(0, 300), new LineSection(600, 900));
  }

  @Test
  void aShortLineIsOneSection() {
    assertThat(LineSection.along(LINE, 5000)).containsExactly(new LineSection(0, 900));
    assertThat(LineSection.along(line("1 1, 1 1"), 50)).containsExactly(new LineSection(0, 0));
  }

  @Test
  void onlySectionsThatOverlapAPartAreMadeAndEachOnce() {
    List<LineSection> parts = List.of(new LineSection(150, 210), new LineSection(250, 260));
    assertThat(LineSection.along(LINE, 100, parts))
        .containsExactly(new LineSection(200, 300), new LineSection(100, 200));
  }

  @Test
  void theLongestOverlapIsChosen() {
    List<LineSection> parts = List.of(new LineSection(0, 20), new LineSection(30, 99));
    assertThat(new LineSection(10, 50).within(parts)).isEqualTo(new LineSection(30, 50));
  }

  @Test
  void withoutPartsNothingIsLeft() {
    assertThat(new LineSection(10, 50).within(List.of()).length()).isZero();
  }

  @Test
  void whatLiesInAnAreaIsCutEvenly() {
    assertThat(LineSection.within(LINE, 100, new Envelope(100, 299, -9, 9)))
        .containsExactly(new LineSection(100, 200), new LineSection(200, 300));
  }

  @Test
  void aSectionIsNoLongerThanTheAreaIsWide() {
    assertThat(LineSection.within(LINE, 5000, new Envelope(100, 299, -9, 9)))
        .containsExactly(new LineSection(100, 300));
  }

  @Test
  void aPieceOfLessThanHalfASectionGetsNone() {
    assertThat(LineSection.within(LINE, 100, new Envelope(860, 1200, -9, 9))).isEmpty();
  }
}

package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.candidate.CandidateFixtures.line;
import static org.labelpack.candidate.CandidateFixtures.lines;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Envelope;

class LineIndexTest {
  private static final MeasuredLine LINE = line("0 0, 200 0");

  private static LineIndex.NearbyLines near(String... others) {
    return lines(others).along(LINE, 0, 200, "Name", 20);
  }

  @Test
  void crossingsAndSideRoadsAreCountedOnceEach() {
    LineIndex.NearbyLines nearby = near("50 -9, 50 9", "150 0, 150 30");
    assertThat(nearby.junctions(0, 200)).isEqualTo(2);
    assertThat(nearby.junctions(50, 100)).isEqualTo(1);
    assertThat(nearby.junctions(60, 140)).isZero();
  }

  @Test
  void aLineThatStopsShortIsNoJunction() {
    assertThat(near("50 6, 50 30").junctions(0, 200)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"20, 0", "30, 1"})
  void aCrossingAtAShallowAngleIsNoJunction(double degrees, int junctions) {
    double rise = 50 * Math.tan(Math.toRadians(degrees));
    assertThat(near("50 " + -rise + ", 150 " + rise).junctions(0, 200)).isEqualTo(junctions);
  }

  @Test
  void distancesAreAlongTheWholeLine() {
    LineIndex.NearbyLines nearby = lines("150 -9, 150 9").along(LINE, 100, 200, "Name", 0);
    assertThat(nearby.junctions(140, 160)).isEqualTo(1);
    assertThat(nearby.junctions(0, 130)).isZero();
  }

  @Test
  void linesWithTheSameTextAreIgnored() {
    assertThat(lines("50 -9, 50 9").along(LINE, 0, 200, "Other", 20).junctions(0, 200)).isZero();
  }

  @Test
  void linesOutOfViewAreIgnored() {
    LineIndex index = new LineIndex();
    index.add(
        "Other",
        Maps.wkt("MULTILINESTRING ((50 -9, 50 9), (150 -9, 150 9))"),
        new Envelope(0, 99, 0, 9));
    assertThat(index.along(LINE, 0, 200, "Name", 0).junctions(0, 200)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "15, 7, true",
    "17, 7, false",
    "-15, -7, true",
    "-17, -7, false",
    "-15, 7, false",
    "15, -7, false",
    "1, 0, true",
    "-1, 0, true",
    "3, 0, false",
    "0.5, 0, false"
  })
  void aParallelLineMustBeAMarginFurtherFromTheTextThanItsOwn(
      double y, double offset, boolean rivals) {
    assertThat(near("0 " + y + ", 200 " + y).isRivalled(50, 150, offset, 2)).isEqualTo(rivals);
  }

  @ParameterizedTest
  @CsvSource({"125, false", "140, true"})
  void aParallelLineCountsFromAThirdOfTheTextsLength(int end, boolean rivals) {
    assertThat(near("0 5, " + end + " 5").isRivalled(100, 200, 7, 2)).isEqualTo(rivals);
  }

  @Test
  void aConvergingLineCountsOnlyWhereItIsClose() {
    LineIndex.NearbyLines nearby = near("0 25, 200 5");
    assertThat(nearby.isRivalled(20, 80, 7, 2)).isFalse();
    assertThat(nearby.isRivalled(100, 160, 7, 2)).isTrue();
  }

  @Test
  void aParallelLineIsFoundAsFarOffAsTheReach() {
    assertThat(lines("0 50, 200 50").along(LINE, 0, 200, "Name", 60).isRivalled(0, 200, 30, 0))
        .isTrue();
  }
}

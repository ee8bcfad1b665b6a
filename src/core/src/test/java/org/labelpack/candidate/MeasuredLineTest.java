package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.arc;
import static org.labelpack.candidate.CandidateFixtures.assertNear;
import static org.labelpack.candidate.CandidateFixtures.line;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

class MeasuredLineTest {
  private static final MeasuredLine CORNER = line("0 0, 30 0, 30 0, 30 40");

  @Test
  void repeatedPointsAreDropped() {
    assertThat(CORNER.length()).isEqualTo(70);
    assertThat(CORNER.segments())
        .containsExactly(new LineSegment(0, 0, 30, 0), new LineSegment(30, 0, 30, 40));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "10, 10, 0", "30, 30, 0", "40, 30, 10", "-5, -5, 0", "80, 30, 50"})
  void pointsAreFoundByDistanceAlsoBeyondTheEnds(double distance, double x, double y) {
    assertNear(CORNER.at(distance), x, y);
  }

  @Test
  void aLineOfOnePointStaysThere() {
    assertNear(line("3 4, 3 4").at(9), 3, 4);
  }

  @Test
  void aPoseAtACornerFacesAlongTheChord() {
    Pose pose = CORNER.pose(30, 5);
    assertNear(pose.point(0, 0), 30, 0);
    assertThat(pose.angle()).isCloseTo(Math.PI / 4, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"10, -3, 10", "35, 25, 55", "-9, 0, 0", "30, 99, 70", "20, 10, 20"})
  void theNearestPointIsOnTheLineAndTheFirstOfATie(double x, double y, double distance) {
    assertThat(CORNER.nearest(new Coordinate(x, y))).isCloseTo(distance, within(1e-6));
  }

  @Test
  void smoothingLeavesAStraightSectionInPlace() {
    MeasuredLine smooth = line("0 5, 100 5").smoothed(20, 60, 9);
    assertNear(smooth.at(0), 20, 5);
    assertThat(smooth.length()).isCloseTo(40, within(1e-6));
  }

  @Test
  void smoothingCutsACorner() { // The samples 3, 6 and 9 px along each leg weigh 3, 2 and 1
    // sixteenths.
    assertNear(CORNER.smoothed(30, 60, 9).at(0), 30 - 30 / 16.0, 30 / 16.0);
  }

  @Test
  void generalizingFlattensAZigzagAndKeepsItsEnds() {
    MeasuredLine zigzag = line("0 9, 4 12, 12 6, 20 12, 28 6, 36 12, 44 6, 52 12, 60 6, 64 9");
    MeasuredLine flat = zigzag.generalized(0, 80, 10);
    assertNear(flat.at(0), 0, 9);
    assertNear(flat.at(flat.length()), 64, 9);
    assertThat(flat.at(28).y).isCloseTo(9, within(0.1));
  }

  @Test
  void generalizingKeepsBendsThatAreLongerThanTheRadius() {
    MeasuredLine corner = line("0 0, 100 0, 100 100").generalized(20, 180, 6);
    assertNear(corner.at(50), 70, 0);
    assertThat(corner.length()).isBetween(150.0, 159.0);
  }

  @ParameterizedTest
  @CsvSource({"3, 3", "-3, -3", "0, 0"})
  void aPositiveOffsetIsToTheLeft(double offset, double y) {
    assertNear(line("0 0, 50 0").shifted(offset).at(20), 20, y);
  }

  @Test
  void theOutsideOfABendIsLonger() {
    assertThat(arc(50).shifted(5).length()).isCloseTo(55 * Math.PI, within(1.0));
  }

  @Test
  void aLineThatStaysInsideAroundACornerIsOneSection() {
    assertThat(CORNER.inside(new Envelope(15, 99, -9, 20)))
        .containsExactly(new LineSection(15, 50));
  }

  @Test
  void aLineThatLeavesAndReturnsHasTwoSections() {
    assertThat(line("0 0, 40 0, 40 10, 0 10").inside(new Envelope(10, 30, -5, 15)))
        .containsExactly(new LineSection(10, 30), new LineSection(60, 80));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 20, 40 20", "0 -1, 40 -1", "20 0, 40 10", "-10 10, 0 0"})
  void aLineOutsideOrOnlyTouchingHasNoSection(String points) {
    assertThat(line(points).inside(new Envelope(0, 10, 0, 10))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 0, 10 0", "0 10, 10 10"})
  void aLineOnTheBorderIsInside(String points) {
    assertThat(line(points).inside(new Envelope(0, 10, 0, 10)))
        .containsExactly(new LineSection(0, 10));
  }

  @ParameterizedTest
  @CsvSource({"10, 40, 30", "170, -170, 20", "0, 180, 180"})
  void aTurnGoesTheShortWayRound(double from, double to, double turn) {
    assertThat(MeasuredLine.turn(Math.toRadians(from), Math.toRadians(to)))
        .isCloseTo(Math.toRadians(turn), within(1e-6));
  }
}

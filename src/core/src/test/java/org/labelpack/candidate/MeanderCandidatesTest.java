package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.candidate.CandidateFixtures.line;
import static org.labelpack.candidate.CandidateFixtures.lines;
import static org.labelpack.candidate.CandidateFixtures.middle;
import static org.labelpack.candidate.CandidateFixtures.name;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.labelpack.candidate.LineCandidates.Side;
import org.locationtech.jts.geom.Coordinate;

class MeanderCandidatesTest {
  private static final TextVariant RIVER = name("Long River");

  /** A wave along the x-axis from 0 to 240. */
  private static MeasuredLine wave(double amplitude, double period) {
    Coordinate[] points = new Coordinate[241];
    Arrays.setAll(points, x -> new Coordinate(x, amplitude * Math.sin(2 * Math.PI * x / period)));
    return new MeasuredLine(points);
  }

  private static LineCandidates rules(Side side) {
    return new LineCandidates(true, List.of(side), 2, Math.toRadians(10), false);
  }

  /** The candidates for the middle third of a line. */
  private static List<Candidate> beside(MeasuredLine line, Side side) {
    LineSection third = new LineSection(line.length() / 3, 2 * line.length() / 3);
    return MeanderCandidates.beside(rules(side), line, third, List.of(RIVER), lines());
  }

  @Test
  void aNameStandsClearOfTheBendsButNextToThem() { // The crests are at y = 6. The name keeps from 1
    // to 7 px away from them.
    assertThat(beside(wave(6, 20), Side.ABOVE))
        .hasSizeGreaterThanOrEqualTo(4)
        .allSatisfy(one -> assertThat(middle(one).y - 5).isBetween(6.5, 13.0));
  }

  @Test
  void aNameStaysInItsSection() {
    assertThat(beside(wave(6, 20), Side.ABOVE))
        .extracting(one -> middle(one).x)
        .allMatch(x -> x > 75 && x < 165)
        .anyMatch(x -> x < 100)
        .anyMatch(x -> x > 140);
  }

  @Test
  void aNameBesideTheBendsLosesATenth() {
    assertThat(beside(wave(6, 20), Side.BELOW)).extracting(Candidate::value).containsOnly(0.9);
  }

  @Test
  void aNameThatShouldBeOnTheLineMayTakeEitherSide() {
    assertThat(beside(wave(6, 20), Side.ON))
        .extracting(one -> Math.signum(middle(one).y))
        .containsOnly(1.0, -1.0);
    assertThat(beside(wave(6, 20), Side.BELOW))
        .extracting(one -> Math.signum(middle(one).y))
        .containsOnly(-1.0);
  }

  @Test
  void aLineWithOneCornerDoesNotWind() {
    assertThat(beside(line("0 0, 120 0, 120 120"), Side.ON)).isEmpty();
  }

  @Test
  void wigglesOfLessThanAPixelDoNotWind() {
    assertThat(beside(wave(0.5, 20), Side.ON)).isEmpty();
  }

  @Test
  void aLineThatIsShorterThanTheNameHasNone() {
    assertThat(beside(line("0 0, 4 3, 8 -3, 12 3, 16 -3, 20 3, 24 -3, 28 0"), Side.ON)).isEmpty();
  }

  @Test
  void lineCandidatesFallBackToThisOnAWindingLine() {
    MeasuredLine line = wave(8, 30);
    assertThat(rules(Side.ON).along(line, 100, 250, List.of(RIVER), lines()))
        .extracting(Candidate::value)
        .containsOnly(0.9);
  }

  @Test
  void aNameKeepsFromHalfTheGapToTheGapAndHalfALineAway() {
    MeasuredLine line = wave(6, 20);
    LineCandidates wide = new LineCandidates(true, List.of(Side.ABOVE), 8, 1, false);
    LineSection section = new LineSection(150, 230);
    assertThat(MeanderCandidates.beside(wide, line, section, List.of(RIVER), lines()))
        .isNotEmpty()
        .allSatisfy(one -> assertThat(middle(one).y - 5 - 6).isBetween(3.5, 13.0));
  }
}

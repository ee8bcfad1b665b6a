package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.NAME;
import static org.labelpack.candidate.CandidateFixtures.arc;
import static org.labelpack.candidate.CandidateFixtures.assertBox;
import static org.labelpack.candidate.CandidateFixtures.assertNear;
import static org.labelpack.candidate.CandidateFixtures.label;
import static org.labelpack.candidate.CandidateFixtures.line;
import static org.labelpack.candidate.CandidateFixtures.lines;
import static org.labelpack.candidate.CandidateFixtures.middle;
import static org.labelpack.candidate.CandidateFixtures.name;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.candidate.LineCandidates.Side;
import org.labelpack.shape.Shapes;
import org.labelpack.text.GridMeasurer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class LineCandidatesTest {
  private static final LineCandidates ON = rules(true, 30, Side.ON);

  /** 50 px long. */
  private static final TextVariant LONG = name("Longstreet");

  private static LineCandidates rules(boolean curved, double maxBend, Side... sides) {
    return new LineCandidates(curved, List.of(sides), 2, Math.toRadians(maxBend), false);
  }

  private static List<Candidate> along(LineCandidates rules, String points, String... others) {
    MeasuredLine line = line(points);
    return rules.along(line, 0, line.length(), List.of(NAME), lines(others));
  }

  /** The candidates at the top of an arc. */
  private static List<Candidate> onArc(LineCandidates rules, double radius, TextVariant text) {
    double top = arc(radius).length() / 2;
    return rules.following(arc(radius), top - 2, top + 2, List.of(text), lines());
  }

  private static double degrees(TextRun run) {
    return Math.toDegrees(run.angle());
  }

  @Test
  void theBestLabelIsLevelInTheMiddleOfALevelLine() {
    assertBox(along(ON, "0 0, 100 0").get(0).box(), 40, -5, 60, 5);
  }

  @Test
  void labelsSlideInEvenStepsFromEndToEnd() {
    assertThat(along(ON, "0 0, 36 0"))
        .extracting(one -> Math.round(middle(one).x))
        .startsWith(18L)
        .endsWith(10L, 26L)
        .containsExactlyInAnyOrder(10L, 14L, 18L, 22L, 26L);
  }

  @Test
  void aLongLineKeepsSixteenLabelsThatCoverIt() {
    List<Double> places =
        along(ON, "0 0, 500 0").stream().map(one -> middle(one).x).sorted().toList();
    // Of 49 tries 10 px apart, each group of three keeps its most central.
    assertThat(places).hasSize(16);
    assertThat(places.get(0)).isCloseTo(30, within(1e-6));
    assertThat(places.get(15)).isCloseTo(460, within(1e-6));
  }

  @Test
  void theMiddlesStayInTheSection() {
    assertThat(ON.along(line("0 0, 400 0"), 100, 116, List.of(NAME), lines()))
        .extracting(one -> Math.round(middle(one).x))
        .containsExactlyInAnyOrder(100L, 104L, 108L, 112L, 116L);
  }

  @ParameterizedTest
  @CsvSource({"0, 9", "91, 100"})
  void aSectionTooCloseToAnEndHasNoLabel(double from, double to) {
    assertThat(ON.along(line("0 0, 100 0"), from, to, List.of(NAME), lines())).isEmpty();
  }

  @Test
  void sidesShareTheQuotaAndFallbacksGetHalf() {
    assertThat(
            rules(true, 30, Side.ABOVE, Side.BELOW)
                .along(line("0 0, 500 0"), 0, 500, List.of(NAME, name("ab")), lines()))
        .extracting(one -> one.text() + Math.round(middle(one).y))
        .containsExactlyElementsOf(
            Stream.of("Name7 ".repeat(8), "Name-7 ".repeat(8), "ab7 ".repeat(4), "ab-7 ".repeat(4))
                .flatMap(some -> Stream.of(some.split(" ")))
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "'0 0, 100 0', ABOVE, 7",
    "'100 0, 0 0', ABOVE, 7",
    "'0 0, 100 0', BELOW, -7",
    "'100 0, 0 0', BELOW, -7"
  })
  void aboveIsAboveWhicheverWayTheLineRuns(String points, Side side, double y) {
    List<Candidate> labels = along(rules(true, 30, side), points);
    assertNear(middle(labels.get(0)), 50, y);
    assertThat(labels).allMatch(one -> Math.abs(middle(one).y - y) < 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 0, 100 100", "100 100, 0 0"})
  void textReadsFromLeftToRight(String points) {
    assertThat(degrees(along(ON, points).get(0).runs().get(0))).isCloseTo(45, within(1e-6));
  }

  @Test
  void directedTextFollowsItsLineEvenUpsideDown() {
    Candidate label =
        along(new LineCandidates(true, List.of(Side.ABOVE), 2, 1, true), "100 0, 0 0").get(0);
    assertThat(Math.abs(degrees(label.runs().get(0)))).isCloseTo(180, within(1e-6));
    assertNear(middle(label), 50, -7);
  }

  @ParameterizedTest
  @CsvSource({"4, 17, true", "4, 16.9, false", "20, 90, true", "20, 89.9, false"})
  void aNameMayOverrunByFifteenPercentButAtMostAnEm(int letters, double length, boolean fits) {
    TextVariant text = name("n".repeat(letters), GridMeasurer.style(3));
    assertThat(LineCandidates.isLongEnough(line("0 0, " + length + " 0"), text)).isEqualTo(fits);
  }

  @Test
  void anOverrunningNameIsCentredAndWorthLess() {
    List<Candidate> labels = along(ON, "0 0, 18 0");
    assertThat(labels).extracting(Candidate::value).containsExactly(0.7);
    assertBox(labels.get(0).box(), -1, -5, 19, 5);
    assertThat(along(ON, "0 0, 20 0")).extracting(Candidate::value).containsExactly(1.0);
  }

  @Test
  void aLineThatIsTooShortHasNoLabel() {
    assertThat(along(ON, "0 0, 16 0")).isEmpty();
  }

  @Test
  void labelsOnAJunctionComeLast() {
    List<Candidate> labels = along(ON, "0 0, 100 0", "50 -9, 50 9");
    assertThat(labels.get(0).box().distance(50, 0)).isStrictlyBetween(0.0, 12.0);
    assertThat(labels.get(15).box().distance(50, 0)).isLessThan(6);
  }

  @Test
  void aParallelLineKeepsTheLabelOnTheOtherSide() {
    LineCandidates both = rules(true, 30, Side.ABOVE, Side.BELOW);
    assertThat(along(both, "0 0, 100 0", "0 15, 100 15"))
        .isNotEmpty()
        .allMatch(one -> middle(one).y < 0);
    assertThat(along(both, "0 0, 100 0", "0 16, 100 16")).anyMatch(one -> middle(one).y > 0);
  }

  @Test
  void aParallelLineAlongOneHalfLeavesTheOther() {
    assertThat(ON.along(line("0 0, 400 0"), 100, 300, List.of(NAME), lines("0 1, 200 1")))
        .isNotEmpty()
        .allMatch(one -> middle(one).x > 200)
        .anyMatch(one -> middle(one).x < 220);
  }

  @Test
  void lettersFollowABend() {
    List<TextRun> runs = onArc(ON, 40, LONG).get(0).runs();
    assertThat(runs).hasSize(10);
    for (int i = 0;
        i < 10;
        i++) { // Each letter of 5 px turns by 5/40 of a radian, and its baseline is 3 px inside the
      // arc.
      assertThat(runs.get(i).angle()).isCloseTo((4.5 - i) * 5 / 40, within(0.03));
      assertThat(Math.hypot(runs.get(i).x(), runs.get(i).y())).isCloseTo(37, within(0.5));
    }
  }

  @Test
  void lettersMayTurnNoMoreThanTheRulesAllow() {
    assertThat(onArc(rules(true, 6, Side.ON), 40, LONG)).isEmpty();
    assertThat(onArc(rules(true, 9, Side.ON), 40, LONG)).isNotEmpty();
  }

  @Test
  void noLetterTurnsFarFromTheDirectionOfTheWhole() { // The outer letters are 22.5 px from the
    // middle, which is 72 degrees on this arc.
    assertThat(onArc(ON, 18, LONG)).isEmpty();
    assertThat(onArc(ON, 25, LONG)).isNotEmpty();
  }

  @Test
  void
      aSlightBendGetsAStraightLabelHalfwayUpIt() { // Over 50 px this arc rises 25 * 25 / 500 = 1.25
    // px.
    Candidate label = onArc(ON, 250, LONG).get(0);
    assertThat(label).isInstanceOf(StraightCandidate.class);
    assertThat(middle(label).y).isCloseTo(250 - 0.625, within(0.1));
    assertThat(onArc(ON, 150, LONG).get(0)).isInstanceOf(CurvedCandidate.class);
  }

  @Test
  void textThatMayNotBendToleratesAStrongerBend() {
    assertThat(onArc(rules(false, 30, Side.ON), 60, LONG).get(0))
        .isInstanceOf(StraightCandidate.class);
    assertThat(onArc(rules(false, 30, Side.ON), 35, LONG)).isEmpty();
  }

  @Test
  void twoLinesOfTextNeverBend() {
    assertThat(onArc(ON, 60, name("Longstreet\nWest")).get(0))
        .isInstanceOf(StraightCandidate.class);
  }

  @Test
  void joinedWordsTurnWholeUnlessTheBendIsTooTightForOne() {
    assertThat(onArc(ON, 60, name("شارع طويل")).get(0).runs())
        .extracting(TextRun::text)
        .containsExactly("طويل", "شارع");
    assertThat(onArc(rules(true, 90, Side.ON), 60, name("س".repeat(14) + " س"))).isEmpty();
  }

  @Test
  void aStraightPartIsPreferredToACentralBend() {
    assertThat(along(ON, "0 0, 100 0, 180 60").get(0)).isInstanceOf(StraightCandidate.class);
  }

  @Test
  void aPinnedLabelStandsOnItsPinParallelToTheLine() {
    Candidate label = ON.pinned(line("100 100, 0 0"), new Coordinate(50, 56), NAME);
    assertNear(middle(label), 50, 56);
    assertThat(degrees(label.runs().get(0))).isCloseTo(45, within(1e-6));
  }

  @Test
  void aDirectedPinnedLabelIsNotTurnedUpright() {
    Candidate label =
        new LineCandidates(true, List.of(Side.ON), 0, 1, true)
            .pinned(line("100 100, 0 0"), new Coordinate(50, 56), NAME);
    assertThat(degrees(label.runs().get(0))).isCloseTo(-135, within(1e-6));
  }

  @Test
  void aPinNearABendCurvesTheLabelThroughIt() {
    List<TextRun> runs = ON.pinned(arc(60), new Coordinate(0, 70), LONG).runs();
    assertThat(runs).hasSize(10).allMatch(run -> Math.abs(Math.hypot(run.x(), run.y()) - 67) < 0.6);
    assertThat(runs.get(5).x()).isCloseTo(0, within(0.5));
  }

  @Test
  void aPinnedCurveReadsFromLeftToRightOnAReversedLine() {
    List<TextRun> runs = ON.pinned(line("60 -15, 0 0, -60 -15"), new Coordinate(0, 0), LONG).runs();
    assertThat(runs).hasSize(10).extracting(TextRun::x).isSorted();
  }

  @Test
  void aPinFarFromTheLineKeepsTheLabelStraight() {
    assertThat(ON.pinned(arc(60), new Coordinate(0, 81), LONG))
        .isInstanceOf(StraightCandidate.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void everyLabelOfARandomLineIsUprightAndNearIt(int seed) {
    Random random = new Random(seed);
    Coordinate[] points = new Coordinate[12];
    Pose pose = new Pose(0, 0, random.nextDouble(7));
    for (int i = 0; i < points.length; i++) {
      points[i] = pose.point(random.nextDouble(20, 50), 0);
      pose = new Pose(points[i].x, points[i].y, pose.angle() + random.nextDouble(-0.6, 0.6));
    }
    MeasuredLine line = new MeasuredLine(points);
    Geometry drawn = Shapes.FACTORY.createLineString(points);
    List<Candidate> labels =
        rules(true, 30, Side.values()).along(line, 0, line.length(), List.of(LONG), lines());
    assertThat(labels).isNotEmpty();
    for (Candidate label : labels) {
      assertThat(
              label.runs().stream()
                  .mapToDouble(run -> Math.cos(run.angle()))
                  .average()
                  .orElseThrow())
          .isGreaterThan(-0.05);
      assertThat(label.footprint()).allMatch(shape -> Shapes.geometry(shape).distance(drawn) < 4);
    }
  }

  @Test
  void aWideGapLooksFurtherForParallelLines() {
    LineCandidates far = new LineCandidates(true, List.of(Side.ABOVE), 30, 1, false);
    assertThat(along(far, "0 0, 100 0", "0 70, 100 70")).isEmpty();
    assertThat(along(far, "0 0, 100 0", "0 72, 100 72")).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 90, false", "0, 75, true", "110, 400, false", "125, 400, true"})
  void aParallelLineUnderTheTextCountsOutsideTheSectionToo(int from, int to, boolean fits) {
    LineIndex others = lines(from + " 1, " + to + " 1");
    assertThat(
            !ON.along(line("0 0, 400 0"), 99, 101, List.of(name("n".repeat(20))), others).isEmpty())
        .isEqualTo(fits);
  }

  @Test
  void straightTextPrefersAStraightPartToACentralCorner() {
    Candidate best = along(rules(false, 30, Side.ON), "0 0, 200 100, 400 0").get(0);
    assertThat(Math.abs(middle(best).x - 200)).isBetween(5.0, 25.0);
  }

  @Test
  void straightTextDoesNotSpanAHairpin() {
    assertThat(along(rules(false, 30, Side.ON), "0 0, 60 0, 0 1"))
        .isNotEmpty()
        .allMatch(one -> middle(one).x < 51);
  }
}

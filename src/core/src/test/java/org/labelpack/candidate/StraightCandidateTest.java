package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.NAME;
import static org.labelpack.candidate.CandidateFixtures.assertBox;
import static org.labelpack.candidate.CandidateFixtures.assertNear;
import static org.labelpack.candidate.CandidateFixtures.label;
import static org.labelpack.candidate.CandidateFixtures.name;
import static org.labelpack.candidate.CandidateFixtures.shielded;
import static org.labelpack.candidate.CandidateFixtures.style;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.text.TextStyle;
import org.locationtech.jts.geom.Coordinate;

class StraightCandidateTest {

  private static List<TextRun> twoLines(TextStyle.Align align, Position position) {
    TextVariant text = name("abcd\nab", style(1, align, 0));
    return new StraightCandidate(text, 100, 50, 0, position, null).runs();
  }

  @Test
  void aLevelLabelIsItsBox() {
    assertBox(label(100, 50).box(), 90, 45, 110, 55);
    assertBox(label(100, 50).extent(), 90, 45, 110, 55);
    assertThat(label(100, 50).isLevel()).isTrue();
  }

  @Test
  void aTurnedLabelHasASmallBoxInsideItsFootprint() {
    Candidate turned = StraightCandidate.at(NAME, 0, 0, Math.PI / 2);
    assertBox(turned.box(), -3.5, -3.5, 3.5, 3.5);
    assertBox(turned.extent(), -5, -10, 5, 10);
    assertThat(turned.isLevel()).isFalse();
  }

  @Test
  void lengtheningAddsToBothEndsAndNotToTheSides() {
    assertBox(label(0, 0).lengthened(3).get(0).extent(), -13, -5, 13, 5);
  }

  @Test
  void aRunStartsAtTheLeftEndOfTheBaseline() {
    assertThat(label(100, 50).runs())
        .extracting(TextRun::text, TextRun::x, TextRun::y)
        .containsExactly(tuple("Name", 90.0, 47.0));
  }

  @Test
  void aRunTurnsAroundTheMiddleOfTheLabel() {
    TextRun run = StraightCandidate.at(NAME, 0, 0, Math.PI / 2).runs().get(0);
    assertNear(new Coordinate(run.x(), run.y()), 3, -10);
  }

  @Test
  void spacedLettersAreRunsOfTheirOwn() {
    assertThat(StraightCandidate.at(name("ab").spread(2), 0, 0, 0).runs())
        .extracting(TextRun::x)
        .containsExactly(-6.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource({
    "LEFT, W, 90",
    "CENTER, E, 95",
    "RIGHT, E, 100",
    "AUTO, E, 90",
    "AUTO, NW, 100",
    "AUTO, NNE, 95",
    "AUTO, , 95"
  })
  void aShortLineIsAlignedAsAskedOrTowardsItsPoint(TextStyle.Align align, Position side, double x) {
    assertThat(twoLines(align, side))
        .extracting(TextRun::x, TextRun::y)
        .containsExactly(tuple(90.0, 52.0), tuple(x, 42.0));
  }

  @Test
  void shieldsStandInARowWithTheirTextsCentred() {
    Candidate row = StraightCandidate.at(shielded("A1;B2"), 100, 50, 0);
    assertThat(row.shields())
        .containsExactly(new Box(79, 41.5, 99, 58.5), new Box(101, 41.5, 121, 58.5));
    assertThat(row.runs()).extracting(TextRun::x).containsExactly(84.0, 106.0);
  }

  @Test
  void aPlainLabelHasNoShieldLeaderOrSide() {
    assertThat(label(0, 0).shields()).isEmpty();
    assertThat(label(0, 0).leader()).isEmpty();
    assertThat(label(0, 0).side()).isEmpty();
  }

  @Test
  void theExtentIncludesTheLeader() {
    assertBox(
        new StraightCandidate(NAME, 30, 0, 0, Position.E, new Outline(2, 0, 20, 0)).extent(),
        2,
        -5,
        40,
        5);
  }

  @Test
  void aFurtherFallbackKeepsThePlace() {
    Candidate hiding = label(3, 4).with(Fallback.HIDING_DOTS, 0.5);
    assertThat(hiding.box()).isEqualTo(label(3, 4).box());
    assertThat(hiding.value()).isEqualTo(0.5);
    assertThat(hiding.text()).isEqualTo("Name");
  }

  @ParameterizedTest
  @CsvSource({"30, 30", "150, -30", "-100, 80", "180, 0"})
  void uprightTurnsTextThatWouldStandOnItsHead(double degrees, double expected) {
    assertThat(Math.toDegrees(StraightCandidate.upright(Math.toRadians(degrees))))
        .isCloseTo(expected, within(1e-6));
  }
}

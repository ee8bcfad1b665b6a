package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.NAME;
import static org.labelpack.candidate.CandidateFixtures.arc;
import static org.labelpack.candidate.CandidateFixtures.area;
import static org.labelpack.candidate.CandidateFixtures.middle;
import static org.labelpack.candidate.CandidateFixtures.name;
import static org.labelpack.candidate.CandidateFixtures.rectangle;

import org.junit.jupiter.api.Test;
import org.labelpack.candidate.CentreLineCandidates.CoveredCandidate;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;

class CentreLineCandidatesTest {

  private static CentreLineCandidates of(String wkt) {
    return CentreLineCandidates.of(area(wkt)).orElseThrow();
  }

  @Test
  void theCentreLineOfAStripRunsItsLength() {
    assertThat(of(rectangle(0, 0, 300, 20)).length()).isCloseTo(290, within(15.0));
  }

  @Test
  void theFirstNameIsInTheMiddleOfAStrip() {
    CoveredCandidate first = of(rectangle(0, 0, 300, 20)).along(NAME).get(0);
    assertThat(middle(first.label()).distance(new Coordinate(150, 10))).isLessThan(3);
    assertThat(first.share()).isEqualTo(1);
  }

  @Test
  void namesStayInTheMiddleTwoFifths() {
    assertThat(of(rectangle(0, 0, 300, 20)).along(NAME))
        .extracting(one -> middle(one.label()).x)
        .allMatch(x -> x > 85 && x < 215)
        .anyMatch(x -> x < 110)
        .anyMatch(x -> x > 190);
  }

  @Test
  void aStripLowerThanTheLettersHoldsTheirMiddlesOnly() { // Letters are sampled 3 px below the
    // centre line, and 0.5 and 4 px above it.
    assertThat(of(rectangle(0, 0, 300, 4)).along(NAME).get(0).share())
        .isCloseTo(1 / 3.0, within(1e-6));
    assertThat(of(rectangle(0, 0, 300, 7)).along(NAME).get(0).share())
        .isCloseTo(2 / 3.0, within(1e-6));
  }

  @Test
  void aShortBranchIsPassedBy() {
    String tee = "POLYGON ((0 0, 300 0, 300 20, 60 20, 60 50, 40 50, 40 20, 0 20, 0 0))";
    assertThat(of(tee).along(NAME))
        .isNotEmpty()
        .allMatch(one -> Math.abs(middle(one.label()).y - 10) < 5);
  }

  @Test
  void aThinTailIsCutOff() {
    assertThat(
            of("POLYGON ((0 0, 200 0, 200 14, 300 14, 300 16, 200 16, 200 30, 0 30, 0 0))")
                .length())
        .isCloseTo(195, within(20.0));
  }

  @Test
  void aNameBendsAlongTheMiddleOfACrescent() {
    Coordinate[] points =
        arc(100).segments().stream().map(segment -> segment.p0).toArray(Coordinate[]::new);
    String crescent = Shapes.FACTORY.createLineString(points).buffer(10).toText();
    CoveredCandidate first = of(crescent).along(name("Lake of the Moon")).get(0);
    assertThat(first.share()).isEqualTo(1);
    assertThat(first.label().runs())
        .hasSize(13)
        .allMatch(run -> Math.abs(Math.hypot(run.x(), run.y()) - 97) < 3);
  }
}

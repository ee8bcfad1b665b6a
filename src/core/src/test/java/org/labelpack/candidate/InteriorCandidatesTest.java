package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.NAME;
import static org.labelpack.candidate.CandidateFixtures.area;
import static org.labelpack.candidate.CandidateFixtures.assertNear;
import static org.labelpack.candidate.CandidateFixtures.middle;
import static org.labelpack.candidate.CandidateFixtures.rectangle;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.labelpack.candidate.InteriorCandidates.ScoredCandidate;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class InteriorCandidatesTest {

  private static List<ScoredCandidate> all(String wkt) {
    AreaShape area = area(wkt);
    return new InteriorCandidates(area, NAME.block()).all(new AreaOverlap(area, 0, 400, 10), NAME);
  }

  private static List<ScoredCandidate> pick(String wkt, double minX) {
    return new InteriorCandidates(area(wkt), NAME.block())
        .pick(all(wkt), one -> one.label().x() >= minX);
  }

  private static ScoredCandidate at(List<ScoredCandidate> all, double x, double y) {
    return all.stream()
        .filter(one -> middle(one.label()).distance(new Coordinate(x, y)) < 1e-6)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theBestPositionIsTheMiddle() {
    List<ScoredCandidate> all = all(rectangle(0, 0, 100, 40));
    assertNear(middle(all.get(0).label()), 50, 20);
    assertThat(all).extracting(one -> -one.value()).startsWith(-1.0).isSorted();
  }

  @Test
  void valueFallsFasterTowardsTheEdge() { // The grid has 250 points, 4 px apart. A label at a share
    // d of the way loses d (1 + 2d) / 10.
    List<ScoredCandidate> all = all(rectangle(0, 0, 100, 40));
    assertThat(at(all, 70, 20).value()).isCloseTo(1 - 0.4 * 1.8 / 10, within(1e-6));
    assertThat(at(all, 50, 8).value()).isCloseTo(1 - 0.6 * 2.2 / 10, within(1e-6));
    assertThat(at(all, 30, 32).share()).isEqualTo(1);
  }

  @Test
  void anOverhangingNameIsValuedByItsShare() {
    ScoredCandidate best = all(rectangle(0, 0, 15, 40)).get(0);
    assertThat(best.share()).isCloseTo(0.75, within(1e-6));
    assertThat(best.value()).isCloseTo(0.5 + 0.4 * 0.75, within(1e-6));
  }

  @Test
  void aLargeAreaHasAFinerGridAroundItsMiddle() { // The coarse grid's step is 25 px, and the fine
    // grid's 5.
    assertThat(all(rectangle(-200, -200, 200, 200)))
        .filteredOn(one -> Math.abs(one.label().x()) < 20 && Math.abs(one.label().y()) < 20)
        .extracting(one -> middle(one.label()))
        .contains(new Coordinate(-10, -15), new Coordinate(10, 15), new Coordinate(5, 0))
        .hasSize(5 * 7 + 2);
  }

  @Test
  void noPositionLiesInAHole() {
    Envelope hole = new Envelope(41, 59, 41, 59);
    assertThat(
            all("POLYGON ((0 0, 100 0, 100 100, 0 100, 0 0), (40 40, 60 40, 60 60, 40 60, 40 40))"))
        .isNotEmpty()
        .noneMatch(one -> Shapes.envelope(one.label().box()).intersection(hole).getArea() > 2);
  }

  @Test
  void atMostFortyAllowedPositionsArePicked() {
    assertThat(pick(rectangle(0, 0, 400, 400), 210))
        .hasSize(40)
        .allMatch(one -> one.label().x() >= 210);
  }

  @Test
  void
      pickedPositionsKeepFurtherApartSidewaysThanUpwards() { // The spacing starts at a sixteenth of
    // the root of the area, which is 4 px.
    List<ScoredCandidate> picked = pick(rectangle(0, 0, 64, 64), 0);
    assertThat(picked).hasSizeGreaterThan(10);
    for (int i = 1; i < picked.size(); i++) {
      StraightCandidate later = picked.get(i).label();
      double spacing = 4 * (1 + i / 12.0) - 1e-9;
      assertThat(picked.subList(0, i))
          .allMatch(
              one ->
                  Math.abs(one.label().x() - later.x()) >= 2 * spacing
                      || Math.abs(one.label().y() - later.y()) >= spacing);
    }
  }

  @Test
  void theGridReachesTheFarCornersOfALopsidedArea() {
    assertThat(all("POLYGON ((-300 -100, -60 -100, -300 -40, -300 -100))"))
        .extracting(ScoredCandidate::label)
        .anyMatch(one -> one.x() > -130)
        .anyMatch(one -> one.x() < -290)
        .anyMatch(one -> one.y() > -55)
        .anyMatch(one -> one.y() < -92);
  }

  @Test
  void inALargeAreaPositionsNeedOnlyBeHalfALineApart() {
    assertThat(pick(rectangle(-200, -200, 200, 200), -200))
        .extracting(one -> middle(one.label()))
        .contains(new Coordinate(0, 10), new Coordinate(0, -10));
  }

  @Test
  void insideGivesOnlyAllowedPositionsWithTheWantedShare() {
    AreaShape wide = CandidateFixtures.area(CandidateFixtures.rectangle(0, 0, 100, 40));
    assertThat(AreaCandidates.inside(wide, CandidateFixtures.NAME, 0, 1, one -> one.x() > 60))
        .isNotEmpty()
        .allMatch(one -> one.box().minX() > 50 && one.box().maxX() <= 100.001);
    AreaShape narrow = CandidateFixtures.area(CandidateFixtures.rectangle(0, 0, 15, 40));
    assertThat(AreaCandidates.inside(narrow, CandidateFixtures.NAME, 0, 0.8, any -> true))
        .isEmpty();
    assertThat(AreaCandidates.inside(narrow, CandidateFixtures.NAME, 0, 0.7, any -> true))
        .isNotEmpty();
  }
}

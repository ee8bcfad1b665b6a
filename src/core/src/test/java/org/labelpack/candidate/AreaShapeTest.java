package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.area;
import static org.labelpack.candidate.CandidateFixtures.assertNear;
import static org.labelpack.candidate.CandidateFixtures.middle;
import static org.labelpack.candidate.CandidateFixtures.rectangle;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.map.Maps;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

class AreaShapeTest {
  private static final String U_SHAPE =
      "POLYGON ((0 0, 100 0, 100 100, 80 100, 80 20, 20 20, 20 100, 0 100, 0 0))";

  private static List<Long> axes(String wkt) {
    return area(wkt).axes().stream().map(angle -> Math.round(Math.toDegrees(angle))).toList();
  }

  @Test
  void aRectanglesMiddleIsItsCentroid() {
    AreaShape area = area(rectangle(0, 0, 100, 20));
    assertNear(area.middle(), 50, 10);
    assertNear(area.centre(), 50, 10);
    assertThat(area.depth()).isCloseTo(10, within(1.0));
  }

  @Test
  void theLargestPartCarriesTheLabel() {
    AreaShape area =
        area("MULTIPOLYGON (((0 0, 9 0, 9 9, 0 9, 0 0)), ((20 0, 40 0, 40 20, 20 20, 20 0)))");
    assertThat(area.size).isEqualTo(400);
    assertThat(area.bounds).isEqualTo(new Box(0, 0, 40, 20));
    assertThat(area.contains(new Coordinate(5, 5))).isTrue();
    assertThat(area.contains(new Coordinate(15, 5))).isFalse();
  }

  @Test
  void theMiddleOfAHollowShapeIsInsideAndNearTheCentroid() { // The centroid, at (50, 44.6), is in
    // the hollow. The middle is at least
    // 5.8 px deep.
    Coordinate middle = area(U_SHAPE).middle();
    assertThat(middle.x).isCloseTo(50, within(3.0));
    assertThat(middle.y).isBetween(10.0, 14.5);
  }

  @Test
  void theCentreOfAHollowShapeIsInItsWidestCorner() { // A circle in a corner touches two sides and
    // the inner corner: r = 20 * (2 - sqrt 2).
    Coordinate centre = area(U_SHAPE).centre();
    assertThat(Math.min(centre.x, 100 - centre.x)).isCloseTo(11.7, within(1.0));
    assertThat(centre.y).isCloseTo(11.7, within(1.0));
  }

  @Test
  void
      aFairlyDeepCentroidIsTheMiddleButNotTheCentre() { // The centroid is 20 px deep. The inscribed
    // circle has a radius of 26.3 px.
    AreaShape wedge = area("POLYGON ((0 0, 240 0, 0 60, 0 0))");
    assertNear(wedge.middle(), 80, 20);
    assertThat(wedge.centre().x).isLessThan(40);
  }

  @Test
  void onlyWhatIsInTheFrameCounts() {
    Geometry wide = Maps.wkt(rectangle(0, 0, 100, 20));
    assertNear(
        AreaShape.of(wide, new Envelope(60, 200, -9, 99), 1e9).orElseThrow().middle(), 80, 10);
    assertThat(AreaShape.of(wide, new Envelope(150, 200, -9, 99), 1e9)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"POLYGON EMPTY", "POLYGON ((0 0, 9 0, 5 0, 0 0))", "LINESTRING (0 0, 9 9)"})
  void aShapeWithoutAreaIsNone(String wkt) {
    assertThat(AreaShape.of(Maps.wkt(wkt), null, 1e9)).isEmpty();
  }

  @Test
  void bothHalvesOfABowTieSurvive() {
    assertThat(area("POLYGON ((0 0, 20 20, 20 0, 0 20, 0 0))").parts)
        .extracting(Polygon::getArea)
        .containsExactly(100.0, 100.0);
  }

  @ParameterizedTest
  @CsvSource({
    "'0 0, 50 0.2, 100 0, 100 100, 0 100', 5",
    "'0 0, 50 0.3, 100 0, 100 100, 0 100', 6",
    "'0 0, 5 0.2, 10 0, 10 10, 0 10', 6"
  })
  void detailIsDroppedIfItIsTinyOnTheMapAndForTheShape(String ring, int points) {
    assertThat(AreaShape.repair(Maps.wkt("POLYGON ((" + ring + ", 0 0))")).getNumPoints())
        .isEqualTo(points);
  }

  @ParameterizedTest
  @CsvSource({"1000, 300", "2000, 400"})
  void partsThatMeetAcrossTheAntimeridianCountTogether(double worldWidth, double size) {
    String parts =
        String.join(
            ", ",
            rectangle(470, 0, 500, 10),
            rectangle(-500, 0, -480, 10),
            rectangle(0, 0, 40, 10));
    assertThat(
            AreaShape.of(Maps.wkt("GEOMETRYCOLLECTION (" + parts + ")"), null, worldWidth)
                .orElseThrow()
                .size)
        .isEqualTo(size);
  }

  @Test
  void aLongShapeHasTheAxisOfItsLongSide() {
    assertThat(axes("POLYGON ((0 0, 30 30, 20 40, -10 10, 0 0))")).containsExactly(45L);
    assertThat(axes("POLYGON ((0 0, 30 -30, 40 -20, 10 10, 0 0))")).containsExactly(-45L);
  }

  @Test
  void aCompactOrLevelShapeHasNoAxis() {
    assertThat(axes(rectangle(0, 0, 10, 24))).isEmpty();
    assertThat(axes(rectangle(0, 0, 50, 10))).isEmpty();
  }

  @Test
  void aThinShapeIsTriedEveryFifteenDegrees() {
    assertThat(axes(rectangle(0, 0, 70, 10)))
        .containsExactly(15L, -15L, 30L, -30L, 45L, -45L, 60L, -60L, 75L, -75L, 90L);
  }

  @ParameterizedTest
  @CsvSource({
    "-500, -470, 480, 500, 300",
    "-499.6, -469.6, 479.6, 499.6, 300",
    "-500, -470, 400, 420, 400"
  })
  void aPartAtTheAntimeridianGainsOnlyWhatMeetsIt(
      double west, double westEnd, double east, double eastEnd, double size) {
    String parts =
        String.join(
            ", ",
            rectangle(west, 0, westEnd, 10),
            rectangle(east, 0, eastEnd, 10),
            rectangle(0, 0, 40, 10));
    assertThat(
            AreaShape.of(Maps.wkt("GEOMETRYCOLLECTION (" + parts + ")"), null, 1000)
                .orElseThrow()
                .size)
        .isCloseTo(size, within(1e-6));
  }

  @Test
  void theMiddleOfADumbbellIsNotInItsNeck() { // The centroid, at (50, 20), is 2 px deep. The middle
    // must be 10 px deep.
    String ring = "0 0, 40 0, 40 18, 60 18, 60 0, 100 0, 100 40, 60 40, 60 22, 40 22, 40 40, 0 40";
    assertThat(Math.abs(area("POLYGON ((" + ring + ", 0 0))").middle().x - 50))
        .isBetween(19.0, 24.0);
  }
}

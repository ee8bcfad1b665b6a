package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.label;
import static org.labelpack.candidate.CandidateFixtures.rectangle;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.map.Maps;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

class PolygonCoverageTest {

  private static PolygonCoverage coverage(String wkt) {
    return new PolygonCoverage(new Pose(5, 5, 0), 50)
        .add(Shapes.parts(Maps.wkt(wkt), Polygon.class));
  }

  @ParameterizedTest
  @CsvSource({"20, 20, 1", "0, 20, 0.5", "40, 40, 0.25", "20, -2, 0.3", "20, -9, 0", "-15, 20, 0"})
  void aShareIsThePartOfTheBoxOnThePolygon(double x, double y, double share) {
    assertThat(coverage(rectangle(0, 0, 40, 40)).share(label(x, y), 0))
        .isCloseTo(share, within(1e-6));
  }

  @Test
  void aMarginWidensTheBoxOnAllSides() {
    assertThat(coverage(rectangle(0, 0, 40, 40)).share(label(10, 5), 5))
        .isCloseTo(25.0 * 15 / (30 * 20), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"POLYGON ((0 0, 40 0, 0 40, 0 0))", "POLYGON ((0 0, 0 40, 40 0, 0 0))"})
  void aSlopingEdgeCutsACornerWhicheverWayTheRingRuns(String wkt) {
    assertThat(coverage(wkt).share(new Coordinate(18, 18), 10))
        .isCloseTo(1 - 6 * 6 / 2 / 100.0, within(1e-6));
  }

  @Test
  void holesAreTakenAwayAndPartsAdded() {
    assertThat(
            coverage(
                    "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 3 1, 3 3, 1 3, 1 1)), ((20 0,"
                        + " 22 0, 22 5, 20 5, 20 0)))")
                .area())
        .isCloseTo(81 - 4 + 10, within(1e-6));
  }

  @Test
  void theAreaIsCutAtTheRange() {
    assertThat(coverage(rectangle(-500, -500, 500, 500)).area()).isCloseTo(100 * 100, within(1e-6));
    assertThat(coverage(rectangle(50, 50, 99, 99)).area()).isCloseTo(5 * 5, within(1e-6));
  }
}

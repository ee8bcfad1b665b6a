package org.labelpack.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

class AntimeridianCutTest {
  private static AntimeridianCut centredOn(double longitude) throws Exception {
    return new AntimeridianCut(new CrsTransform(Crs.WGS84, longitude, false), point -> point);
  }

  private static Coordinate[] points(String text) {
    return Maps.wkt("LINESTRING (" + text + ")").getCoordinates();
  }

  private static double area(AntimeridianCut cut, String... rings) {
    return cut.area(Stream.of(rings).map(AntimeridianCutTest::points).toList()).stream()
        .mapToDouble(Polygon::getArea)
        .sum();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "170 0, -170 0, -160 5 | 170 0, 190 0, 200 5",
        "-170 0, 170 0 | -170 0, -190 0",
        "170 0, -170 0, 175 5 | 170 0, 190 0, 175 5",
        "-100 0, 100 0 | -100 0, 100 0",
        "-180 -90, 180 -90 | -180 -90, 180 -90"
      })
  void onlyJumpsAreUnwrapped(String line, String unwrapped) {
    assertThat(AntimeridianCut.unwrap(points(line), 360, 0.75)).isEqualTo(points(unwrapped));
  }

  @Test
  void aLineIsCutWhereItCrosses() throws Exception {
    List<LineString> parts = centredOn(0).line(points("170 0, 190 10"));
    assertThat(parts).hasSize(2);
    assertThat(parts.get(0).getCoordinateN(1).distance(new Coordinate(180, 5))).isLessThan(1e-6);
    assertThat(parts.get(1).getCoordinateN(0).distance(new Coordinate(-180, 5))).isLessThan(1e-6);
  }

  @Test
  void aPacificMapIsCutInTheAtlantic() throws Exception {
    assertThat(centredOn(150).line(points("170 0, 190 0"))).hasSize(1);
    assertThat(centredOn(150).line(points("-40 0, -20 0"))).hasSize(2);
  }

  @Test
  void aHoleAcrossTheCutIsTakenFromBothParts() throws Exception {
    String shell = "170 0, 190 0, 190 10, 170 10, 170 0";
    String hole = "178 2, 182 2, 182 4, 178 4, 178 2";
    assertThat(area(centredOn(0), shell, hole)).isCloseTo(20 * 10 - 4 * 2, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(ints = {80, -80})
  void aRingRoundTheEarthEnclosesTheNearerPole(int latitude) throws Exception {
    assertThat(area(centredOn(0), "0 %d, 180 %1$d, 360 %1$d".formatted(latitude)))
        .isCloseTo(360 * 10, within(1e-4));
  }

  @Test
  void aShapeEndsWhereTheProjectionIsUndefined() throws Exception {
    CrsTransform globe = new CrsTransform(Crs.parse("+proj=ortho"), 0, false);
    AntimeridianCut cut =
        new AntimeridianCut(
            globe, point -> Math.abs(point.x) <= 20 && Math.abs(point.y) <= 20 ? point : null);
    assertThat(area(cut, "10 0, 50 0, 50 10, 10 10, 10 0")).isCloseTo(10 * 10, within(1e-4));
  }
}

package org.labelpack.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class ReprojectionTest {
  @Test
  void bernIsAtTheOriginOfTheSwissGrid() {
    Reprojection swiss = new Reprojection(Crs.WGS84, Crs.eastFirst(Crs.parse("EPSG:2056")));
    Coordinate bern = swiss.apply(Maps.wkt("POINT (7.438632 46.951083)")).getCoordinate();
    assertThat(bern.distance(new Coordinate(2_600_000, 1_200_000))).isLessThan(3);
  }

  @Test
  void withoutACrsNothingMoves() {
    Geometry line = Maps.wkt("LINESTRING (0 0, 500 900)");
    assertThat(Reprojection.asGeoTools(null, null).apply(line)).isEqualTo(line);
  }

  @Test
  void boundsHoldTheirCorners() {
    Envelope bounds =
        new Reprojection(Crs.WGS84, Crs.webMercator()).apply(new Envelope(0, 90, 0, 45));
    assertThat(bounds.getMaxX()).isCloseTo(Crs.WORLD_METRES / 4, within(1.0));
    assertThat(bounds.getMaxY()).isCloseTo(5_621_521.5, within(1.0));
  }

  @Test
  void anUnknownCrsIsNamed() {
    assertThatThrownBy(() -> Crs.parse("EPSG:999999"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("EPSG:999999");
  }
}

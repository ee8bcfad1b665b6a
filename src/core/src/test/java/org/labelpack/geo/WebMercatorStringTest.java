package org.labelpack.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Coordinate;

class WebMercatorStringTest {
  /** The positions are those of cs2cs 9.1. */
  @ParameterizedTest
  @CsvSource({
    "+proj=webmerc +lon_0=150 +datum=WGS84, 134696.58, -4011359.53",
    "+proj=webmerc +x_0=5000 +units=km +datum=WGS84, 16837.62, -4011.36",
    "+proj=merc +a=6378137 +b=6378137 +lon_0=150 +nadgrids=@null, 134696.58, -4011359.53",
    "+proj=merc +a=6378137 +b=6378137 +lat_ts=30 +nadgrids=@null, 14577476.71, -3473939.26"
  })
  void everyParameterCounts(String text, double x, double y) {
    Coordinate sydney =
        new Reprojection(Crs.WGS84, Crs.parse(text))
            .apply(Maps.wkt("POINT (151.21 -33.87)"))
            .getCoordinate();
    assertThat(sydney.distance(new Coordinate(x, y))).isLessThan(0.02);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "+proj=webmerc",
        "+proj=webmerc +lat_0=0 +lon_0=0 +x_0=0 +y_0=0 +ellps=WGS84 +type=crs",
        "+proj=merc +a=6378137 +b=6378137 +lat_ts=0.0 +lon_0=0.0 +x_0=0.0 +y_0=0 +k=1.0 +units=m"
            + " +nadgrids=@null +wktext +no_defs +over"
      })
  void theUsualSpellingsAreEpsg3857(String text) {
    assertThat(Crs.parse(text)).isSameAs(Crs.webMercator());
  }

  @Test
  void anotherProjectionOnThatSphereIsNot() {
    assertThat(Crs.isWebMercator(Crs.parse("+proj=eqc +a=6378137 +b=6378137 +nadgrids=@null")))
        .isFalse();
  }

  @Test
  void whatWouldBeIgnoredIsRefused() {
    assertThatThrownBy(() -> Crs.parse("+proj=webmerc +ellps=clrk66"))
        .hasMessageContaining("+ellps");
    assertThatThrownBy(() -> Crs.parse("+proj=webmerc +pm=paris")).hasMessageContaining("+pm");
  }
}

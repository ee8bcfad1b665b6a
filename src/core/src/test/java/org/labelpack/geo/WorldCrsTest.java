package org.labelpack.geo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorldCrsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "+proj=robin +lon_0=150 | +proj=robin +lon_0=150 +x_0=0 +y_0=0",
        "+proj=ortho +lat_0=40 +lon_0=8 | +proj=ortho +lon_0=8 +lat_0=40 +x_0=0 +y_0=0",
        "+proj=cea +lat_ts=30 | +proj=cea +lon_0=0 +lat_ts=30 +x_0=0 +y_0=0",
        "+proj=wintri +lat_1=50 | +proj=wintri +lon_0=0 +lat_1=50 +x_0=0 +y_0=0",
        "+proj=sinu +x_0=2000 +y_0=3000 +units=km | +proj=sinu +lon_0=0 +x_0=2000 +y_0=3000"
      })
  void theWktCarriesAProjStringForGdal(String given, String carried) {
    assertThat(Crs.wkt(Crs.parse(given)))
        .contains("EXTENSION[\"PROJ4\",\"" + carried + " +datum=WGS84");
  }

  @Test
  void theWktIsReadBackUnchanged() {
    String wkt = Crs.wkt(Crs.parse("+proj=ortho +lat_0=40 +lon_0=8 +x_0=2000 +units=km"));
    assertThat(Crs.wkt(Crs.parse(wkt))).isEqualTo(wkt);
  }
}

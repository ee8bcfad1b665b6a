package org.labelpack.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class SourceBoundsTest {
  @Test
  void withoutACrsTheAreaIsTakenAsItIs() {
    Envelope area = new Envelope(0, 10, 0, 10);
    assertThat(SourceBounds.of(area, null, Crs.WGS84)).contains(area);
    assertThat(SourceBounds.of(area, Crs.WGS84, null)).contains(area);
  }

  @Test
  void theBoundsAreInTheLayersUnitsWithAMargin() {
    double degree = 2 * Math.PI * 6_378_137 / 360;
    Envelope area = new Envelope(10 * degree, 20 * degree, 0, degree);
    Envelope bounds = SourceBounds.of(area, Crs.webMercator(), Crs.WGS84).orElseThrow();
    assertThat(bounds.getMinX()).isCloseTo(9.8, within(1e-6));
    assertThat(bounds.getMaxX()).isCloseTo(20.2, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"175, 185, 0, 10", "0, 10, 80, 88", "-80, 80, 0, 10"})
  void anAreaAtTheAntimeridianOrAPoleOrOfGreatWidthHasNone(
      double west, double east, double south, double north) {
    assertThat(SourceBounds.of(new Envelope(west, east, south, north), Crs.WGS84, Crs.WGS84))
        .isEmpty();
  }
}

package org.labelpack.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.geotools.filter.function.EnvFunction;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Scale;
import org.labelpack.server.CurrentLayer;
import org.locationtech.jts.geom.Envelope;

class TileRequestTest {
  private static final double OGC_DPI = 25.4 / 0.28;

  private final Map<String, Object> input =
      new HashMap<>(
          Map.of(
              "outputBBOX",
              Renderer.square(9, 512, 0, 256),
              "outputWidth",
              256,
              "outputHeight",
              256));

  @BeforeEach
  @AfterEach
  void clearThreadLocals() {
    EnvFunction.clearLocalValues();
    CurrentLayer.end();
  }

  private TileRequest with(String key, Object value) {
    input.put(key, value);
    return new TileRequest(input);
  }

  @Test
  void aWebMercatorTileHasItsZoomLevel() {
    assertThat(with("outputWidth", "256").scale.zoom()).isEqualTo(9);
  }

  @Test
  void aScaleBetweenLevelsHasNone() {
    input.put("outputHeight", 300);
    assertThat(with("outputWidth", 300).scale.zoom()).isNull();
  }

  @Test
  void twiceTheDpiLabelsAsOneZoomLevelLess() {
    assertThat(with("dpi", 2 * OGC_DPI).scale.zoom()).isEqualTo(8);
  }

  @Test
  void theDpiFollowsFromGeoServersScaleDenominator() {
    EnvFunction.setLocalValue("wms_scale_denominator", Scale.metresPerPixelAt(8) / 0.00028);
    assertThat(new TileRequest(input).scale.zoom()).isEqualTo(8);
  }

  @Test
  void theRenderersDpiCountsUnlessTheStyleGivesOne() {
    new CurrentLayer(() -> false, 4, null, 1).begin();
    assertThat(new TileRequest(input).scale.zoom()).isEqualTo(7);
    assertThat(with("dpi", OGC_DPI).scale.zoom()).isEqualTo(9);
  }

  @Test
  void theReachAllowsForHalfTheMinDistanceUnlessItIsSet() {
    assertThat(new TileRequest(input).frame.grid.reach()).isEqualTo(256);
    assertThat(with("min-distance", 200).frame.grid.reach()).isEqualTo(356);
    assertThat(with("reach", 300).frame.grid.reach()).isEqualTo(300);
  }

  @Test
  void theNeighbourhoodHoldsTheTileAndItsReach() {
    TileRequest request = new TileRequest(input);
    Envelope needed = new Envelope(request.bounds);
    needed.expandBy(256 * Scale.metresPerPixelAt(9));
    assertThat(request.neighbourhoods()).singleElement().matches(area -> area.contains(needed));
  }

  @ParameterizedTest
  @CsvSource({
    "outputHeight, 0, from 1 to 16384",
    "outputWidth, wide, is no Integer",
    "outputBBOX, , outputBBOX is missing",
    "dpi, 9, from 10 to 2400",
    "dpi, 2401, from 10 to 2400",
    "reach, 255, from 256 to 4096"
  })
  void refusesAValueOutOfRange(String key, String value, String message) {
    assertThatThrownBy(() -> with(key, value)).hasMessageContaining(message);
  }

  @Test
  void refusesAnExtentWithoutSize() {
    assertThatThrownBy(() -> with("outputBBOX", new ReferencedEnvelope(1, 1, 2, 2, Crs.WGS84)))
        .hasMessageContaining("a real extent");
  }
}

package org.labelpack.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Scale;
import org.labelpack.setting.Arguments;
import org.locationtech.jts.geom.Geometry;

class SparkJobSpecTest {
  private static SparkJobSpec spec(Map<String, String> settings) {
    Arguments rules = new Arguments(Map.of("text", "'A'"));
    return new SparkJobSpec(
        new Arguments(settings),
        List.of(
            new SparkJobSpec.LayerSpec(
                "towns", rules, Map.of("geom", Geometry.class), "EPSG:4326")));
  }

  @ParameterizedTest
  @CsvSource({"max-labels, 5", "time-limit, 5", "previous, old.gpkg", "preview, map.png"})
  void refusesWhatNeedsTheWholeMapInOnePlace(String key, String value) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> spec(Map.of("zoom", "9", key, value)))
        .withMessageStartingWith(key + " needs the whole map");
  }

  @Test
  void refusesAScaleThatIsFittedToTheData() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> spec(Map.of("width", "800")))
        .withMessageContaining("give a zoom, a scale or a frame");
  }

  @Test
  void refusesTheSegmentsSolver() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> spec(Map.of("zoom", "9", "solver", "segments")))
        .withMessageContaining("labels with an area");
  }

  @Test
  void aTaskSolvesOnOneThread() {
    assertThat(spec(Map.of("zoom", "9", "threads", "8")).options().threads()).isOne();
  }

  @Test
  void aTaskMakesTheSameScalesFromItsCopy() {
    SparkJobSpec copy = new Packed<>(List.of(spec(Map.of("zoom", "4-6")))).unpack().get(0);
    assertThat(copy.job().scales()).map(Scale::zoom).containsExactly(4, 5, 6);
  }

  @Test
  void aCrsIsNamedByItsCode() {
    assertThat(SparkJobSpec.text(null)).isEmpty();
    assertThat(SparkJobSpec.text(Crs.WGS84)).isEqualTo("EPSG:4326");
    assertThat(SparkJobSpec.text(Crs.webMercator())).isEqualTo("EPSG:3857");
  }
}

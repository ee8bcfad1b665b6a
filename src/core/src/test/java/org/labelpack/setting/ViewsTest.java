package org.labelpack.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.map.spec.MapView;
import org.locationtech.jts.geom.Envelope;

class ViewsTest {
  private static MapView view(String key, String value) {
    return Views.of(new Arguments(Map.of(key, value)), List.of());
  }

  @Test
  void aZoomIsALevelARangeOrAFraction() {
    assertThat(view("zoom", "9").zoomLevels()).containsExactly(9);
    assertThat(view("zoom", "4 - 6").zoomLevels()).containsExactly(4, 5, 6);
    assertThat(view("zoom", "8.5").zoomFraction()).hasValue(8.5);
    assertThat(view("zoom", "8.0").zoomLevels()).containsExactly(8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"25000", "1:25000", "1 :25000"})
  void aScaleMayBeWrittenAsARatio(String scale) {
    assertThat(view("scale", scale).scaleDenominator()).hasValue(25_000);
  }

  @ParameterizedTest
  @CsvSource({"800, 800", "254mm, 960", "72 pt, 96"})
  void aWidthMayBeGivenOnPaper(String width, double pixels) {
    assertThat(view("width", width).widthPixels().orElseThrow()).isCloseTo(pixels, within(1e-9));
  }

  @Test
  void aDpiOrAFontSizeInPointsMeansPrint() {
    Arguments scale = new Arguments(Map.of("scale", "5000"));
    assertThat(view("dpi", "300").isForPrint()).isTrue();
    assertThat(Views.of(scale, List.of(new Arguments(Map.of("size", "8pt")))).isForPrint())
        .isTrue();
    assertThat(Views.of(scale, List.of(new Arguments(Map.of("size", "font_pt")))).isForPrint())
        .isFalse();
  }

  @Test
  void aFrameAcrossTheAntimeridianRunsOnToTheEast() {
    Envelope frame = view("frame", "170,-20,-170,-10,EPSG:4326").frame().orElseThrow();
    assertThat(List.of(frame.getMinX(), frame.getMaxX())).containsExactly(170.0, 190.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"zoom|4.5-6", "zoom|near", "frame|0,0,5", "frame|5,0,1,1", "frame|0,a,1,1"})
  void aMalformedViewIsRefusedByItsKey(String key, String value) {
    assertThatThrownBy(() -> view(key, value)).hasMessageStartingWith(key + " must be");
  }

  @Test
  void twoWaysToGiveTheScaleAreRefused() {
    assertThatThrownBy(
            () -> Views.of(new Arguments(Map.of("zoom", "3", "width", "900")), List.of()))
        .hasMessageContaining("give only one");
  }
}

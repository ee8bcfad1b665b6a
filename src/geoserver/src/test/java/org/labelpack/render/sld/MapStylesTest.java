package org.labelpack.render.sld;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import org.geotools.api.style.FeatureTypeStyle;
import org.geotools.api.style.Style;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.styling.StyleBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.render.sld.MapStyles.NamedStyle;

class MapStylesTest {
  private static final StyleBuilder BUILD = new StyleBuilder();

  private final TextSymbolizer roadText = text();
  private final TextSymbolizer townText = text();
  private final Style roads = BUILD.createStyle(roadText);
  private final Style towns = BUILD.createStyle(townText);
  private final FeatureTypeStyle townPart = towns.featureTypeStyles().get(0);

  private static TextSymbolizer text() {
    return BUILD.createTextSymbolizer(Color.BLACK, BUILD.createFont("Serif", 10), "name");
  }

  private MapStyles inGeoServer() {
    return new MapStyles(
        List.of(
            new NamedStyle("hidden", null),
            new NamedStyle("roads", roads),
            new NamedStyle("towns", towns)),
        new LabelpackOptions(Map.of(), true));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aVendorOptionAtAnyLevelSwitchesOnItsOwnStyleAlone(int level) {
    assertThat(inGeoServer().isAnyOn()).isFalse();
    List.of(townPart.getOptions(), townPart.rules().get(0).getOptions(), townText.getOptions())
        .get(level)
        .put("Labelpack", "true");
    assertThat(inGeoServer().isAnyOn()).isTrue();
    assertThat(inGeoServer().vendorOptions(2, townText).isOn()).isTrue();
    assertThat(inGeoServer().vendorOptions(1, roadText).isOn()).isFalse();
  }

  @Test
  void aSymbolizerOverridesItsStyle() {
    townPart.getOptions().put("labelpack", "true");
    townText.getOptions().put("labelpack", "false");
    assertThat(inGeoServer().isAnyOn()).isFalse();
  }

  @Test
  void theTopLayerDecidesAnOptionOfTheWholeMap() {
    roadText.getOptions().put("labelpackView", "tile");
    townPart.getOptions().put("labelpackView", "image");
    assertThat(inGeoServer().mapOptions()).containsExactly(Map.entry("labelpackView", "image"));
  }

  @Test
  void whereTheRendererMergesLayersAFeaturesTypeTellsItsLayer() {
    assertThat(inGeoServer().layerOf(2, "towns")).isEqualTo(1);
    townPart.getOptions().put("sortByGroup", "all");
    assertThat(inGeoServer().layerOf(2, "towns")).isEqualTo(2);
  }
}

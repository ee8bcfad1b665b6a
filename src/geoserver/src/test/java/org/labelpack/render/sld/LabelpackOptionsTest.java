package org.labelpack.render.sld;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.render.place.SymbolizerOptions.Positions;
import org.labelpack.render.place.SymbolizerOptions.VendorOptions;
import org.labelpack.server.Logs;

class LabelpackOptionsTest {
  private static final double OGC_DPI = 25.4 / 0.28;
  private static final Map<String, String> NONE = Map.of();

  private static LabelpackOptions inProgram(Map<String, ?> hints) {
    return new LabelpackOptions(hints, false);
  }

  private static Map<String, String> option(String key, String value) {
    Map<String, String> options = new HashMap<>();
    options.computeIfAbsent(key, any -> value);
    return options;
  }

  @AfterEach
  void clearProperties() {
    System.clearProperty("labelpackPriority");
    System.clearProperty("labelpack");
  }

  @Test
  void aProgramIsSwitchedOnWithStrictPrioritiesAndClearLabels() {
    assertThat(inProgram(NONE).vendorOptions(NONE, "towns"))
        .isEqualTo(new VendorOptions(true, false, Positions.DEFAULT, true));
  }

  @Test
  void namesAndValuesMayHaveAnyLetterCase() {
    LabelpackOptions options = inProgram(Map.of("LABELPACKPOSITIONS", " Auto "));
    assertThat(options.vendorOptions(Map.of("labelpackpacking", "BARE"), "towns"))
        .isEqualTo(new VendorOptions(true, false, Positions.AUTO, false));
  }

  @Test
  void aVendorOptionOverridesAHintWhichOverridesAProperty() {
    System.setProperty("labelpackPriority", "weight");
    LabelpackOptions hinted = inProgram(Map.of("labelpackPriority", "strict"));
    assertThat(inProgram(NONE).vendorOptions(NONE, "").isWeighted()).isTrue();
    assertThat(hinted.vendorOptions(NONE, "").isWeighted()).isFalse();
    assertThat(hinted.vendorOptions(Map.of("labelpackPriority", "weight"), "").isWeighted())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    ",,,false",
    "true,,,true",
    ",true,,true",
    ",compare,,true",
    ",,true,true",
    "false,,yes,true",
    "true,false,,false",
    "true,,false,false",
    ",true,false,false",
    ",false,true,false",
    "true,,maybe,false"
  })
  void theRequestOrTheStyleCanSwitchOnAndEitherCanSwitchOff(
      String server, String request, String style, boolean isOn) {
    option("labelpack", server).forEach(System::setProperty);
    LabelpackOptions options = new LabelpackOptions(option("labelpack", request), true);
    assertThat(options.vendorOptions(option("labelpack", style), "towns").isOn()).isEqualTo(isOn);
  }

  @Test
  void onlyCompareTints() {
    assertThat(inProgram(Map.of("LABELPACK", "Compare")).compares(NONE)).isTrue();
    assertThat(inProgram(NONE).compares(Map.of("labelpack", "compare"))).isTrue();
    assertThat(inProgram(Map.of("labelpack", true)).compares(Map.of("labelpack", "compare")))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "false, , 700, 300, true",
    "false, image, 256, 256, false",
    "false, auto, 700, 300, false",
    "true, , 700, 300, false",
    "true, , 300, 300, false",
    "true, , 512, 256, false",
    "true, , 512, 512, true",
    "true, image, 256, 256, false",
    "true, tile, 700, 300, true"
  })
  void aProgramDrawsTilesAndGeoServerGuesses(
      boolean isInGeoServer, String view, int width, int height, boolean isTile) {
    LabelpackOptions options = new LabelpackOptions(option("labelpackView", view), isInGeoServer);
    assertThat(options.isTile(width, height, NONE)).isEqualTo(isTile);
  }

  @Test
  void anUnknownValueIsLoggedWithItsLayerAndTheKnownOnes() {
    Map<String, String> style = Map.of("labelpackPacking", "tight");
    assertThat(
            Logs.of(
                () -> assertThat(inProgram(NONE).vendorOptions(style, "towns").isClear()).isTrue()))
        .containsExactly(
            "labelpackPacking of layer towns must be clear or bare, but is 'tight'; its default is"
                + " used");
  }

  @ParameterizedTest
  @CsvSource({"64, 1, 64", "100, 1, 128", "100, 2, 224", "4096, 1, 4096"})
  void theReachGrowsWithTheDpiInStepsOf32(String reach, int ratio, double pixels) {
    assertThat(inProgram(Map.of("labelpackReach", reach, "dpi", ratio * OGC_DPI)).reach(256, NONE))
        .isEqualTo(pixels);
  }

  @ParameterizedTest
  @ValueSource(strings = {"63", "4097", "far"})
  void aReachOutOfRangeIsLogged(String reach) {
    LabelpackOptions options = inProgram(Map.of("labelpackReach", reach));
    List<String> log = Logs.of(() -> assertThat(options.reach(128, NONE)).isEqualTo(128));
    assertThat(log).singleElement().asString().contains("from 64 to 4096, but is '" + reach);
  }

  @Test
  void wrappingNeedsAdvancedProjectionHandlingToo() {
    assertThat(inProgram(Map.of("continuousMapWrapping", true)).wraps()).isFalse();
  }
}

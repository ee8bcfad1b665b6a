package org.labelpack.render.sld;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.render.place.SymbolizerOptions.VendorOptions;

class LabelpackOptionsTest {
  private static final double OGC_DPI = 25.4 / 0.28;

  @AfterEach
  void clearProperty() {
    System.clearProperty("labelpackPriority");
  }

  @Test
  void byDefaultPrioritiesAreStrictAndPositionsAreTheStyles() {
    assertThat(new LabelpackOptions(Map.of()).vendorOptions(Map.of()))
        .isEqualTo(new VendorOptions(false, false, true));
  }

  @Test
  void namesAndValuesMayHaveAnyLetterCase() {
    LabelpackOptions options = new LabelpackOptions(Map.of("LABELPACKPOSITIONS", " Auto "));
    assertThat(options.vendorOptions(Map.of("labelpackpacking", "BARE")))
        .isEqualTo(new VendorOptions(false, true, false));
  }

  @Test
  void aVendorOptionOverridesAHintWhichOverridesAProperty() {
    System.setProperty("labelpackPriority", "weight");
    LabelpackOptions hinted = new LabelpackOptions(Map.of("labelpackPriority", "strict"));
    assertThat(new LabelpackOptions(Map.of()).vendorOptions(Map.of()).isWeighted()).isTrue();
    assertThat(hinted.vendorOptions(Map.of()).isWeighted()).isFalse();
    assertThat(hinted.vendorOptions(Map.of("labelpackPriority", "weight")).isWeighted()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theSwitchOverridesEitherDefault(boolean on) {
    assertThat(new LabelpackOptions(Map.of()).isOn(on)).isEqualTo(on);
    assertThat(new LabelpackOptions(Map.of("labelpack", on)).isOn(!on)).isEqualTo(on);
  }

  @Test
  void anUnknownValueIsRefusedWithTheKnownOnes() {
    assertThatThrownBy(
            () -> new LabelpackOptions(Map.of()).vendorOptions(Map.of("labelpackPacking", "tight")))
        .hasMessage("labelpackPacking must be clear or bare, but is 'tight'");
  }

  @ParameterizedTest
  @CsvSource({"64, 1, 64", "100, 1, 128", "100, 2, 224", "4096, 1, 4096"})
  void theReachGrowsWithTheDpiInStepsOf32(String reach, int ratio, double pixels) {
    assertThat(
            new LabelpackOptions(Map.of("labelpackReach", reach, "dpi", ratio * OGC_DPI)).reach())
        .isEqualTo(pixels);
  }

  @ParameterizedTest
  @ValueSource(strings = {"63", "4097", "far"})
  void refusesAReachOutOfRange(String reach) {
    assertThatThrownBy(() -> new LabelpackOptions(Map.of("labelpackReach", reach)).reach())
        .hasMessageContaining("from 64 to 4096, but is '" + reach);
  }

  @Test
  void wrappingNeedsAdvancedProjectionHandlingToo() {
    assertThat(new LabelpackOptions(Map.of("continuousMapWrapping", true)).wraps()).isFalse();
  }
}

package org.labelpack.map.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.map.Maps;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.Styles;
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.map.style.StyledLayer;
import org.labelpack.map.sweep.Progress;
import org.labelpack.solve.SolveOptions;
import org.labelpack.text.Fonts;
import org.labelpack.text.TextMeasurer;

/** A layer with several classes of labels. */
class LabelClassesTest {
  private static final SimpleFeatureCollection PEAKS =
      Maps.layer(null, "POINT (0 0)", "Eiger", "POINT (300 0)", "Rigi");

  private static LabelStyle labelClass(String name, String... rules) {
    LabelStyle style = Styles.of(rules);
    return Styles.with(style, name, style.text().content(), TextMeasurer.AWT);
  }

  private static List<String> place(int maxInMemory, LabelStyle... classes) {
    JobLayers layers =
        new JobLayers(
            List.of(new StyledLayer(PEAKS, List.of(classes))), Fonts.LOCAL, function -> true);
    List<String> labels = new ArrayList<>();
    LabelSink sink =
        label ->
            labels.add(
                label.style().name()
                    + " "
                    + label.candidate().text()
                    + " "
                    + label.candidate().side().orElseThrow());
    new PlaceJob(layers, Maps.PIXELS, new Progress())
        .run(List.of(new PlaceJob.Request(SolveOptions.defaults(), sink)), maxInMemory);
    return labels;
  }

  @ParameterizedTest
  @ValueSource(ints = {Runs.IN_MEMORY, Runs.IN_CELLS})
  void eachClassLabelsTheFeaturesThatItsFilterAccepts(int maxInMemory) {
    LabelStyle high = labelClass("high", "filter", "n = 1", "positions", "n");
    LabelStyle low = labelClass("low", "filter", "n > 1", "positions", "s");
    assertThat(place(maxInMemory, high, low))
        .containsExactlyInAnyOrder("high Eiger N", "low Rigi S");
  }

  @ParameterizedTest
  @ValueSource(ints = {Runs.IN_MEMORY, Runs.IN_CELLS})
  void aFeatureThatTwoClassesAcceptGetsBothLabels(int maxInMemory) {
    LabelStyle name = labelClass("name", "positions", "n", "packing", "bare");
    LabelStyle number = labelClass("number", "text", "n", "positions", "s", "packing", "bare");
    assertThat(place(maxInMemory, name, number))
        .containsExactlyInAnyOrder("name Eiger N", "name Rigi N", "number 1 S", "number 2 S");
  }

  @Test
  void underTheRulesAgainstMisreadingAPointHasOnlyOneLabel() {
    LabelStyle name = labelClass("name", "positions", "n", "weight", "2");
    LabelStyle number = labelClass("number", "text", "n", "positions", "s");
    assertThat(place(Runs.IN_MEMORY, name, number))
        .containsExactlyInAnyOrder("name Eiger N", "name Rigi N");
  }

  @Test
  void theClassesCompeteForRoomInOneSolve() {
    LabelStyle light = labelClass("light", "positions", "n");
    LabelStyle heavy = labelClass("heavy", "positions", "n", "weight", "2");
    assertThat(place(Runs.IN_MEMORY, light, heavy))
        .containsExactlyInAnyOrder("heavy Eiger N", "heavy Rigi N");
  }
}

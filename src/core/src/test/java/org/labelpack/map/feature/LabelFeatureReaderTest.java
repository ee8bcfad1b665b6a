package org.labelpack.map.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.labelpack.geo.Scale;
import org.labelpack.map.Maps;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.spill.Codec;
import org.labelpack.text.Fonts;
import org.locationtech.jts.geom.Coordinate;

class LabelFeatureReaderTest {
  private static final LabelRules NAME = LabelRules.text("name");

  private static JobLayers layers(String text, LabelRules rules) {
    return new JobLayers(
        JobLayers.styled(List.of(new MapLayer(Maps.layer(null, "POINT (8 4)", text), rules))),
        Fonts.LOCAL,
        function -> true);
  }

  private static LabelFeature read(JobLayers layers) {
    return new LabelFeatureReader(layers, 0, new Scale(null, null, 2))
        .read(Maps.list(layers.source(0)).get(0), 7);
  }

  @Test
  void controlCharactersBecomeASpaceAndLineBreaksStay() {
    assertThat(read(layers(" a\t\0 b \n\n c ", NAME)).text()).isEqualTo("a b\nc");
  }

  @Test
  void aBadColourGetsTheDefaultAndAWarning() {
    JobLayers layers = layers("red", NAME.with(Rule.COLOR, "name"));
    assertThat(read(layers).appearance().color()).isEqualTo("#222222");
    assertThat(layers.warnings().list()).singleElement().asString().contains("#rrggbb");
  }

  @Test
  void aFeatureComesBackFromDiskWhole() {
    LabelFeature feature =
        read(layers("", NAME.with(Rule.KEEP, "all").with(Rule.PIN_X, 6).with(Rule.PIN_Y, 2)));
    assertThat(feature.pin()).isEqualTo(new Coordinate(3, 1));
    assertThat(feature.defect()).isEqualTo(UnplacedReason.NO_TEXT);
    byte[] bytes = Codec.encode(LabelFeatureCodec.encode(feature));
    assertThat(LabelFeatureCodec.decode(Codec.decode(ByteBuffer.wrap(bytes)))).isEqualTo(feature);
  }

  @Test
  void swappedZoomsAreRefused() {
    assertThatThrownBy(() -> layers("a", NAME.with(Rule.MINZOOM, 9).with(Rule.MAXZOOM, 3)))
        .hasMessageContaining("swap");
  }
}

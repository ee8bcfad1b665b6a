package org.labelpack.map.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Test;
import org.labelpack.geo.Crs;
import org.labelpack.map.Maps;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.spec.Rule;
import org.labelpack.map.sweep.Progress;

class LevelReaderTest {
  private static final LabelRules NAMES = LabelRules.text("name");

  /** It is 100 million pixels long at zoom 20.6, as a pixel of zoom 0 has 156,543 metres. */
  private static final SimpleFeatureCollection LONG_LINE =
      Maps.layer(Crs.webMercator(), "LINESTRING (0 0, 10000000 0)", "Equator");

  private static List<LabelFeature> read(MapView view, MapLayer... layers) {
    List<LabelFeature> features = new ArrayList<>();
    new PlaceJob(List.of(layers), view, new Progress())
        .reader(0)
        .readAll(new Progress(), features::add);
    return features;
  }

  @Test
  void numbersCountEveryRowOfEveryLayer() {
    MapLayer layer =
        new MapLayer(
            Maps.layer(null, "POINT (0 0)", "A", "POINT (9 9)", "B"),
            NAMES.with(Rule.FILTER, "n = 2"));
    assertThat(read(Maps.PIXELS, layer, layer))
        .extracting(LabelFeature::labelClass, LabelFeature::number)
        .containsExactly(tuple(0, 1), tuple(1, 3));
  }

  @Test
  void theFirstLevelRefusesALineThatIsTooLongForTheLast() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(MapView.zooms(0, 21), new MapLayer(LONG_LINE, NAMES)))
        .withMessageContaining("feature f0 is more than 100 million pixels long beyond zoom 20");
  }

  @Test
  void aLineMayBeAsLongIfItsLayerEndsInTime() {
    assertThat(read(MapView.zooms(0, 21), new MapLayer(LONG_LINE, NAMES.with(Rule.MAXZOOM, 20))))
        .hasSize(1);
  }

  @Test
  void aLineMayBeAsLongIfAFrameCutsIt() {
    MapView view = MapView.zoom(21).withFrame(new ReferencedEnvelope(0, 99, -9, 9, null));
    assertThat(read(view, new MapLayer(LONG_LINE, NAMES))).hasSize(1);
  }
}

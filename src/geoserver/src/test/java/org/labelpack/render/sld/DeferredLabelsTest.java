package org.labelpack.render.sld;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.styling.StyleBuilder;
import org.junit.jupiter.api.Test;
import org.labelpack.map.Maps;
import org.labelpack.render.sld.DeferredLabels.LabelKey;

class DeferredLabelsTest {
  private final OfferedLabel first = offered("Namesake", 1);
  private final OfferedLabel second = offered("Namesake", 2);
  private final OfferedLabel nameless = offered("", 3);
  private final DeferredLabels deferred = new DeferredLabels(List.of(first, second, nameless));

  private static OfferedLabel offered(String name, int row) {
    StyleBuilder build = new StyleBuilder();
    TextSymbolizer text =
        build.createTextSymbolizer(Color.BLACK, build.createFont("Serif", 10), "name");
    SimpleFeature plain = Maps.list(Maps.layer(null, "POINT (0 0)", name)).get(0);
    return new OfferedLabel(
        0,
        text,
        SimpleFeatureBuilder.build(plain.getType(), plain.getAttributes(), "a." + row),
        null);
  }

  @Test
  void aLabelThatIsNotFoundAroundTheTileGoesToStockThoughItsNamesakeIsFound() {
    deferred.noteFound(new LabelKey(0, "Namesake", 1));
    assertThat(deferred.whyStock(first)).isEmpty();
    assertThat(deferred.whyStock(second).orElseThrow()).contains("not found");
    assertThat(deferred.whyStock(nameless)).isEmpty();
  }

  @Test
  void aRefusalOutweighsAFindAndGivesItsReason() {
    deferred.noteFound(new LabelKey(0, "Namesake", 1));
    deferred.refuse(new LabelKey(0, "Namesake", 1), "too long");
    deferred.refuseLayer(0, "no features");
    assertThat(deferred.whyStock(first)).contains("too long");
    assertThat(deferred.whyStock(second)).contains("no features");
  }
}

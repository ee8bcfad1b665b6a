package org.labelpack.map.feature;

import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.labelpack.geo.Scale;
import org.labelpack.map.Maps;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.Rule;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.map.style.Property;
import org.labelpack.map.style.StyledLayer;
import org.labelpack.text.Fonts;
import org.labelpack.text.StyledText;
import org.labelpack.text.TextMeasurer;

/** Makes styles and features for tests, including styles that no rule can express. */
public final class Styles {
  /** One map unit is one pixel. */
  public static final Scale PIXELS = new Scale(null, null, 1);

  private Styles() {}

  /**
   * A style that labels with the column name. Takes the keys and values of further rules in turn.
   */
  public static LabelStyle of(String... keysAndValues) {
    LabelRules rules = LabelRules.text("name");
    for (int i = 0; i < keysAndValues.length; i += 2) {
      rules = rules.with(Rule.named(keysAndValues[i]), keysAndValues[i + 1]);
    }
    return rules.toStyle("test");
  }

  /** The same style with another name, text and measurer. */
  public static LabelStyle with(
      LabelStyle style, String name, Property<StyledText> content, TextMeasurer measurer) {
    LabelStyle.TextRules text = style.text();
    LabelStyle.FontRules font = style.font();
    return new LabelStyle(
        name,
        style.visibility(),
        style.weight(),
        style.priority(),
        new LabelStyle.TextRules(content, text.shortText(), text.maxLines(), text.align()),
        new LabelStyle.FontRules(
            font.name(),
            font.fallbacks(),
            font.size(),
            font.minSize(),
            font.color(),
            font.letterSpacing(),
            font.kerns(),
            measurer),
        style.halo(),
        style.placement(),
        style.points(),
        style.lines(),
        style.areas(),
        style.pin(),
        style.symbol(),
        style.shield(),
        style.paint(),
        style.obstacleCost(),
        style.keep());
  }

  /** Takes WKT and a name in turn. */
  public static JobLayers layers(LabelStyle style, String... rows) {
    return new JobLayers(
        List.of(new StyledLayer(Maps.layer(null, rows), List.of(style))),
        Fonts.LOCAL,
        function -> true);
  }

  /** The features of the first class, numbered from 0. */
  public static List<LabelFeature> features(JobLayers layers) {
    LabelFeatureReader reader = new LabelFeatureReader(layers, 0, PIXELS);
    List<SimpleFeature> rows = Maps.list(layers.source(0));
    return IntStream.range(0, rows.size()).mapToObj(i -> reader.read(rows.get(i), i)).toList();
  }

  public static LabelFeature feature(LabelStyle style, String wkt, String name) {
    return features(layers(style, wkt, name)).get(0);
  }
}

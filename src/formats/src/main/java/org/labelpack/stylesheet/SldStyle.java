package org.labelpack.stylesheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.labelpack.geo.Scale;
import org.labelpack.map.result.OutputSchema;
import org.labelpack.map.result.Symbol;
import org.labelpack.markup.Xml;

/** An SLD 1.0 style that draws a label layer as it is, in a GeoServer without the plugin. */
public final class SldStyle {
  private final StyleFacts facts;
  private final UnaryOperator<String> column;

  private SldStyle(StyleFacts facts, UnaryOperator<String> column) {
    this.facts = facts;
    this.column = column;
  }

  /** Takes the name that each of our columns has in the output's format. */
  public static String of(StyleFacts facts, UnaryOperator<String> column) {
    return new SldStyle(facts, column).document();
  }

  private String document() {
    Xml root =
        Xml.element("StyledLayerDescriptor")
            .with("version", "1.0.0")
            .with("xmlns", "http://www.opengis.net/sld")
            .with("xmlns:ogc", "http://www.opengis.net/ogc");
    root.add(layer(OutputSchema.LABELS, rules(text()).add(bufferRule())));
    if (facts.hasSymbols()) {
      root.add(layer(OutputSchema.SYMBOLS, symbols().add(bufferRule())));
    }
    if (facts.hasLeaders()) {
      // GeoTools widens an anti-aliased line by half a pixel.
      Xml width = Xml.leaf("CssParameter", 0.2).with("name", "stroke-width");
      Xml line =
          Xml.element("LineSymbolizer", Xml.element("Stroke", css("stroke", "color"), width));
      root.add(layer(OutputSchema.LEADERS, rules(line)));
    }
    return Xml.document(Xml.comment(facts.stamp), root);
  }

  private static Xml layer(String name, Xml rules) {
    return Xml.element("NamedLayer", Xml.leaf("Name", name), Xml.element("UserStyle", rules));
  }

  private Xml rules(Xml symbolizer) {
    return Xml.element("FeatureTypeStyle").add(rules(symbolizer, List.of()));
  }

  /** A rule for each level, for the rows that pass some tests. */
  private List<Xml> rules(Xml symbolizer, List<Xml> tests) {
    if (facts.zooms().isEmpty()) {
      return List.of(
          Xml.element("Rule")
              .add(tests.stream().map(test -> Xml.element("ogc:Filter", test)).toList())
              .add(symbolizer));
    }
    List<Xml> rules = new ArrayList<>();
    for (int zoom : facts.zooms()) {
      Xml isShown =
          Xml.element(
                  "ogc:And",
                  compare("ogc:PropertyIsLessThanOrEqualTo", "minzoom", zoom),
                  compare("ogc:PropertyIsGreaterThanOrEqualTo", "maxzoom", zoom))
              .add(tests);
      Xml rule =
          Xml.element("Rule", Xml.leaf("Name", "zoom " + zoom), Xml.element("ogc:Filter", isShown));
      if (!facts.isLast(zoom)) {
        rule.add(Xml.leaf("MinScaleDenominator", denominator(zoom + 1)));
      }
      rules.add(rule.add(Xml.leaf("MaxScaleDenominator", denominator(zoom))).add(symbolizer));
    }
    return rules;
  }

  private Xml symbols() {
    Xml size = Xml.element("Size", property("height"));
    Xml circle = Xml.leaf("WellKnownName", "circle");
    Xml disc = Xml.element("Mark", circle, Xml.element("Fill", css("fill", "fill")));
    Xml stroke = Xml.element("Stroke", css("stroke", "stroke"), css("stroke-width", "line_width"));
    Xml isDot = compare("ogc:PropertyIsEqualTo", "kind", "dot");
    Xml hasRim =
        Xml.element("ogc:And", isDot, compare("ogc:PropertyIsGreaterThan", "line_width", 0));
    Xml all =
        Xml.element("FeatureTypeStyle")
            .add(rules(point(disc, size), List.of(isDot)))
            .add(rules(point(Xml.element("Mark", circle, stroke), size), List.of(hasRim)));
    for (Symbol symbol : facts.symbols()) {
      Xml png =
          Xml.leaf("InlineContent", facts.images.base64(symbol, 2)).with("encoding", "base64");
      Xml image = Xml.element("ExternalGraphic", png, Xml.leaf("Format", "image/png"));
      Xml hasImage = compare("ogc:PropertyIsEqualTo", "image", symbol.image());
      all.add(rules(point(image, size), List.of(hasImage)));
    }
    return all;
  }

  private static Xml point(Xml graphic, Xml size) {
    return Xml.element("PointSymbolizer", Xml.element("Graphic", graphic, size));
  }

  private Xml text() {
    Xml anchor =
        Xml.element("AnchorPoint", Xml.leaf("AnchorPointX", 0), Xml.leaf("AnchorPointY", 0));
    Xml placement =
        Xml.element("PointPlacement", anchor, Xml.element("Rotation", property("rotation")));
    Xml halo = Xml.element("Halo", Xml.element("Radius", property("halo")));
    if (facts.hasHaloColumns()) {
      halo.add(Xml.element("Fill", css("fill", "halo_color"), css("fill-opacity", "halo_opacity")));
    }
    return Xml.element(
        "TextSymbolizer",
        Xml.element("Label", property("text")),
        Xml.element(
            "Font",
            css("font-family", "font"),
            css("font-size", "font_size"),
            css("font-style", "font_style"),
            css("font-weight", "font_weight")),
        Xml.element("LabelPlacement", placement),
        halo,
        Xml.element("Fill", css("fill", "color")),
        Xml.leaf("VendorOption", false).with("name", "conflictResolution"),
        Xml.leaf("VendorOption", facts.kerns()).with("name", "kerning"),
        Xml.leaf("VendorOption", true).with("name", "partials"));
  }

  private List<Xml> bufferRule() {
    Xml mark = Xml.element("Mark", Xml.leaf("WellKnownName", "square"));
    Xml graphic = Xml.element("Graphic", mark, Xml.leaf("Size", 2 * facts.reach() + 2));
    return List.of(
        Xml.comment(
            "Matches nothing. Its size makes a tile fetch the labels that start in its"
                + " neighbours."),
        Xml.element(
            "Rule",
            Xml.element("ogc:Filter", compare("ogc:PropertyIsLessThan", "label_id", 0)),
            Xml.element("PointSymbolizer", graphic)));
  }

  private Xml compare(String operator, String name, Object value) {
    return Xml.element(operator, property(name), Xml.leaf("ogc:Literal", value));
  }

  private Xml css(String parameter, String name) {
    return Xml.element("CssParameter", property(name)).with("name", parameter);
  }

  private Xml property(String name) {
    return Xml.leaf("ogc:PropertyName", column.apply(name));
  }

  private static String denominator(int level) {
    return String.format(
        Locale.ROOT, "%.3f", Scale.metresPerPixelAt(StyleFacts.start(level)) / Scale.PIXEL_METRES);
  }
}

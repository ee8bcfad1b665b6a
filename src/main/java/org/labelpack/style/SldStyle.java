package org.labelpack.style;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.labelpack.geo.Scale;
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
    root.add(layer("labels", rules(text()).add(bufferRule())));
    if (facts.hasLeaders()) {
      // GeoTools widens an anti-aliased line by half a pixel.
      Xml width = Xml.leaf("CssParameter", 0.2).with("name", "stroke-width");
      Xml line =
          Xml.element("LineSymbolizer", Xml.element("Stroke", css("stroke", "color"), width));
      root.add(layer("label_leaders", rules(line)));
    }
    return Xml.document(Xml.comment(facts.stamp()), root);
  }

  private static Xml layer(String name, Xml rules) {
    return Xml.element("NamedLayer", Xml.leaf("Name", name), Xml.element("UserStyle", rules));
  }

  private Xml rules(Xml symbolizer) {
    Xml rules = Xml.element("FeatureTypeStyle");
    if (facts.zooms().isEmpty()) {
      rules.add(Xml.element("Rule", symbolizer));
    }
    for (int zoom : facts.zooms()) {
      Xml isShown =
          Xml.element(
              "ogc:And",
              compare("ogc:PropertyIsLessThanOrEqualTo", "minzoom", zoom),
              compare("ogc:PropertyIsGreaterThanOrEqualTo", "maxzoom", zoom));
      Xml rule =
          Xml.element("Rule", Xml.leaf("Name", "zoom " + zoom), Xml.element("ogc:Filter", isShown));
      if (!facts.isLast(zoom)) {
        rule.add(Xml.leaf("MinScaleDenominator", denominator(zoom + 1)));
      }
      rules.add(rule.add(Xml.leaf("MaxScaleDenominator", denominator(zoom))).add(symbolizer));
    }
    return rules;
  }

  private Xml text() {
    Xml anchor =
        Xml.element("AnchorPoint", Xml.leaf("AnchorPointX", 0), Xml.leaf("AnchorPointY", 0));
    Xml placement =
        Xml.element("PointPlacement", anchor, Xml.element("Rotation", property("rotation")));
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
        Xml.element("Halo", Xml.element("Radius", property("halo"))),
        Xml.element("Fill", css("fill", "color")),
        Xml.leaf("VendorOption", false).with("name", "conflictResolution"),
        Xml.leaf("VendorOption", false).with("name", "kerning"),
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

  private Xml compare(String operator, String name, int value) {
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

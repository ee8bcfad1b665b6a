package org.labelpack.style;

import java.util.Locale;
import java.util.function.UnaryOperator;
import org.labelpack.map.engine.Scale;

/** An SLD 1.0 style that draws a label layer as it is, in a GeoServer without the plugin. */
public final class SldStyle {
  private final Xml xml = new Xml();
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
    xml.comment(facts.stamp());
    xml.element(
        "StyledLayerDescriptor",
        () -> {
          layer(
              "labels",
              () -> {
                rules(this::text);
                bufferRule();
              });
          if (facts.hasLeaders()) {
            layer(
                "label_leaders",
                () ->
                    rules(
                        () ->
                            xml.element(
                                "LineSymbolizer",
                                () -> xml.element("Stroke", () -> css("stroke", "color")))));
          }
        },
        "version",
        "1.0.0",
        "xmlns",
        "http://www.opengis.net/sld",
        "xmlns:ogc",
        "http://www.opengis.net/ogc");
    return xml.finish();
  }

  private void layer(String name, Runnable rules) {
    xml.element(
        "NamedLayer",
        () -> {
          xml.leaf("Name", name);
          xml.element("UserStyle", () -> xml.element("FeatureTypeStyle", rules));
        });
  }

  private void rules(Runnable symbolizer) {
    if (facts.zooms().isEmpty()) {
      xml.element("Rule", symbolizer);
    }
    for (int zoom : facts.zooms()) {
      xml.element(
          "Rule",
          () -> {
            xml.leaf("Name", "zoom " + zoom);
            xml.element(
                "ogc:Filter",
                () ->
                    xml.element(
                        "ogc:And",
                        () -> {
                          compare("ogc:PropertyIsLessThanOrEqualTo", "minzoom", zoom);
                          compare("ogc:PropertyIsGreaterThanOrEqualTo", "maxzoom", zoom);
                        }));
            if (!facts.isLast(zoom)) {
              xml.leaf("MinScaleDenominator", denominator(zoom + 1));
            }
            xml.leaf("MaxScaleDenominator", denominator(zoom));
            symbolizer.run();
          });
    }
  }

  private void text() {
    xml.element(
        "TextSymbolizer",
        () -> {
          xml.element("Label", () -> property("text"));
          xml.element(
              "Font",
              () -> {
                css("font-family", "font");
                css("font-size", "font_size");
                css("font-style", "font_style");
                css("font-weight", "font_weight");
              });
          xml.element(
              "LabelPlacement",
              () ->
                  xml.element(
                      "PointPlacement",
                      () -> {
                        xml.element(
                            "AnchorPoint",
                            () -> {
                              xml.leaf("AnchorPointX", 0);
                              xml.leaf("AnchorPointY", 0);
                            });
                        xml.element("Rotation", () -> property("rotation"));
                      }));
          xml.element("Halo", () -> xml.element("Radius", () -> property("halo")));
          xml.element("Fill", () -> css("fill", "color"));
          xml.leaf("VendorOption", false, "name", "conflictResolution");
          xml.leaf("VendorOption", true, "name", "partials");
        });
  }

  private void bufferRule() {
    xml.comment(
        "Matches nothing. Its size makes a tile fetch the labels that start in its neighbours.");
    xml.element(
        "Rule",
        () -> {
          xml.element("ogc:Filter", () -> compare("ogc:PropertyIsLessThan", "label_id", 0));
          xml.element(
              "PointSymbolizer",
              () ->
                  xml.element(
                      "Graphic",
                      () -> {
                        xml.element("Mark", () -> xml.leaf("WellKnownName", "square"));
                        xml.leaf("Size", 2 * facts.reach() + 2);
                      }));
        });
  }

  private void compare(String operator, String name, int value) {
    xml.element(
        operator,
        () -> {
          property(name);
          xml.leaf("ogc:Literal", value);
        });
  }

  private void css(String parameter, String name) {
    xml.element("CssParameter", () -> property(name), "name", parameter);
  }

  private void property(String name) {
    xml.leaf("ogc:PropertyName", column.apply(name));
  }

  private static String denominator(int level) {
    return String.format(
        Locale.ROOT, "%.3f", Scale.metresPerPixelAt(StyleFacts.start(level)) / Scale.PIXEL_METRES);
  }
}

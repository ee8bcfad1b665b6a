package org.labelpack.style;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.labelpack.map.engine.Scale;

/**
 * QGIS styles for the output's layers. Sizes are in points and scales are for 96 dpi, so text and
 * map keep their proportion on any screen or page.
 */
public final class QgisStyle {
  private static final double PIXEL_METRES = 0.0254 / 96;
  private static final String IN_POINTS = " * 0.75";

  private QgisStyle() {}

  /** Draws each run of text at its point. Takes the name that each column has in the format. */
  public static String labels(StyleFacts facts, UnaryOperator<String> column) {
    Xml xml = new Xml();
    return document(
        xml,
        facts,
        true,
        () -> {
          xml.empty("renderer-v2", "type", "nullSymbol");
          xml.element(
              "labeling",
              () ->
                  xml.element(
                      "settings",
                      () -> {
                        xml.element(
                            "text-style",
                            () ->
                                xml.empty(
                                    "text-buffer",
                                    "bufferDraw",
                                    1,
                                    "bufferSize",
                                    0.75,
                                    "bufferSizeUnits",
                                    "Point",
                                    "bufferColor",
                                    "255,255,255,255",
                                    "bufferOpacity",
                                    1,
                                    "bufferJoinStyle",
                                    128),
                            "fieldName",
                            "text",
                            "isExpression",
                            0,
                            "fontFamily",
                            "DejaVu Sans",
                            "fontSize",
                            8.25,
                            "fontSizeUnit",
                            "Point",
                            "fontKerning",
                            0,
                            "textOpacity",
                            1,
                            "allowHtml",
                            0);
                        xml.empty(
                            "placement",
                            "placement",
                            1,
                            "preserveRotation",
                            1,
                            "rotationUnit",
                            "AngleDegrees",
                            "overlapHandling",
                            "AllowOverlapAtNoCost");
                        xml.empty(
                            "rendering",
                            "drawLabels",
                            1,
                            "displayAll",
                            1,
                            "obstacle",
                            0,
                            "upsidedownLabels",
                            2);
                        expressions(xml, "dd_properties", labelProperties(facts, column));
                      }),
              "type",
              "simple");
        });
  }

  public static String leaders(StyleFacts facts) {
    Xml xml = new Xml();
    return document(
        xml,
        facts,
        false,
        () ->
            xml.element(
                "renderer-v2",
                () ->
                    xml.element(
                        "symbols",
                        () ->
                            xml.element(
                                "symbol",
                                () ->
                                    xml.element(
                                        "layer",
                                        () -> {
                                          xml.element(
                                              "Option",
                                              () -> {
                                                xml.empty(
                                                    "Option",
                                                    "name",
                                                    "line_width",
                                                    "type",
                                                    "QString",
                                                    "value",
                                                    0.5);
                                                xml.empty(
                                                    "Option",
                                                    "name",
                                                    "line_width_unit",
                                                    "type",
                                                    "QString",
                                                    "value",
                                                    "Point");
                                              },
                                              "type",
                                              "Map");
                                          expressions(
                                              xml,
                                              "data_defined_properties",
                                              new TreeMap<>(
                                                  Map.of(
                                                      "enabled",
                                                      shown(facts),
                                                      "outlineColor",
                                                      "\"color\"")));
                                        },
                                        "class",
                                        "SimpleLine",
                                        "enabled",
                                        1),
                                "name",
                                0,
                                "type",
                                "line",
                                "alpha",
                                1)),
                "type",
                "singleSymbol"));
  }

  /** Draws nothing, so that the boxes and the unplaced features do not cover the map. */
  public static String hidden(StyleFacts facts) {
    Xml xml = new Xml();
    return document(xml, facts, false, () -> xml.empty("renderer-v2", "type", "nullSymbol"));
  }

  /** The expression behind each property of a label. */
  private static Map<String, String> labelProperties(
      StyleFacts facts, UnaryOperator<String> column) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("PositionX", "$x");
    values.put("PositionY", "$y");
    values.put("Hali", "'Left'");
    values.put("Vali", "'Base'");
    values.put("LabelRotation", "\"rotation\"");
    values.put("Family", "\"font\"");
    values.put("Size", "\"font_size\"" + IN_POINTS);
    values.put("Bold", "\"" + column.apply("font_weight") + "\" = 'bold'");
    values.put("Italic", "\"font_style\" = 'italic'");
    values.put("Color", "\"color\"");
    values.put("BufferSize", "\"halo\"" + IN_POINTS);
    values.put("Show", shown(facts));
    return values;
  }

  private static String document(Xml xml, StyleFacts facts, boolean hasLabels, Runnable content) {
    xml.comment(facts.stamp());
    xml.element(
        "qgis",
        content,
        "version",
        "3.22.0",
        "styleCategories",
        "Symbology|Labeling",
        "labelsEnabled",
        hasLabels ? 1 : 0);
    return xml.finish();
  }

  private static String shown(StyleFacts facts) {
    List<Integer> zooms = facts.zooms();
    if (zooms.isEmpty()) {
      return "true";
    }
    String zoom =
        String.format(
            Locale.ROOT,
            "min(%d, floor(log(2, %.1f / @map_scale)))",
            zooms.get(zooms.size() - 1),
            Scale.metresPerPixelAt(StyleFacts.start(0)) / PIXEL_METRES);
    return "\"minzoom\" <= " + zoom + " AND " + zoom + " <= \"maxzoom\"";
  }

  private static void expressions(Xml xml, String element, Map<String, String> values) {
    xml.element(
        element,
        () ->
            xml.element(
                "Option",
                () -> {
                  xml.element(
                      "Option",
                      () ->
                          values.forEach(
                              (name, expression) ->
                                  xml.element(
                                      "Option",
                                      () -> {
                                        xml.empty(
                                            "Option", "name", "active", "type", "bool", "value",
                                            true);
                                        xml.empty(
                                            "Option",
                                            "name",
                                            "expression",
                                            "type",
                                            "QString",
                                            "value",
                                            expression);
                                        xml.empty(
                                            "Option", "name", "type", "type", "int", "value", 3);
                                      },
                                      "name",
                                      name,
                                      "type",
                                      "Map")),
                      "name",
                      "properties",
                      "type",
                      "Map");
                  xml.empty("Option", "name", "type", "type", "QString", "value", "collection");
                },
                "type",
                "Map"));
  }
}

package org.labelpack.stylesheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.labelpack.geo.Scale;
import org.labelpack.map.result.EditColumns;
import org.labelpack.map.result.Symbol;
import org.labelpack.markup.Xml;

/**
 * QGIS styles for the output's layers. Sizes are in points and scales are for 96 dpi, so text and
 * map keep their proportion on any screen or page.
 */
public final class QgisStyle {
  /** Images have this many pixels for each pixel of the map, which is enough for print. */
  private static final int IMAGE_PIXEL_RATIO = 4;

  private static final String IN_POINTS = " * 0.75";

  private QgisStyle() {}

  /** Draws each run of text at its point. Takes the name that each column has in the format. */
  public static String labels(StyleFacts facts, UnaryOperator<String> column) {
    Xml buffer =
        Xml.element("text-buffer")
            .with("bufferDraw", 1)
            .with("bufferSize", 1.5)
            .with("bufferSizeUnits", "Point")
            .with("bufferColor", "255,255,255,255")
            .with("bufferOpacity", 1)
            .with("bufferJoinStyle", 128);
    Xml text =
        Xml.element("text-style", buffer)
            .with("fieldName", "text")
            .with("isExpression", 0)
            .with("fontFamily", "DejaVu Sans")
            // Without a weight, QGIS 3.22 takes the thinnest face of the family.
            .with("fontWeight", 50)
            .with("fontSize", 8.25)
            .with("fontSizeUnit", "Point")
            .with("fontKerning", facts.kerns() ? 1 : 0)
            .with("textOpacity", 1)
            .with("allowHtml", 0);
    Xml placement =
        Xml.element("placement")
            .with("placement", 1)
            .with("preserveRotation", 1)
            .with("rotationUnit", "AngleDegrees")
            .with("overlapHandling", "AllowOverlapAtNoCost");
    Xml rendering =
        Xml.element("rendering")
            .with("drawLabels", 1)
            .with("displayAll", 1)
            .with("obstacle", 0)
            .with("upsidedownLabels", 2);
    Xml properties = expressions("dd_properties", labelProperties(facts, column));
    Xml settings = Xml.element("settings", text, placement, rendering, properties);
    return document(
        facts, true, noSymbol(), Xml.element("labeling", settings).with("type", "simple"));
  }

  public static String leaders(StyleFacts facts) {
    Xml line =
        symbolLayer(
            "SimpleLine",
            Map.of("enabled", shown(facts), "outlineColor", "\"color\""),
            text("line_width", 0.57),
            text("line_width_unit", "Point"));
    return document(facts, false, singleSymbol("line", List.of(line)));
  }

  /** Draws dots as circles, and icons and shields from images that are in the style. */
  public static String symbols(StyleFacts facts) {
    String size = "\"width\"" + IN_POINTS;
    Xml inPoints = text("size_unit", "Point");
    Xml byDiameter = text("scale_method", "diameter");
    Map<String, String> dot = new HashMap<>(Map.of("size", size, "fillColor", "\"fill\""));
    dot.put("enabled", "\"kind\" = 'dot' AND " + shown(facts));
    dot.put("outlineColor", "if(\"line_width\" > 0, \"stroke\", '0,0,0,0')");
    dot.put("outlineWidth", "\"line_width\"" + IN_POINTS);
    Xml rimInPoints = text("outline_width_unit", "Point");
    List<Xml> layers = new ArrayList<>();
    layers.add(
        symbolLayer(
            "SimpleMarker", dot, text("name", "circle"), inPoints, rimInPoints, byDiameter));
    if (!facts.symbols().isEmpty()) {
      StringBuilder file = new StringBuilder("CASE");
      for (Symbol symbol : facts.symbols()) {
        String png = facts.images.base64(symbol, IMAGE_PIXEL_RATIO);
        file.append(" WHEN \"image\" = '%s' THEN 'base64:%s'".formatted(symbol.image(), png));
      }
      String enabled = "\"kind\" <> 'dot' AND " + shown(facts);
      Map<String, String> image =
          Map.of("enabled", enabled, "size", size, "width", size, "name", file + " END");
      layers.add(symbolLayer("RasterMarker", image, inPoints, byDiameter));
    }
    return document(facts, false, singleSymbol("marker", layers));
  }

  /** Draws nothing, so that the boxes and the unplaced features do not cover the map. */
  public static String hidden(StyleFacts facts) {
    return document(facts, false, noSymbol());
  }

  /** The expression behind each property of a label. */
  private static Map<String, String> labelProperties(
      StyleFacts facts, UnaryOperator<String> column) {
    Map<String, String> values = new LinkedHashMap<>();
    // QGIS's label tools write to a column that is the first argument of coalesce.
    BinaryOperator<String> edited =
        (name, usual) -> facts.isEditable ? "coalesce(\"" + name + "\", " + usual + ")" : usual;
    values.put("PositionX", edited.apply(EditColumns.X, "$x"));
    values.put("PositionY", edited.apply(EditColumns.Y, "$y"));
    values.put("Hali", "'Left'");
    values.put("Vali", "'Base'");
    values.put("LabelRotation", "\"rotation\"");
    values.put("Family", "\"font\"");
    values.put("Size", "\"font_size\"" + IN_POINTS);
    values.put("Bold", "\"" + column.apply("font_weight") + "\" = 'bold'");
    values.put("Italic", "\"font_style\" = 'italic'");
    values.put("Color", "\"color\"");
    // QGIS strokes the outline with this width, of which half lies outside. At 0 it draws a
    // hairline.
    values.put("BufferSize", "2 * \"halo\"" + IN_POINTS);
    values.put("BufferDraw", "\"halo\" > 0");
    values.put("Show", edited.apply(EditColumns.SHOW, shown(facts)));
    if (facts.hasHaloColumns()) {
      values.put("BufferColor", "\"halo_color\"");
      values.put("BufferOpacity", "100 * \"" + column.apply("halo_opacity") + "\"");
    }
    return values;
  }

  private static String document(StyleFacts facts, boolean hasLabels, Xml... content) {
    return Xml.document(
        Xml.comment(facts.stamp),
        Xml.element("qgis", content)
            .with("version", "3.22.0")
            .with("styleCategories", "Symbology|Labeling")
            .with("labelsEnabled", hasLabels ? 1 : 0));
  }

  private static Xml symbolLayer(String kind, Map<String, String> expressions, Xml... options) {
    Xml properties = expressions("data_defined_properties", new TreeMap<>(expressions));
    return Xml.element("layer", options(options), properties)
        .with("class", kind)
        .with("enabled", 1);
  }

  private static Xml singleSymbol(String type, List<Xml> layers) {
    Xml symbol = Xml.element("symbol").with("name", 0).with("type", type).with("alpha", 1);
    return Xml.element("renderer-v2", Xml.element("symbols", symbol.add(layers)))
        .with("type", "singleSymbol");
  }

  private static Xml noSymbol() {
    return Xml.element("renderer-v2").with("type", "nullSymbol");
  }

  private static String shown(StyleFacts facts) {
    List<Integer> zooms = facts.zooms();
    if (zooms.isEmpty()) {
      return "true";
    }
    double scale = Scale.metresPerPixelAt(StyleFacts.start(0)) / Scale.PRINT_PIXEL_METRES;
    int last = zooms.get(zooms.size() - 1);
    String zoom =
        String.format(Locale.ROOT, "min(%d, floor(log(2, %.1f / @map_scale)))", last, scale);
    return "\"minzoom\" <= " + zoom + " AND " + zoom + " <= \"maxzoom\"";
  }

  /** Properties that QGIS works out for each feature. Type 3 is an expression. */
  private static Xml expressions(String element, Map<String, String> values) {
    Xml properties = options().with("name", "properties");
    Xml isActive = option("active", "bool", true);
    Xml type = option("type", "int", 3);
    values.forEach(
        (name, source) ->
            properties.add(options(isActive, text("expression", source), type).with("name", name)));
    return Xml.element(element, options(properties, text("type", "collection")));
  }

  private static Xml options(Xml... options) {
    return Xml.element("Option", options).with("type", "Map");
  }

  private static Xml text(String name, Object value) {
    return option(name, "QString", value);
  }

  private static Xml option(String name, String type, Object value) {
    return Xml.element("Option").with("name", name).with("type", type).with("value", value);
  }
}

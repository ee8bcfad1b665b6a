package org.labelpack.style;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.markup.Json;
import org.labelpack.text.Typeface;

/**
 * A MapLibre style for the GeoJSON output. It names no glyph server, so the browser's fonts draw.
 */
public final class MapLibreStyle {
  /** MapLibre has no baseline anchor. Its left anchor is this many ems above the baseline. */
  private static final double ANCHOR_ABOVE_BASELINE = 0.417;

  private MapLibreStyle() {}

  /** Takes the names of the GeoJSON files, which lie beside the style. */
  public static String of(StyleFacts facts, String labelsFile, String leadersFile) {
    Map<String, @Nullable Object> sources = Json.object("labels", source(labelsFile));
    List<Object> layers = new ArrayList<>();
    if (facts.hasLeaders()) {
      sources.put("leaders", source(leadersFile));
      addLevels(
          layers,
          facts,
          Json.object(
              "type",
              "line",
              "source",
              "leaders",
              "paint",
              Json.object("line-color", get("color"), "line-width", 0.7)));
    }
    Object layout =
        Json.object(
            "text-field",
            get("text"),
            "text-font",
            fonts(facts),
            "text-size",
            get("font_size"),
            "text-anchor",
            "left",
            "text-offset",
            List.of(0, -ANCHOR_ABOVE_BASELINE),
            "text-rotate",
            get("rotation"),
            "text-rotation-alignment",
            "map",
            "text-max-width",
            10_000,
            "text-allow-overlap",
            true,
            "text-ignore-placement",
            true,
            "text-keep-upright",
            false);
    Object paint =
        Json.object(
            "text-color",
            get("color"),
            "text-halo-color",
            List.of("case", List.of(">", get("halo"), 0), "#ffffff", "rgba(255,255,255,0)"),
            "text-halo-width",
            get("halo"));
    addLevels(
        layers,
        facts,
        Json.object("type", "symbol", "source", "labels", "layout", layout, "paint", paint));
    return Json.write(
        Json.object("version", 8, "name", facts.stamp(), "sources", sources, "layers", layers),
        true);
  }

  /** MapLibre's tiles have 512 px, so its zoom z is our z + 1. */
  private static void addLevels(
      List<Object> layers, StyleFacts facts, Map<String, @Nullable Object> layer) {
    if (facts.zooms().isEmpty()) {
      layer.put("id", layer.get("source"));
      layers.add(layer);
    }
    for (int zoom : facts.zooms()) {
      Map<String, @Nullable Object> level =
          Json.object("id", layer.get("source") + "-" + zoom, "minzoom", Math.max(0, zoom - 1));
      if (!facts.isLast(zoom)) {
        level.put("maxzoom", zoom);
      }
      level.put(
          "filter",
          List.of("all", List.of("<=", get("minzoom"), zoom), List.of(">=", get("maxzoom"), zoom)));
      level.putAll(layer);
      layers.add(level);
    }
  }

  /** The fonts have to be literals in the style, so that MapLibre knows which glyphs to load. */
  private static Object fonts(StyleFacts facts) {
    List<Object> match =
        new ArrayList<>(
            List.of(
                "match",
                List.of("concat", get("font"), "/", get("font_weight"), "/", get("font_style"))));
    Set<String> seen = new HashSet<>();
    for (Typeface face : facts.faces()) {
      String key =
          face.family()
              + (face.isBold() ? "/bold" : "/normal")
              + (face.isItalic() ? "/italic" : "/normal");
      String name =
          face.family() + (face.isBold() ? " Bold" : "") + (face.isItalic() ? " Italic" : "");
      if (seen.add(key)) {
        match.addAll(
            List.of(key, List.of("literal", Stream.of(name, face.family()).distinct().toList())));
      }
    }
    match.add(List.of("literal", List.of("DejaVu Sans")));
    return seen.isEmpty() ? List.of("DejaVu Sans") : match;
  }

  private static Object source(String file) {
    return Json.object(
        "type", "geojson", "data", URLEncoder.encode(file, UTF_8).replace("+", "%20"));
  }

  private static Object get(String column) {
    return List.of("get", column);
  }
}

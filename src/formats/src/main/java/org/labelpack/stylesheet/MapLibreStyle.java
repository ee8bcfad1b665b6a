package org.labelpack.stylesheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.result.OutputSchema;
import org.labelpack.markup.Json;
import org.labelpack.text.Typeface;

/** A MapLibre style for GeoJSON or vector tiles. It names no glyph server. */
public final class MapLibreStyle {
  /** MapLibre has no baseline anchor. Its left anchor is this many ems above the baseline. */
  private static final double ANCHOR_ABOVE_BASELINE = 0.417;

  /** MapLibre's vertex format overflows at offsets of a little more than this. */
  public static final int MAX_OFFSET_EMS = 40;

  /** The name of a tile style's source and sprite, and the start of its layers' ids. */
  public static final String OWN = "labelpack";

  private static final int MAX_OFFSET_PIXELS = 1000;

  private final boolean isTiled;
  private final StyleFacts facts;
  private final Function<String, Map<String, @Nullable Object>> origins;
  private final List<Object> layers = new ArrayList<>();

  private MapLibreStyle(
      StyleFacts facts, boolean isTiled, Function<String, Map<String, @Nullable Object>> origins) {
    this.isTiled = isTiled;
    this.facts = facts;
    this.origins = origins;
  }

  /** Takes the address of the GeoJSON file of each of our layers, and that of the sprite. */
  public static String ofGeoJson(StyleFacts facts, UnaryOperator<String> files, String sprite) {
    Map<String, @Nullable Object> sources = Json.object();
    Function<String, Map<String, @Nullable Object>> origins =
        layer -> {
          String name = layer.replace("label_", "");
          sources.put(name, Json.object("type", "geojson", "data", files.apply(layer)));
          return Json.object("source", name);
        };
    return Json.write(new MapLibreStyle(facts, false, origins).document(sources, sprite), true);
  }

  /** Takes the source of the tiles, and the addresses of the sprite and of the faces' files. */
  public static String ofTiles(
      StyleFacts facts,
      Map<String, @Nullable Object> source,
      String sprite,
      Map<Typeface, String> fonts) {
    Map<String, @Nullable Object> style =
        new MapLibreStyle(facts, true, layer -> Json.object("source", OWN, "source-layer", layer))
            .document(Json.object(OWN, source), List.of(Json.object("id", OWN, "url", sprite)));
    Map<String, String> faces = new TreeMap<>();
    fonts.forEach((face, address) -> faces.put(name(face), address));
    style.put("font-faces", faces);
    return Json.write(style, true);
  }

  private Map<String, @Nullable Object> document(
      Map<String, @Nullable Object> sources, Object sprite) {
    Object isDot = List.of("==", get("kind"), "dot");
    Object isImage = List.of("!=", get("kind"), "dot");
    if (facts.hasLeaders()) {
      Object paint = Json.object("line-color", get("color"), "line-width", 0.7);
      add("leaders", OutputSchema.LEADERS, "line", Json.object(), paint, true);
    }
    if (facts.hasSymbols() || isTiled) {
      // A rim lies outside a circle in MapLibre, and across its edge elsewhere.
      Object paint =
          Json.object(
              "circle-radius", List.of("/", List.of("-", get("width"), get("line_width")), 2),
              "circle-color", get("fill"),
              "circle-stroke-width", get("line_width"),
              "circle-stroke-color", List.of("to-color", get("stroke"), "#000000"));
      add("dots", OutputSchema.SYMBOLS, "circle", Json.object(), paint, isDot);
    }
    if (!facts.symbols().isEmpty()) {
      Object image = isTiled ? List.of("concat", OWN + ":", get("image")) : get("image");
      Map<String, @Nullable Object> layout = Json.object("icon-image", image);
      layout.put("icon-offset", offset(MAX_OFFSET_PIXELS, 0));
      layout.put("icon-allow-overlap", true);
      layout.put("icon-ignore-placement", true);
      layout.put("icon-rotation-alignment", "map");
      add("icons", OutputSchema.SYMBOLS, "symbol", layout, Json.object(), isImage);
    }
    Object halo = List.of("case", List.of(">", get("halo"), 0), haloColor(), "rgba(255,255,255,0)");
    Object paint =
        Json.object(
            "text-color", get("color"), "text-halo-color", halo, "text-halo-width", get("halo"));
    add("labels", OutputSchema.LABELS, "symbol", textLayout(), paint, true);
    Map<String, @Nullable Object> style =
        Json.object("version", 8, "name", facts.stamp, "sources", sources, "layers", layers);
    if (!facts.symbols().isEmpty()) {
      style.put("sprite", sprite);
    }
    return style;
  }

  private Map<String, @Nullable Object> textLayout() {
    Map<String, @Nullable Object> layout =
        Json.object("text-field", get("text"), "text-font", fonts(), "text-size", get("font_size"));
    layout.put("text-anchor", "left");
    layout.put("text-offset", offset(MAX_OFFSET_EMS, -ANCHOR_ABOVE_BASELINE));
    layout.put("text-rotate", get("rotation"));
    layout.put("text-rotation-alignment", "map");
    layout.put("text-max-width", 10_000);
    layout.put("text-allow-overlap", true);
    layout.put("text-ignore-placement", true);
    layout.put("text-keep-upright", false);
    return layout;
  }

  /**
   * An expression cannot build an array from two columns. It gets the same pair by interpolating
   * between the corners of a square.
   */
  private Object offset(int most, double down) {
    IntFunction<Object> across =
        y -> blend("offset_x", most, x -> List.of("literal", List.of(x, y + down)));
    return isTiled ? blend("offset_y", most, across) : List.of(0, down);
  }

  private static Object blend(String column, int most, IntFunction<Object> at) {
    List<String> linear = List.of("linear");
    return List.of(
        "interpolate", linear, get(column), -most, at.apply(-most), most, at.apply(most));
  }

  private Object haloColor() {
    IntFunction<Object> part =
        index -> List.of("at", index, List.of("to-rgba", List.of("to-color", get("halo_color"))));
    return facts.hasHaloColumns()
        ? List.of("rgba", part.apply(0), part.apply(1), part.apply(2), get("halo_opacity"))
        : "#ffffff";
  }

  /**
   * A tile holds its own level, and GeoJSON needs a layer for each. MapLibre's tiles have 512 px,
   * so its zoom z is our z + 1.
   */
  private void add(
      String id, String table, String type, Object layout, Object paint, Object filter) {
    Map<String, @Nullable Object> layer =
        Json.object("type", type, "layout", layout, "paint", paint);
    layer.putAll(origins.apply(table));
    // Level 0 is smaller than one of MapLibre's tiles, which shows level 1 if there is one.
    List<Integer> levels = facts.zooms().stream().filter(zoom -> zoom > 0).toList();
    if (isTiled || levels.isEmpty()) {
      Object shown =
          facts.zooms().contains(0)
              ? List.of("all", List.of(">", get("minzoom"), 0), filter)
              : filter;
      Map<String, @Nullable Object> only =
          Json.object("id", isTiled ? OWN + "-" + id : id, "filter", shown);
      only.putAll(layer);
      layers.add(only);
    }
    for (int zoom : isTiled ? List.<Integer>of() : levels) {
      Map<String, @Nullable Object> level = Json.object("id", id + "-" + zoom, "minzoom", zoom - 1);
      if (!facts.isLast(zoom)) {
        level.put("maxzoom", zoom);
      }
      Object started = List.of("<=", get("minzoom"), zoom);
      level.put("filter", List.of("all", started, List.of(">=", get("maxzoom"), zoom), filter));
      level.putAll(layer);
      layers.add(level);
    }
  }

  /** The fonts have to be literals in the style, so that MapLibre knows which glyphs to load. */
  private Object fonts() {
    Object own = List.of("concat", get("font"), "/", get("font_weight"), "/", get("font_style"));
    List<Object> match = new ArrayList<>(List.of("match", own));
    Set<String> seen = new HashSet<>();
    for (Typeface face : facts.faces()) {
      String key =
          face.family()
              + (face.isBold() ? "/bold" : "/normal")
              + (face.isItalic() ? "/italic" : "/normal");
      if (seen.add(key)) {
        Stream<String> names = Stream.of(name(face), face.family()).distinct();
        match.add(key);
        match.add(List.of("literal", names.limit(isTiled ? 1 : 2).toList()));
      }
    }
    match.add(List.of("literal", List.of("DejaVu Sans")));
    return seen.isEmpty() ? List.of("DejaVu Sans") : match;
  }

  private static String name(Typeface face) {
    return face.family() + (face.isBold() ? " Bold" : "") + (face.isItalic() ? " Italic" : "");
  }

  private static Object get(String column) {
    return List.of("get", column);
  }
}

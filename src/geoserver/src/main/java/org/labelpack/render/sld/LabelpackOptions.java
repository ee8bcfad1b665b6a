package org.labelpack.render.sld;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Names;
import org.labelpack.render.place.SymbolizerOptions.Positions;
import org.labelpack.render.place.SymbolizerOptions.VendorOptions;
import org.labelpack.server.ServerLog;

/**
 * Labelpack's own options. Each is looked up as a vendor option of the style, then as a renderer
 * hint or format option, and then as a system property. Only the last is case-sensitive. A bad
 * value is logged, and the default applies.
 */
public final class LabelpackOptions {
  public static final String SWITCH = "labelpack";

  /** The hint by which GeoServer's own signs of a tile are passed on. */
  static final String SAYS_TILED = "labelpackSaysTiled";

  /** The OGC's pixel of 0.28 mm. */
  private static final double USUAL_DPI = 25.4 / 0.28;

  private static final double MIN_REACH = 64;
  private static final double MAX_REACH = 4096;
  private static final int TILE_PIXELS = 256;
  private static final List<String> ON = List.of("true", "compare", "yes", "1");
  private static final List<String> SWITCHES = List.of("true", "false", "compare");

  private final Map<String, Object> hints = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final boolean isInGeoServer;

  /** In GeoServer Labelpack is off by default, and guesses which requests are tiles. */
  public LabelpackOptions(Map<?, ?> given, boolean isInGeoServer) {
    this.isInGeoServer = isInGeoServer;
    given.forEach(
        (key, value) -> {
          if (key instanceof String name && value != null) {
            hints.put(name, value);
          }
        });
  }

  /** Whether Labelpack is on where neither the request nor the style says. */
  public static boolean isOnByDefault(boolean isInGeoServer) {
    return isOn(System.getProperty(SWITCH, String.valueOf(!isInGeoServer)), "the server");
  }

  /**
   * The options of one TextSymbolizer. It is switched off if either the request or the style says
   * so, and otherwise on if either says so.
   *
   * @param style its vendor options, and those of its style
   * @param layer the name that a warning gives
   */
  public VendorOptions vendorOptions(Map<String, String> style, String layer) {
    Optional<String> ofRequest = Optional.ofNullable(hints.get(SWITCH)).map(String::valueOf);
    Optional<String> ofStyle = find(SWITCH, style);
    boolean isRefused =
        ofRequest.filter(value -> !isOn(value, "a request")).isPresent()
            || ofStyle.filter(value -> !isOn(value, "layer " + layer)).isPresent();
    boolean isAskedFor =
        ofRequest.isPresent() || ofStyle.isPresent() || isOnByDefault(isInGeoServer);
    return new VendorOptions(
        isAskedFor && !isRefused,
        choice("labelpackPriority", style, layer, "strict", "weight").equals("weight"),
        Positions.valueOf(
            choice("labelpackPositions", style, layer, "default", "style", "auto")
                .toUpperCase(Locale.ROOT)),
        choice("labelpackPacking", style, layer, "clear", "bare").equals("clear"));
  }

  /** Whether the labels that differ from the stock code's are to be tinted. */
  public boolean compares(Map<String, String> styles) {
    Object value = hints.getOrDefault(SWITCH, value(SWITCH, styles).orElse(""));
    return value.toString().strip().equalsIgnoreCase("compare");
  }

  /** Whether an image of this size is a tile, whose labels must match those of its neighbours. */
  public boolean isTile(int width, int height, Map<String, String> styles) {
    String view =
        isInGeoServer
            ? choice("labelpackView", styles, "", "auto", "image", "tile")
            : choice("labelpackView", styles, "", "tile", "image", "auto");
    return view.equals("auto")
        ? Objects.equals(hints.get(SAYS_TILED), true)
            || (width == height && width % TILE_PIXELS == 0)
        : view.equals("tile");
  }

  public double dpi() {
    return hints.get("dpi") instanceof Number dpi ? dpi.doubleValue() : USUAL_DPI;
  }

  /** How many of the image's pixels make one of the style's. */
  public double pixelRatio() {
    return dpi() / USUAL_DPI;
  }

  /** A quarter of a cell's side in the image's pixels, given its default in the style's pixels. */
  public double reach(double usual, Map<String, String> styles) {
    return 32 * Math.ceil(givenReach(styles).orElse(usual) * pixelRatio() / 32);
  }

  public boolean handlesProjections() {
    return Objects.equals(hints.get("advancedProjectionHandling"), true);
  }

  public boolean wraps() {
    return handlesProjections() && Objects.equals(hints.get("continuousMapWrapping"), true);
  }

  public boolean hasAccurateScale() {
    return Objects.equals(hints.get("scaleComputationMethod"), "ACCURATE");
  }

  private OptionalDouble givenReach(Map<String, String> styles) {
    Optional<String> text = value("labelpackReach", styles);
    double reach = text.map(Formula::parse).orElse(Double.NaN);
    if (reach >= MIN_REACH && reach <= MAX_REACH) {
      return OptionalDouble.of(reach);
    }
    text.ifPresent(value -> warn("labelpackReach", "", "from 64 to 4096", value));
    return OptionalDouble.empty();
  }

  private static boolean isOn(String value, String source) {
    String word = value.strip().toLowerCase(Locale.ROOT);
    if (!ON.contains(word) && !List.of("false", "no", "0").contains(word)) {
      ServerLog.once(
          "%s gets stock labels: labelpack must be %s, but is '%s'"
              .formatted(source, String.join(" or ", SWITCHES), Names.shorten(value)));
    }
    return ON.contains(word);
  }

  /** One of an option's values, of which the first is the default. */
  private String choice(String key, Map<String, String> style, String layer, String... values) {
    String value = value(key, style).orElse(values[0]);
    String word = value.strip().toLowerCase(Locale.ROOT);
    if (List.of(values).contains(word)) {
      return word;
    }
    warn(key, find(key, style).isPresent() ? layer : "", String.join(" or ", values), value);
    return values[0];
  }

  private static void warn(String key, String layer, String allowed, String value) {
    ServerLog.once(
        "%s%s must be %s, but is '%s'; its default is used"
            .formatted(
                key, layer.isEmpty() ? "" : " of layer " + layer, allowed, Names.shorten(value)));
  }

  private Optional<String> value(String key, Map<String, String> style) {
    return find(key, style)
        .or(() -> Optional.ofNullable(hints.get(key)).map(String::valueOf))
        .or(() -> Optional.ofNullable(System.getProperty(key)));
  }

  private static Optional<String> find(String key, Map<String, String> options) {
    return options.entrySet().stream()
        .filter(option -> option.getKey().equalsIgnoreCase(key))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}

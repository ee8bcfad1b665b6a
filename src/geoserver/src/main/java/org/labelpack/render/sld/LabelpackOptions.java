package org.labelpack.render.sld;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Names;
import org.labelpack.render.place.SymbolizerOptions;

/**
 * Labelpack's own options. Each is looked up as a vendor option of the TextSymbolizer, then as a
 * renderer hint or format option, and then as a system property. Only the last is case-sensitive.
 */
public final class LabelpackOptions {
  /** The OGC's pixel of 0.28 mm. */
  private static final double USUAL_DPI = 25.4 / 0.28;

  private static final double USUAL_REACH = 256;
  private static final double MAX_REACH = 4096;

  private final Map<String, Object> hints = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  public LabelpackOptions(Map<?, ?> given) {
    given.forEach(
        (key, value) -> {
          if (key instanceof String name && value != null) {
            hints.put(name, value);
          }
        });
  }

  /** Whether Labelpack is to place the labels. */
  public boolean isOn(boolean byDefault) {
    return isSetTo("labelpack", Map.of(), String.valueOf(byDefault), String.valueOf(!byDefault))
        != byDefault;
  }

  public SymbolizerOptions.VendorOptions vendorOptions(Map<String, String> options) {
    return new SymbolizerOptions.VendorOptions(
        isSetTo("labelpackPriority", options, "strict", "weight"),
        isSetTo("labelpackPositions", options, "style", "auto"),
        !isSetTo("labelpackPacking", options, "clear", "bare"));
  }

  public double dpi() {
    return hints.get("dpi") instanceof Number dpi ? dpi.doubleValue() : USUAL_DPI;
  }

  /** How many of the image's pixels make one of the style's. */
  public double pixelRatio() {
    return dpi() / USUAL_DPI;
  }

  /** How many of the image's pixels a label may lie from its place. */
  public double reach() {
    String text = value("labelpackReach", Map.of(), "" + USUAL_REACH);
    double reach = Formula.parse(text);
    if (!(reach >= USUAL_REACH / 4 && reach <= MAX_REACH)) {
      throw new IllegalArgumentException(
          "labelpackReach must be from 64 to 4096, but is '" + Names.shorten(text) + "'");
    }
    return 32 * Math.ceil(reach * pixelRatio() / 32);
  }

  public boolean wraps() {
    return Objects.equals(hints.get("advancedProjectionHandling"), true)
        && Objects.equals(hints.get("continuousMapWrapping"), true);
  }

  public boolean hasAccurateScale() {
    return Objects.equals(hints.get("scaleComputationMethod"), "ACCURATE");
  }

  /** Whether an option with two values is set to the one that is not its default. */
  private boolean isSetTo(String key, Map<String, String> options, String usual, String other) {
    String value = value(key, options, usual).strip();
    if (!value.equalsIgnoreCase(usual) && !value.equalsIgnoreCase(other)) {
      throw new IllegalArgumentException(
          "%s must be %s or %s, but is '%s'".formatted(key, usual, other, Names.shorten(value)));
    }
    return value.equalsIgnoreCase(other);
  }

  private String value(String key, Map<String, String> options, String usual) {
    return options.entrySet().stream()
        .filter(option -> option.getKey().equalsIgnoreCase(key))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseGet(() -> hints.getOrDefault(key, System.getProperty(key, usual)).toString());
  }
}

package org.labelpack.render.sld;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geotools.api.style.FeatureTypeStyle;
import org.geotools.api.style.Rule;
import org.geotools.api.style.Style;
import org.geotools.api.style.TextSymbolizer;
import org.jspecify.annotations.Nullable;
import org.labelpack.render.place.SymbolizerOptions.VendorOptions;

/**
 * The styles of a map's layers, from the bottom, and Labelpack's vendor options in them. An option
 * on a FeatureTypeStyle or a Rule holds for its whole style.
 */
public final class MapStyles {
  private final LabelpackOptions options;
  private final List<NamedStyle> layers;
  private final List<Map<String, String>> styleOptions = new ArrayList<>();
  private final List<IdentityHashMap<TextSymbolizer, VendorOptions>> known = new ArrayList<>();
  private final boolean isRenumbered;

  /**
   * One layer.
   *
   * @param name that of its feature type
   * @param style null if the layer is hidden or has none
   */
  public record NamedStyle(String name, @Nullable Style style) {
    private Stream<FeatureTypeStyle> parts() {
      return style == null ? Stream.empty() : style.featureTypeStyles().stream();
    }

    private Stream<TextSymbolizer> labels() {
      return parts()
          .flatMap(part -> part.rules().stream())
          .flatMap(rule -> rule.symbolizers().stream())
          .filter(TextSymbolizer.class::isInstance)
          .map(TextSymbolizer.class::cast);
    }
  }

  public MapStyles(List<NamedStyle> layers, LabelpackOptions options) {
    this.layers = layers;
    this.options = options;
    for (NamedStyle layer : layers) {
      Map<String, String> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      for (FeatureTypeStyle part : layer.parts().toList()) {
        addOurs(part.getOptions(), own);
        part.rules().stream().map(Rule::getOptions).forEach(found -> addOurs(found, own));
      }
      styleOptions.add(own);
      known.add(new IdentityHashMap<>());
    }
    isRenumbered =
        layers.stream()
            .flatMap(NamedStyle::parts)
            .map(FeatureTypeStyle::getOptions)
            .anyMatch(
                found ->
                    found.containsKey(FeatureTypeStyle.SORT_BY_GROUP)
                        || found.containsKey(FeatureTypeStyle.COMPOSITE_BASE));
  }

  /** Whether Labelpack is switched on for any label of the map. */
  public boolean isAnyOn() {
    for (int i = 0; i < layers.size(); i++) {
      int layer = i;
      if (layers.get(i).labels().anyMatch(text -> vendorOptions(layer, text).isOn())) {
        return true;
      }
    }
    return false;
  }

  /** The options that hold for the map as a whole. The top layer that has one decides it. */
  public Map<String, String> mapOptions() {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int i = 0; i < layers.size(); i++) {
      all.putAll(styleOptions.get(i));
      layers.get(i).labels().forEach(text -> addOurs(text.getOptions(), all));
    }
    return all;
  }

  /** The options of a layer's TextSymbolizer, or of a copy of it. */
  public VendorOptions vendorOptions(int layer, TextSymbolizer text) {
    return known
        .get(layer)
        .computeIfAbsent(
            text,
            any -> {
              Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
              all.putAll(styleOptions.get(layer));
              addOurs(text.getOptions(), all);
              return options.vendorOptions(all, name(layer));
            });
  }

  public String name(int layer) {
    return layers.get(layer).name;
  }

  /** The names of the layers that have labels, for a warning. */
  public List<String> names() {
    return layers.stream()
        .filter(one -> one.labels().findAny().isPresent())
        .map(NamedStyle::name)
        .distinct()
        .toList();
  }

  /** Whether the renderer merges or splits layers, so that its numbers are not the map's. */
  public boolean isRenumbered() {
    return isRenumbered;
  }

  /**
   * The index of the layer that the renderer gives a number, and a feature of this type. Where the
   * numbers do not tell, it is the first layer with labels of that type.
   */
  public int layerOf(int number, String typeName) {
    for (int i = 0; (isRenumbered || number == 0) && i < layers.size(); i++) {
      if (layers.get(i).name.equals(typeName) && layers.get(i).labels().findAny().isPresent()) {
        return i;
      }
    }
    return Math.max(0, Math.min(layers.size(), number) - 1);
  }

  private static void addOurs(Map<String, String> found, Map<String, String> all) {
    found.forEach(
        (key, value) -> {
          if (key.toLowerCase(Locale.ROOT).startsWith(LabelpackOptions.SWITCH)) {
            all.put(key, value);
          }
        });
  }
}

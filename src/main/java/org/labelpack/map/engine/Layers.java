package org.labelpack.map.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.text.BundledFont;
import org.labelpack.text.Fonts;
import org.labelpack.text.TextStyle;
import org.labelpack.text.Typeface;

/** The layers of a job, with what they share: fonts, carried-over columns and warnings. */
public final class Layers {
  private final List<MapLayer> layers;
  private final List<LayerSettings> settings;
  private final Fonts fonts;
  private final Predicate<String> allowedFunction;
  private final Map<String, Class<?>> keptColumns = new LinkedHashMap<>();
  private final Set<String> warnings = new ConcurrentSkipListSet<>();

  /** Takes a test for the names of the ECQL functions that expressions may call. */
  public Layers(List<MapLayer> layers, Fonts fonts, Predicate<String> allowedFunction) {
    this.layers = List.copyOf(layers);
    this.fonts = fonts;
    this.allowedFunction = allowedFunction;
    settings =
        layers.stream().map(layer -> new LayerSettings(layer.name(), layer.rules())).toList();
    if (settings.stream().noneMatch(layer -> layer.isLabelled)) {
      throw new IllegalArgumentException(
          "no layer has a text; name the column to label with, such as --text name");
    }
    for (MapLayer layer : layers) {
      SimpleFeatureType schema = layer.features().getSchema();
      if (schema.getGeometryDescriptor() == null) {
        throw new IllegalArgumentException(
            "layer %s has no geometry; a CSV needs columns such as lon and lat, x and y, or wkt, but has %s"
                .formatted(layer.name(), Names.list(Features.attributeNames(schema))));
      }
      for (String column : keptBy(layer)) {
        keptColumns.merge(
            column,
            schema.getType(column).getBinding(),
            (one, other) -> one.equals(other) ? one : String.class);
      }
    }
  }

  public int size() {
    return layers.size();
  }

  public MapLayer layer(int index) {
    return layers.get(index);
  }

  public LayerSettings settings(int index) {
    return settings.get(index);
  }

  /**
   * The columns that any layer carries over. Where layers differ in a column's type, it is text.
   */
  public Map<String, Class<?>> keptColumns() {
    return Collections.unmodifiableMap(keptColumns);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  void warn(String warning) {
    if (warnings.size() < 20) {
      warnings.add(warning);
    }
  }

  Fonts fonts() {
    return fonts;
  }

  Formulas formulas(MapLayer layer, double zoom) {
    return new Formulas(layer.features().getSchema(), zoom, allowedFunction);
  }

  List<String> keptBy(MapLayer layer) {
    String keep = layer.rules().get(Rule.KEEP);
    return keep.equals("all")
        ? Features.attributeNames(layer.features().getSchema())
        : LayerSettings.words(keep).stream()
            .map(name -> formulas(layer, 0).column("keep", name))
            .toList();
  }

  /** The style of a subject's text, in a face that has its glyphs if there is one. */
  TextStyle style(Subject subject) {
    LayerSettings layer = settings(subject.layer());
    List<Typeface> wanted = new ArrayList<>(List.of(face(subject.look().font())));
    layer.fallbackFonts.forEach(name -> wanted.add(face(name)));
    wanted.add(face(Rule.FONT.defaultValue()));
    String letters = (subject.text() + subject.shortText()).replace('\n', ' ');
    Typeface face =
        fonts
            .covering(letters, wanted)
            .orElseGet(
                () -> {
                  String script =
                      Character.UnicodeScript.of(wanted.get(0).firstMissing(letters).orElseThrow())
                          .name();
                  warn(
                      "no font has all glyphs for some texts of layer %s in the %s script; install one, or name it with --fallback-font"
                          .formatted(
                              layer.name,
                              script.charAt(0) + script.substring(1).toLowerCase(Locale.ROOT)));
                  return wanted.get(0);
                });
    return new TextStyle(face, subject.look().size(), layer.margin);
  }

  private Typeface face(String name) {
    return fonts
        .find(name)
        .orElseGet(
            () -> {
              warn(
                  "the font '"
                      + Names.shorten(name)
                      + "' is not installed, so DejaVu Sans stands in");
              return BundledFont.REGULAR.typeface();
            });
  }
}

package org.labelpack.map.feature;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formulas;
import org.labelpack.attribute.Names;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.text.Fonts;

/** The layers of a job, with what they share: fonts, carried-over columns and warnings. */
public final class JobLayers {
  private final List<MapLayer> layers;
  private final List<LayerSettings> settings;
  private final Fonts fonts;
  private final Predicate<String> allowedFunction;
  private final Map<String, Class<?>> keptColumns = new LinkedHashMap<>();
  private final Warnings warnings = new Warnings();

  /** Takes a test for the names of the ECQL functions that expressions may call. */
  public JobLayers(List<MapLayer> layers, Fonts fonts, Predicate<String> allowedFunction) {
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
      for (Rule rule : Rule.values()) {
        String source = layer.rules().get(rule);
        if (rule.form().equals("EXPR") && !source.equals(rule.defaultValue())) {
          formulas(layer, 0).doubt(rule.key(), source).ifPresent(warnings::add);
        }
      }
      for (String column : keptBy(layer)) {
        keptColumns.merge(
            column,
            Features.binding(schema, column),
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

  public List<LayerSettings> settings() {
    return settings;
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

  public Warnings warnings() {
    return warnings;
  }

  public Typesetter typesetter() {
    return new Typesetter(fonts, warnings, kerns());
  }

  /** QGIS kerns all of a layer's labels or none, so one layer that asks for it decides for all. */
  public boolean kerns() {
    return layers.stream().anyMatch(layer -> layer.rules().get(Rule.KERNING).equals("true"));
  }

  /** Whether any layer sets one of some rules. */
  public boolean set(Rule... rules) {
    return layers.stream().anyMatch(layer -> Arrays.stream(rules).anyMatch(layer.rules()::isSet));
  }

  Fonts fonts() {
    return fonts;
  }

  public Formulas formulas(MapLayer layer, double zoom) {
    return new Formulas(layer.features().getSchema(), zoom, allowedFunction);
  }

  List<String> keptBy(MapLayer layer) {
    String keep = layer.rules().get(Rule.KEEP);
    return keep.equals("all")
        ? Features.attributeNames(layer.features().getSchema())
        : LayerSettings.words(keep).stream()
            .map(name -> formulas(layer, 0).columnOrPath("keep", name))
            .toList();
  }
}

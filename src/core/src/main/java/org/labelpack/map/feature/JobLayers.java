package org.labelpack.map.feature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formulas;
import org.labelpack.attribute.Names;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.map.style.Property;
import org.labelpack.map.style.StyledLayer;
import org.labelpack.text.Fonts;

/**
 * The label classes of all of a job's layers, numbered from 0, with what they share: fonts,
 * carried-over columns and warnings.
 */
public final class JobLayers {
  private final List<LabelStyle> styles = new ArrayList<>();
  private final List<SimpleFeatureCollection> sources = new ArrayList<>();
  private final Fonts fonts;
  private final Predicate<String> allowedFunction;
  private final Map<String, Class<?>> keptColumns = new LinkedHashMap<>();
  private final Warnings warnings = new Warnings();

  /** Takes a test for the names of the ECQL functions that expressions may call. */
  public JobLayers(List<StyledLayer> layers, Fonts fonts, Predicate<String> allowedFunction) {
    this.fonts = fonts;
    this.allowedFunction = allowedFunction;
    for (StyledLayer layer : layers) {
      styles.addAll(layer.classes());
      sources.addAll(Collections.nCopies(layer.classes().size(), layer.features()));
    }
    if (styles.stream().noneMatch(LabelStyle::isLabelled)) {
      throw new IllegalArgumentException(
          "no layer has a text; name the column to label with, such as --text name");
    }
    for (int index = 0; index < size(); index++) {
      SimpleFeatureType schema = source(index).getSchema();
      if (schema.getGeometryDescriptor() == null) {
        throw new IllegalArgumentException(
            "layer %s has no geometry; a CSV needs columns such as lon and lat, x and y, or wkt, but has %s"
                .formatted(style(index).name(), Names.list(Features.attributeNames(schema))));
      }
      for (String column : keptBy(index)) {
        Class<?> type = Features.binding(schema, column);
        keptColumns.merge(column, type, (one, other) -> one.equals(other) ? one : String.class);
      }
    }
  }

  /** Layers with rules, each of which has one class of labels. */
  public static List<StyledLayer> styled(List<MapLayer> layers) {
    return layers.stream()
        .map(one -> new StyledLayer(one.features(), List.of(one.rules().toStyle(one.name()))))
        .toList();
  }

  /** The number of classes. */
  public int size() {
    return styles.size();
  }

  /** The features of the layer that a class belongs to. */
  public SimpleFeatureCollection source(int index) {
    return sources.get(index);
  }

  public @Nullable CoordinateReferenceSystem crs(int index) {
    return source(index).getSchema().getCoordinateReferenceSystem();
  }

  public List<LabelStyle> styles() {
    return Collections.unmodifiableList(styles);
  }

  public LabelStyle style(int index) {
    return styles.get(index);
  }

  /** The columns that any class carries over. One whose type differs among layers is text. */
  public Map<String, Class<?>> keptColumns() {
    return Collections.unmodifiableMap(keptColumns);
  }

  public Warnings warnings() {
    return warnings;
  }

  public Typesetter typesetter() {
    return new Typesetter(fonts, warnings, kerns());
  }

  /** QGIS kerns all labels of an output or none, so one class that asks for it decides for all. */
  public boolean kerns() {
    return styles.stream().anyMatch(style -> style.font().kerns());
  }

  /** What the properties of a class are bound to at a zoom. */
  public Property.Binding binding(int index, double zoom) {
    return new Property.Binding(
        new Formulas(source(index).getSchema(), zoom, allowedFunction), fonts, warnings::add);
  }

  /** The columns that one class carries over, in the layer's spelling. */
  List<String> keptBy(int index) {
    LabelStyle.KeptColumns keep = style(index).keep();
    return keep.all()
        ? Features.attributeNames(source(index).getSchema())
        : keep.names().stream()
            .map(name -> binding(index, 0).formulas().columnOrPath("keep", name))
            .toList();
  }
}

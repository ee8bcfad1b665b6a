package org.labelpack.attribute;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.FeatureTypeFactory;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.feature.type.FeatureTypeFactoryImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Geometry;

/** Builds and iterates GeoTools features without the cost of its factories and generated ids. */
public final class Features {
  private static final FeatureTypeFactory TYPES = new FeatureTypeFactoryImpl();

  private Features() {}

  /** A type with the columns in the map's order. Its default geometry is the first. */
  public static SimpleFeatureType type(
      String name, @Nullable CoordinateReferenceSystem crs, Map<String, Class<?>> columns) {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder(TYPES);
    builder.setName(name);
    builder.setCRS(crs);
    columns.forEach(builder::add);
    return builder.buildFeatureType();
  }

  public static SimpleFeature feature(
      SimpleFeatureType type, String id, @Nullable Object[] values) {
    return new SimpleFeatureImpl(values, type, new FeatureIdImpl(id), false);
  }

  /** The columns that hold no geometry. */
  public static List<AttributeDescriptor> attributes(SimpleFeatureType type) {
    return type.getAttributeDescriptors().stream()
        .filter(column -> !(column instanceof GeometryDescriptor))
        .toList();
  }

  public static List<Class<?>> attributeTypes(SimpleFeatureType type) {
    return attributes(type).stream()
        .<Class<?>>map(column -> column.getType().getBinding())
        .toList();
  }

  public static List<String> attributeNames(SimpleFeatureType type) {
    return attributes(type).stream().map(AttributeDescriptor::getLocalName).toList();
  }

  /** The class of a column's values. A path into a column of JSON gives text. */
  public static Class<?> binding(SimpleFeatureType type, String columnOrPath) {
    return type.indexOf(columnOrPath) < 0 ? String.class : type.getType(columnOrPath).getBinding();
  }

  /** The feature's geometry, which is empty if it has none. */
  public static Geometry geometry(SimpleFeature feature) {
    return feature.getDefaultGeometry() instanceof Geometry geometry
        ? geometry
        : Shapes.FACTORY.createPoint();
  }

  public static void forEach(SimpleFeatureCollection features, Consumer<SimpleFeature> action) {
    try (SimpleFeatureIterator iterator = features.features()) {
      while (iterator.hasNext()) {
        action.accept(iterator.next());
      }
    }
  }
}

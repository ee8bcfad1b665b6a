package org.labelpack.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.store.ContentFeatureCollection;
import org.labelpack.server.CurrentLayer;

/** The features that a process reads: the columns that it needs, and whether rows are missing. */
final class ProcessInput {
  private ProcessInput() {}

  /** The layer's schema, and the limit of its query, as far as they can be known. */
  record QueriedLayer(SimpleFeatureType schema, int maxFeatures) {}

  /** The layer that a renderer with our label cache is drawing. */
  static Optional<QueriedLayer> drawn() {
    CurrentLayer layer = CurrentLayer.current().orElse(null);
    return layer != null && layer.schema() instanceof SimpleFeatureType schema
        ? Optional.of(new QueriedLayer(schema, layer.maxFeatures()))
        : Optional.empty();
  }

  /** The geometry, and each column whose name is a word in one of the texts. */
  static String[] columns(SimpleFeatureType schema, Collection<String> texts) {
    String all =
        Normalizer.normalize(String.join(" ", texts), Normalizer.Form.NFC).replace("\"\"", "\"");
    return schema.getAttributeDescriptors().stream()
        .filter(
            column -> column instanceof GeometryDescriptor || occurs(column.getLocalName(), all))
        .map(AttributeDescriptor::getLocalName)
        .toArray(String[]::new);
  }

  static String[] allColumns(SimpleFeatureType schema) {
    return schema.getAttributeDescriptors().stream()
        .map(AttributeDescriptor::getLocalName)
        .toArray(String[]::new);
  }

  /** The limit on the rows of a store's own collection. */
  static int maxFeatures(SimpleFeatureCollection data) {
    return field(data, "query", Query.class).map(Query::getMaxFeatures).orElse(Integer.MAX_VALUE);
  }

  /**
   * A store's own collection with fewer columns. A query could not ask for them, as a process gets
   * no schema with it, and rules name columns in any letter case.
   */
  static SimpleFeatureCollection narrowed(SimpleFeatureCollection data, Collection<String> texts) {
    Optional<Query> query = field(data, "query", Query.class).filter(Query::retrieveAllProperties);
    Optional<SimpleFeatureSource> store = field(data, "featureSource", SimpleFeatureSource.class);
    if (query.isEmpty() || store.isEmpty()) {
      return data;
    }
    Query narrow = new Query(query.get());
    narrow.setPropertyNames(columns(data.getSchema(), texts));
    try {
      return store.get().getFeatures(narrow);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean occurs(String name, String text) {
    String word = Pattern.quote(Normalizer.normalize(name, Normalizer.Form.NFC));
    return Pattern.compile("(?iu)(?<![\\p{L}_])" + word + "(?![\\p{L}\\p{N}_])")
        .matcher(text)
        .find();
  }

  private static <T> Optional<T> field(SimpleFeatureCollection data, String name, Class<T> type) {
    if (!(data instanceof ContentFeatureCollection)) {
      return Optional.empty();
    }
    try {
      Field field = ContentFeatureCollection.class.getDeclaredField(name);
      field.setAccessible(true);
      return Optional.of(type.cast(field.get(data)));
    } catch (ReflectiveOperationException | InaccessibleObjectException e) {
      return Optional.empty();
    }
  }
}

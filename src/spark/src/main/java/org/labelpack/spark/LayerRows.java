package org.labelpack.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.TaskCompletionListener;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.labelpack.io.read.Dataset;
import org.labelpack.io.read.ReadOptions;
import org.labelpack.setting.Arguments;
import org.labelpack.spill.Codec;

/**
 * A layer's rows, each as its id, its geometry and its values in the bytes of {@link Codec}. A row
 * without an id has its place as one.
 *
 * @param rows takes the columns that are needed, and may leave the others null
 */
record LayerRows(SparkJobSpec.LayerSpec layer, Function<Set<String>, JavaRDD<byte[]>> rows) {

  /** Reads a file in one task, as it cannot be split. All workers need it at this path. */
  static LayerRows ofFile(JavaSparkContext spark, Arguments layer, Consumer<String> notes) {
    try (Dataset file = open(layer, notes)) {
      SimpleFeatureType type = file.layer(layer.text("layer")).getSchema();
      Map<String, Class<?>> columns = new LinkedHashMap<>();
      type.getAttributeDescriptors()
          .forEach(column -> columns.put(column.getLocalName(), column.getType().getBinding()));
      String name = layer.has("name") ? layer.text("name") : type.getTypeName();
      String crs = SparkJobSpec.text(type.getCoordinateReferenceSystem());
      return new LayerRows(
          new SparkJobSpec.LayerSpec(name, layer, columns, crs),
          needed -> spark.parallelize(List.of(0), 1).flatMap(only -> read(layer)));
    }
  }

  private static Dataset open(Arguments layer, Consumer<String> notes) {
    ReadOptions options =
        new ReadOptions(layer.text("encoding"), layer.text("source-crs"), false, notes);
    return new Dataset(Path.of(layer.text("input")).toAbsolutePath(), options);
  }

  private static Iterator<byte[]> read(Arguments layer) {
    Dataset file = open(layer, note -> {});
    SimpleFeatureIterator features = file.layer(layer.text("layer")).features();
    TaskCompletionListener closing =
        task -> {
          features.close();
          file.close();
        };
    TaskContext.get().addTaskCompletionListener(closing);
    return Stream.generate(() -> features)
        .takeWhile(SimpleFeatureIterator::hasNext)
        .map(open -> encode(open.next()))
        .iterator();
  }

  private static byte[] encode(SimpleFeature feature) {
    List<@Nullable Object> values = new ArrayList<>(feature.getAttributes());
    values.add(0, feature.getID());
    return Codec.encode(values);
  }
}

package org.labelpack.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.Map;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.CollectionAccumulator;
import org.labelpack.map.feature.Warnings;
import scala.Tuple2;

/**
 * What the steps of one job share.
 *
 * @param notes collects the warnings of all tasks
 */
record Cluster(SparkJobSpec spec, Partitioner partitioner, CollectionAccumulator<String> notes)
    implements Serializable {

  /** Keeps a result on the workers' disks. Spark computes a lost partition again. */
  static <K, V> JavaPairRDD<K, V> kept(JavaPairRDD<K, V> pairs) {
    return pairs.persist(StorageLevel.DISK_ONLY());
  }

  static <K, V> Iterator<Tuple2<K, V>> toEach(Stream<K> keys, V value) {
    return keys.map(key -> new Tuple2<>(key, value)).toList().iterator();
  }

  static <K, V> Iterator<Tuple2<K, V>> pairs(Map<K, V> map) {
    return map.entrySet().stream()
        .map(entry -> new Tuple2<>(entry.getKey(), entry.getValue()))
        .iterator();
  }

  /** Groups two data sets by key, for the keys that the first has. */
  static <K, V, W> JavaPairRDD<K, Tuple2<Iterable<V>, Iterable<W>>> join(
      JavaPairRDD<K, V> first, JavaPairRDD<K, W> second, Partitioner partitioner) {
    return first.cogroup(second, partitioner).filter(pair -> pair._2()._1().iterator().hasNext());
  }

  static <T> Stream<T> stream(Iterator<T> items) {
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, 0), false);
  }

  /** Maps values with their keys. Like Spark's mapValues, it needs no shuffle afterwards. */
  static <K, V, W> JavaPairRDD<K, W> mapValues(JavaPairRDD<K, V> pairs, Function2<K, V, W> change) {
    return pairs
        .mapPartitionsToPair(
            some -> stream(some).map(pair -> new Tuple2<>(pair._1(), pair)).iterator(), true)
        .mapValues(pair -> change.call(pair._1(), pair._2()));
  }

  /** Sends a task's warnings to the driver. */
  void note(Warnings warnings) {
    warnings.list().stream().filter(note -> !notes.value().contains(note)).forEach(notes::add);
  }
}

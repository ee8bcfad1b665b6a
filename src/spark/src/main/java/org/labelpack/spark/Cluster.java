package org.labelpack.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.CollectionAccumulator;
import scala.Tuple2;

/**
 * What the steps of one job share.
 *
 * @param notes gets each task's few warnings
 */
record Cluster(SparkJobSpec plan, Partitioner partitioner, CollectionAccumulator<String> notes)
    implements Serializable {

  /** Keeps a result on the workers' disks. Spark makes a lost part again. */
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

  /** Replaces each value by any number of others, and tells Spark that they need no shuffle. */
  static <K, V, W> JavaPairRDD<K, W> inPlace(
      JavaPairRDD<K, V> pairs, Function2<K, V, Stream<W>> change) {
    return pairs
        .mapPartitionsToPair(
            some ->
                StreamSupport.stream(Spliterators.spliteratorUnknownSize(some, 0), false)
                    .map(pair -> new Tuple2<>(pair._1(), pair))
                    .iterator(),
            true)
        .flatMapValues(pair -> change.call(pair._1(), pair._2()).iterator());
  }

  static <T> List<T> list(Iterable<T> items) {
    List<T> list = new ArrayList<>();
    items.forEach(list::add);
    return list;
  }

  /** Hands on what this task has noticed. */
  void flushNotes() {
    plan.job().layers().warnings().list().stream()
        .filter(note -> !notes.value().contains(note))
        .forEach(notes::add);
  }
}

package org.labelpack.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.CollectionAccumulator;
import scala.Tuple2;

/**
 * What the steps of one job share.
 *
 * @param notes gets each task's few warnings
 */
record Cluster(Plan plan, Partitioner partitioner, CollectionAccumulator<String> notes)
    implements Serializable {

  /** Keeps a result on the workers' disks. Spark makes a lost part again. */
  static <K, V> JavaPairRDD<K, V> kept(JavaPairRDD<K, V> pairs) {
    return pairs.persist(StorageLevel.DISK_ONLY());
  }

  static <K, V> Iterator<Tuple2<K, V>> toEach(Stream<K> keys, V value) {
    return keys.map(key -> new Tuple2<>(key, value)).toList().iterator();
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

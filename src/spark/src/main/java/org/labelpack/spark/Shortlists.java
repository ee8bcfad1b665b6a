package org.labelpack.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.labelpack.candidate.PointThinning;
import org.labelpack.map.cells.Block;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.FeatureThinning;
import scala.Tuple2;

/**
 * Cuts crowds down before they are filed, since at a wide zoom a few blocks hold the whole world.
 * Only points that the block itself would thin out are dropped.
 */
final class Shortlists {
  /** A list is cut down once it is this long. */
  private static final int LONG = 64;

  private Shortlists() {}

  /** Files features under the blocks of their spots, with the loads of those that were dropped. */
  static JavaPairRDD<Block, SparkLevel.Item> file(
      SparkLevel.LevelSettings terms, JavaRDD<SparkLevel.Item> items) {
    return items
        .flatMapToPair(item -> bySpot(terms, item))
        .reduceByKey(terms.cluster().partitioner(), Shortlists::merged)
        .flatMapToPair(
            pair ->
                cut(pair._2()).stream().map(item -> new Tuple2<>(pair._1()._1(), item)).iterator());
  }

  /** Whether a feature that no block speaks of was dropped here. */
  static boolean mayDrop(SparkLevel.LevelSettings terms, LabelFeature feature) {
    return terms.thins() && FeatureThinning.mayLose(terms.context(), feature);
  }

  private static Iterator<Tuple2<Tuple2<Block, PointThinning.GridSquare>, List<SparkLevel.Item>>>
      bySpot(SparkLevel.LevelSettings terms, SparkLevel.Item item) {
    LabelFeature feature = SparkLevel.decode(item.feature());
    return SparkLevel.spots(terms, feature).stream()
        .map(
            block ->
                new Tuple2<>(
                    new Tuple2<>(block, spot(terms, feature)),
                    (List<SparkLevel.Item>) new ArrayList<>(List.of(item))))
        .iterator();
  }

  /** A feature that cannot lose has a spot of its own, of a size that no other has. */
  private static PointThinning.GridSquare spot(
      SparkLevel.LevelSettings terms, LabelFeature feature) {
    return FeatureThinning.mayLose(terms.context(), feature)
        ? FeatureThinning.OF_LARGE_MAPS.spot(feature)
        : new PointThinning.GridSquare(-1, feature.number(), 0);
  }

  private static List<SparkLevel.Item> merged(
      List<SparkLevel.Item> some, List<SparkLevel.Item> others) {
    List<SparkLevel.Item> all = new ArrayList<>(some);
    all.addAll(others);
    return all.size() < LONG ? all : cut(all);
  }

  private static List<SparkLevel.Item> cut(List<SparkLevel.Item> rivals) {
    if (rivals.size() <= FeatureThinning.OF_LARGE_MAPS.tolerated()) {
      return rivals;
    }
    Set<Integer> numbers =
        FeatureThinning.OF_LARGE_MAPS
            .shortlist(rivals.stream().map(item -> SparkLevel.decode(item.feature())).toList())
            .stream()
            .map(LabelFeature::number)
            .collect(Collectors.toSet());
    List<SparkLevel.Item> kept = new ArrayList<>();
    int dropped = 0;
    for (SparkLevel.Item item : rivals) {
      if (numbers.contains(item.number())) {
        kept.add(item);
      } else {
        dropped += item.load();
      }
    }
    SparkLevel.Item first = kept.get(0);
    kept.set(
        0,
        new SparkLevel.Item(first.number(), first.feature(), first.stay(), first.load() + dropped));
    return kept;
  }
}

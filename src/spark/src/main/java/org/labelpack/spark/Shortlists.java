package org.labelpack.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.labelpack.candidate.PointThinning;
import org.labelpack.map.cells.Block;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.job.BlockAssignment;
import org.labelpack.map.slot.FeatureThinning;
import org.labelpack.spark.FiledBlock.Item;
import scala.Tuple2;

/**
 * Thins crowded points before they are filed, since at a wide zoom a few blocks hold the whole
 * world. Only points that the block itself would thin out are dropped.
 */
final class Shortlists {
  /** A list is cut down once it is this long. */
  private static final int LONG = 64;

  private Shortlists() {}

  /** Files features under their own blocks, with the loads of those that were dropped. */
  static JavaPairRDD<Block, Item> file(
      BlockAssignment filing, Partitioner partitioner, JavaRDD<Item> items) {
    return items
        .flatMapToPair(item -> bySquare(filing, item))
        .reduceByKey(partitioner, Shortlists::merged)
        .flatMapToPair(
            pair ->
                cut(pair._2()).stream().map(item -> new Tuple2<>(pair._1()._1(), item)).iterator());
  }

  /** Whether a feature that no block reports on can have been dropped here. */
  static boolean mayDrop(BlockAssignment filing, LabelFeature feature) {
    return filing.thins() && FeatureThinning.mayLose(filing.context(), feature);
  }

  /** A feature that cannot be dropped gets a square of its own, of a size that no other has. */
  private static Iterator<Tuple2<Tuple2<Block, PointThinning.GridSquare>, List<Item>>> bySquare(
      BlockAssignment filing, Item item) {
    LabelFeature feature = item.feature();
    PointThinning.GridSquare square =
        mayDrop(filing, feature)
            ? FeatureThinning.OF_LARGE_MAPS.square(feature)
            : new PointThinning.GridSquare(-1, feature.number(), 0);
    return Cluster.toEach(
        filing.ownBlocks(feature).stream().map(block -> new Tuple2<>(block, square)),
        new ArrayList<>(List.of(item)));
  }

  private static List<Item> merged(List<Item> some, List<Item> others) {
    List<Item> all = new ArrayList<>(some);
    all.addAll(others);
    return all.size() < LONG ? all : cut(all);
  }

  private static List<Item> cut(List<Item> rivals) {
    if (rivals.size() <= FeatureThinning.OF_LARGE_MAPS.tolerated()) {
      return rivals;
    }
    List<LabelFeature> best =
        FeatureThinning.OF_LARGE_MAPS.shortlist(rivals.stream().map(Item::feature).toList());
    Set<Integer> numbers = best.stream().map(LabelFeature::number).collect(Collectors.toSet());
    List<Item> kept = new ArrayList<>();
    int dropped = 0;
    for (Item item : rivals) {
      if (numbers.contains(item.number())) {
        kept.add(item);
      } else {
        dropped += item.load();
      }
    }
    kept.set(0, kept.get(0).withLoad(kept.get(0).load() + dropped));
    return kept;
  }
}

package org.labelpack.spark;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.LabelFeatureCodec;
import org.labelpack.map.job.BlockAssignment;
import org.labelpack.map.job.ZoomStability;
import org.labelpack.map.slot.BlockRegion;
import org.labelpack.map.slot.FeatureBlock;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.LevelContext;
import org.labelpack.map.slot.SameNameLines;
import org.labelpack.shape.Shapes;
import org.labelpack.spill.Codec;
import scala.Tuple2;

/**
 * The features of one level, filed under blocks as on one machine.
 *
 * @param features by their numbers, in the bytes of {@link LabelFeatureCodec}
 * @param size the sum of the blocks' loads
 */
record SparkLevel(
    LevelSettings terms,
    JavaPairRDD<Integer, byte[]> features,
    JavaPairRDD<Block, Filed> blocks,
    long size) {

  /** What a task needs to make the level's patches. Staying on one's side is worth the bonus. */
  record LevelSettings(Cluster cluster, int level, CellGrid grid, boolean thins, double bonus)
      implements Serializable {
    LevelContext context() {
      return cluster.plan().context(level);
    }

    FeatureBlock content(Block block, Filed filed) {
      return new FeatureBlock(
          context(),
          new BlockRegion(grid, block, false, thins),
          decode(filed.own),
          decode(filed.around));
    }

    BlockContent<Label> steadied(Block block, Filed filed) {
      return filed.stays.isEmpty()
          ? content(block, filed)
          : ZoomStability.of(content(block, filed), filed.stays, bonus);
    }
  }

  /** A block's own features, those that they keep clear of, and their labels of the wider level. */
  record Filed(
      List<byte[]> own, List<byte[]> around, Map<Integer, ZoomStability.WiderLabel> stays, int load)
      implements Serializable {}

  @SuppressWarnings("ArrayRecordComponent") // It is only carried, and never compared.
  record Item(int number, byte[] feature, ZoomStability.@Nullable WiderLabel stay, int load)
      implements Serializable {}

  static SparkLevel of(
      Cluster cluster,
      int level,
      JavaPairRDD<Integer, byte[]> features,
      JavaPairRDD<Integer, ZoomStability.WiderLabel> stays) {
    SparkJobSpec plan = cluster.plan();
    long count = features.count();
    CellGrid grid =
        count <= plan.cellsAbove()
            ? CellGrid.WHOLE
            : BlockAssignment.grid(
                features
                    .values()
                    .aggregate(
                        BlockAssignment.MIN_REACH,
                        (reach, bytes) ->
                            BlockAssignment.reach(plan.context(level), decode(bytes), reach),
                        Math::max));
    double bonus =
        stays.isEmpty() ? 0 : plan.view().moveCost() * medianWeight(plan, level, features);
    LevelSettings terms =
        new LevelSettings(cluster, level, grid, count > BlockRegion.THINNED_ABOVE, bonus);
    JavaRDD<Item> items =
        features
            .leftOuterJoin(stays, cluster.partitioner())
            .map(pair -> new Item(pair._1(), pair._2()._1(), pair._2()._2().orNull(), 1));
    JavaPairRDD<Block, Item> own =
        terms.thins && !grid.isWhole()
            ? Shortlists.file(terms, items)
            : items.flatMapToPair(
                item -> Cluster.toEach(spots(terms, decode(item.feature)).stream(), item));
    if (!grid.isWhole()) {
      own =
          own.union(
              items
                  .flatMapToPair(item -> byName(terms, item))
                  .groupByKey(cluster.partitioner())
                  .values()
                  .flatMapToPair(lines -> along(terms, Cluster.list(lines))));
    }
    JavaPairRDD<Block, Item> around =
        items.flatMapToPair(
            item -> Cluster.toEach(seenFrom(terms, decode(item.feature)).stream(), item));
    JavaPairRDD<Block, Filed> blocks =
        Cluster.kept(
            own.cogroup(around, cluster.partitioner())
                .filter(pair -> pair._2()._1().iterator().hasNext())
                .mapValues(both -> filed(terms, both._1(), both._2())));
    return new SparkLevel(
        terms,
        features,
        blocks,
        grid.isWhole()
            ? 1
            : blocks.values().aggregate(0L, (sum, filed) -> sum + filed.load, Long::sum));
  }

  static LabelFeature decode(byte[] bytes) {
    return LabelFeatureCodec.decode(Codec.decode(ByteBuffer.wrap(bytes)));
  }

  private static List<LabelFeature> decode(List<byte[]> features) {
    return features.stream().map(SparkLevel::decode).toList();
  }

  private static double medianWeight(
      SparkJobSpec plan, int level, JavaPairRDD<Integer, byte[]> features) {
    JavaRDD<Double> weights =
        features
            .values()
            .map(SparkLevel::decode)
            .filter(feature -> plan.context(level).wantsLabel(feature))
            .map(LabelFeature::weight);
    long middle = weights.count() / 2;
    List<Double> found =
        weights
            .sortBy(weight -> weight, true, features.getNumPartitions())
            .zipWithIndex()
            .filter(pair -> pair._2() == middle)
            .keys()
            .collect();
    return found.isEmpty() ? 0 : found.get(0);
  }

  /** The blocks in which a feature has a slot, unless it is labelled as a line. */
  static List<Block> spots(LevelSettings terms, LabelFeature feature) {
    LevelContext context = terms.context();
    if (feature.geometry().isEmpty() || terms.grid.isWhole()) {
      return feature.geometry().isEmpty() ? List.of() : List.of(terms.grid.blockAt(0, 0));
    }
    return context.wantsLabel(feature) && !context.isLine(feature)
        ? BlockAssignment.blocksOfSpots(context, feature, terms.grid)
        : List.of();
  }

  private static List<Block> seenFrom(LevelSettings terms, LabelFeature feature) {
    LevelContext context = terms.context();
    if (feature.geometry().isEmpty() || terms.grid.isWhole()) {
      return spots(terms, feature);
    }
    return context.isObstacle(feature) || context.isNeighbour(feature)
        ? terms.grid.blocksTouching(Shapes.box(context.extent(feature)).grown(terms.grid.reach()))
        : List.of();
  }

  private static Iterator<Tuple2<Integer, Item>> byName(LevelSettings terms, Item item) {
    LevelContext context = terms.context();
    LabelFeature line = decode(item.feature);
    boolean isLine = !line.geometry().isEmpty() && context.wantsLabel(line) && context.isLine(line);
    return Cluster.toEach(
        isLine ? Stream.of(new SameNameLines(context).hash(line)) : Stream.empty(), item);
  }

  /** Each block that a line passes through gets all its namesakes. */
  private static Iterator<Tuple2<Block, Item>> along(LevelSettings terms, List<Item> items) {
    List<LabelFeature> lines = items.stream().map(item -> decode(item.feature)).toList();
    SameNameLines names = new SameNameLines(terms.context());
    lines.forEach(names::add);
    List<Set<Block>> passed =
        lines.stream()
            .map(line -> BlockAssignment.blocksAlong(terms.context(), line, terms.grid))
            .toList();
    List<Tuple2<Block, Item>> filed = new ArrayList<>();
    for (int[] group : names.groups()) {
      for (Block block :
          Arrays.stream(group).mapToObj(passed::get).flatMap(Set::stream).distinct().toList()) {
        for (int line : group) {
          Item item = items.get(line);
          filed.add(
              new Tuple2<>(
                  block,
                  new Item(
                      item.number,
                      item.feature,
                      item.stay,
                      passed.get(line).contains(block) ? 1 : 0)));
        }
      }
    }
    return filed.iterator();
  }

  private static Filed filed(LevelSettings terms, Iterable<Item> own, Iterable<Item> around) {
    LevelContext context = terms.context();
    List<Item> items =
        Cluster.list(own).stream().sorted(Comparator.comparingInt(Item::number)).toList();
    boolean hasNeighbours =
        terms.grid.isWhole()
            || items.stream().anyMatch(item -> context.isNeighbour(decode(item.feature)));
    Map<Integer, ZoomStability.WiderLabel> stays = new HashMap<>();
    items.forEach(
        item -> Optional.ofNullable(item.stay).ifPresent(stay -> stays.put(item.number, stay)));
    return new Filed(
        items.stream().map(Item::feature).toList(),
        Cluster.list(around).stream()
            .sorted(Comparator.comparingInt(Item::number))
            .map(Item::feature)
            .filter(bytes -> hasNeighbours || context.isObstacle(decode(bytes)))
            .toList(),
        stays,
        items.stream().mapToInt(Item::load).sum());
  }
}

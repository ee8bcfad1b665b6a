package org.labelpack.spark;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.LabelFeatureCodec;
import org.labelpack.map.job.BlockAssignment;
import org.labelpack.map.job.LevelExecutor;
import org.labelpack.map.job.LevelReader;
import org.labelpack.map.job.LineAssignment;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.job.ZoomStability.WiderLabel;
import org.labelpack.map.slot.LevelContext;
import org.labelpack.map.slot.SameNameLines;
import org.labelpack.spark.FiledBlock.Item;
import org.labelpack.spill.Codec;
import scala.Tuple2;

/** The features of one level on Spark, where a shuffle files them under blocks. */
final class SparkLevel implements LevelExecutor<SparkBlocks, JavaPairRDD<Integer, WiderLabel>> {
  private final Cluster cluster;
  private final LevelReader level;
  private final Consumer<JavaRDD<PartitionResult>> output;

  /** By their numbers, in the bytes of {@link LabelFeatureCodec}. */
  private final JavaPairRDD<Integer, byte[]> features;

  private @Nullable BlockAssignment assignment;

  /** Takes the numbered {@link LayerRows} of all layers, and the number at which each ends. */
  SparkLevel(
      Cluster cluster,
      JavaPairRDD<Integer, byte[]> rows,
      long[] ends,
      LevelReader level,
      Consumer<JavaRDD<PartitionResult>> output) {
    this.cluster = cluster;
    this.level = level;
    this.output = output;
    int index = level.index;
    features =
        Cluster.kept(rows.mapPartitionsToPair(some -> read(cluster, index, ends, some), true));
  }

  @Override
  public long read() {
    return features.count();
  }

  @Override
  public double reach() {
    LevelContext context = level.context;
    return decoded()
        .aggregate(
            BlockAssignment.MIN_REACH,
            (reach, feature) -> BlockAssignment.reach(context, feature, reach),
            Math::max);
  }

  @Override
  public double medianWeight() {
    JavaRDD<Double> weights = decoded().filter(level.context::wantsLabel).map(LabelFeature::weight);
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

  /** The shuffle waits for {@link #blocks}, so that it also carries the wider level's labels. */
  @Override
  public void file(BlockAssignment filing) {
    assignment = filing;
  }

  @Override
  public SparkBlocks blocks(@Nullable JavaPairRDD<Integer, WiderLabel> wider, double bonus) {
    BlockAssignment filing = requireNonNull(assignment);
    Partitioner partitioner = cluster.partitioner();
    JavaRDD<Item> items =
        wider == null
            ? features.map(pair -> new Item(pair._1(), pair._2(), null, 1))
            : features
                .leftOuterJoin(wider, partitioner)
                .map(pair -> new Item(pair._1(), pair._2()._1(), pair._2()._2().orNull(), 1));
    JavaPairRDD<Block, Item> own =
        filing.thins() && !filing.grid().isWhole()
            ? Shortlists.file(filing, partitioner, items)
            : items.flatMapToPair(
                item -> Cluster.toEach(filing.ownBlocks(item.feature()).stream(), item));
    JavaPairRDD<Block, Item> lines =
        items
            .flatMapToPair(item -> byName(filing, item))
            .groupByKey(partitioner)
            .flatMapToPair(
                pair -> fileLines(filing, Cluster.stream(pair._2().iterator()).toList()));
    JavaPairRDD<Block, Item> around =
        items.flatMapToPair(
            item -> Cluster.toEach(filing.blocksAround(item.feature()).stream(), item));
    JavaPairRDD<Block, FiledBlock> blocks =
        Cluster.mapValues(
            Cluster.join(filing.grid().isWhole() ? own : own.union(lines), around, partitioner),
            (block, both) -> FiledBlock.of(filing, block, both._1(), both._2(), bonus));
    return new SparkBlocks(filing, partitioner, Cluster.kept(blocks), wider != null);
  }

  @Override
  public JavaPairRDD<Integer, WiderLabel> report(int request, SparkBlocks blocks, Proof proof) {
    JavaRDD<PartitionResult> labels = PartitionResult.ofBlocks(cluster, level.index, blocks);
    output.accept(
        labels.union(
            PartitionResult.ofFeatures(cluster, level.index, blocks.assignment, features, labels)));
    return Cluster.kept(
        labels
            .flatMapToPair(result -> result.labels().iterator())
            .reduceByKey(cluster.partitioner(), WiderLabel::or));
  }

  private JavaRDD<LabelFeature> decoded() {
    return features.values().map(FiledBlock::decode);
  }

  private static Iterator<Tuple2<Integer, byte[]>> read(
      Cluster cluster, int level, long[] ends, Iterator<Tuple2<Integer, byte[]>> rows) {
    PlaceJob job = cluster.spec().job();
    LevelReader reader = job.reader(level);
    List<Tuple2<Integer, byte[]>> features = new ArrayList<>();
    rows.forEachRemaining(
        pair -> {
          int layer = (int) Arrays.stream(ends).filter(end -> end <= pair._1()).count();
          long place = pair._1() - (layer == 0 ? 0 : ends[layer - 1]);
          List<@Nullable Object> values = Codec.decode(ByteBuffer.wrap(pair._2()));
          String id = Objects.toString(values.remove(0), String.valueOf(place));
          SimpleFeatureType type = job.layers().source(layer).getSchema();
          reader
              .read(layer, Features.feature(type, id, values.toArray()), pair._1())
              .map(feature -> Codec.encode(LabelFeatureCodec.encode(feature)))
              .ifPresent(bytes -> features.add(new Tuple2<>(pair._1(), bytes)));
        });
    reader.finish();
    cluster.note(reader.context.warnings());
    return features.iterator();
  }

  /** Brings together the lines that could be merged. */
  private static Iterator<Tuple2<Integer, Item>> byName(BlockAssignment filing, Item item) {
    return Cluster.toEach(
        Stream.of(item.feature())
            .filter(filing::isLine)
            .map(new SameNameLines(filing.context())::hash),
        item);
  }

  /** The first line that a block gets carries the load of all. */
  private static Iterator<Tuple2<Block, Item>> fileLines(BlockAssignment filing, List<Item> items) {
    LineAssignment lines =
        new LineAssignment(
            filing,
            file ->
                IntStream.range(0, items.size())
                    .forEach(i -> file.accept(items.get(i).feature(), i)));
    List<Tuple2<Block, Item>> filed = new ArrayList<>();
    lines.forEachBlock(
        (block, load) -> {
          int[] keys = lines.keys(block).toArray();
          for (int key : keys) {
            filed.add(new Tuple2<>(block, items.get(key).withLoad(key == keys[0] ? load : 0)));
          }
        });
    return filed.iterator();
  }
}

package org.labelpack.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.cells.UncontestedSlots;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.map.result.LabelTables;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.result.ResultReporter;
import org.labelpack.map.result.UnplacedCause;
import org.labelpack.map.slot.FeatureBlock;
import org.labelpack.map.slot.Label;
import org.labelpack.solve.SolveOptions;
import scala.Tuple2;

/**
 * What one partition gives of a level's result.
 *
 * @param rows each with the name of its layer
 * @param verdicts by a feature's number, why it has no label, or null if it has one
 */
record PartitionResult(
    List<Tuple2<String, Row>> rows,
    List<Tuple2<Integer, @Nullable UnplacedCause>> verdicts,
    SparkLabels.Figures figures)
    implements Serializable {
  /** A label's id has its level, its partition and its place there in these bits. */
  private static final int PLACE_BITS = 32;

  private static final int PARTITION_BITS = 24;
  private static final Proof OPEN = Proof.EMPTY.withBound(Double.POSITIVE_INFINITY);

  static JavaRDD<PartitionResult> of(Choices choices) {
    SparkLevel.LevelSettings terms = choices.level().terms();
    Partitioner partitioner = terms.cluster().partitioner();
    SolveOptions options =
        terms
            .cluster()
            .plan()
            .options()
            .withWholeSize((int) Math.min(Integer.MAX_VALUE, choices.level().size()));
    JavaRDD<PartitionResult> labels =
        choices
            .states()
            .cogroup(choices.foreign(), partitioner)
            .mapPartitionsWithIndex(
                (partition, blocks) ->
                    List.of(ofBlocks(terms, options, partition, blocks)).iterator(),
                false)
            .persist(StorageLevel.DISK_ONLY());
    JavaRDD<PartitionResult> rest =
        choices
            .level()
            .features()
            .cogroup(labels.flatMapToPair(harvest -> harvest.verdicts.iterator()), partitioner)
            .values()
            .mapPartitions(features -> List.of(ofFeatures(terms, features)).iterator())
            .persist(StorageLevel.DISK_ONLY());
    return labels.union(rest);
  }

  private static PartitionResult ofBlocks(
      SparkLevel.LevelSettings terms,
      SolveOptions options,
      int partition,
      Iterator<Tuple2<Block, Tuple2<Iterable<BlockState>, Iterable<Packed<Chosen<Label>>>>>>
          blocks) {
    List<Tuple2<String, Row>> rows = new ArrayList<>();
    ResultReporter reporter =
        reporter(terms, rows, (((long) terms.level() << PARTITION_BITS) + partition) << PLACE_BITS);
    double[] bound = {0};
    blocks.forEachRemaining(
        pair -> {
          for (BlockState state : pair._2()._1()) {
            FeatureBlock content = terms.content(pair._1(), state.filed);
            content.failures().forEach(reporter::add);
            state.vicinity(content.slots(), pair._2()._2()).outcomes().forEach(reporter::add);
            bound[0] += UncontestedSlots.bound(content.slots(), options);
          }
        });
    List<Tuple2<Integer, @Nullable UnplacedCause>> verdicts = new ArrayList<>();
    reporter.forEachVerdict((number, miss) -> verdicts.add(new Tuple2<>(number, miss)));
    LevelSummary summary = reporter.close(Stream.empty(), OPEN);
    terms.cluster().flushNotes();
    return new PartitionResult(
        rows, verdicts, new SparkLabels.Figures(0, summary.labels(), summary.weight(), bound[0]));
  }

  private static PartitionResult ofFeatures(
      SparkLevel.LevelSettings terms,
      Iterator<Tuple2<Iterable<byte[]>, Iterable<@Nullable UnplacedCause>>> all) {
    List<Tuple2<String, Row>> rows = new ArrayList<>();
    ResultReporter reporter = reporter(terms, rows, 0);
    List<LabelFeature> features = new ArrayList<>();
    all.forEachRemaining(
        pair -> {
          LabelFeature labelFeature = SparkLevel.decode(pair._1().iterator().next());
          features.add(labelFeature);
          pair._2().forEach(miss -> reporter.addVerdict(labelFeature, miss));
          if (!pair._2().iterator().hasNext() && Shortlists.mayDrop(terms, labelFeature)) {
            reporter.addVerdict(
                labelFeature, new UnplacedCause(UnplacedReason.CROWDED_OUT, null, null));
          }
        });
    LevelSummary summary = reporter.close(features.stream(), OPEN);
    return new PartitionResult(
        rows, List.of(), new SparkLabels.Figures(summary.featuresInMap(), 0, 0, 0));
  }

  private static ResultReporter reporter(
      SparkLevel.LevelSettings terms, List<Tuple2<String, Row>> rows, long lastId) {
    SparkJobSpec plan = terms.cluster().plan();
    LabelTables tables =
        plan.tables(
            feature ->
                rows.add(new Tuple2<>(feature.getType().getTypeName(), Frames.row(feature))));
    return new ResultReporter(
        plan.job().layers(), plan.scale(terms.level()), terms.context().frame(), tables, lastId);
  }
}

package org.labelpack.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.labelpack.geo.Scale;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.cells.UncontestedSlots;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.map.job.BlockAssignment;
import org.labelpack.map.job.ZoomStability;
import org.labelpack.map.job.ZoomStability.WiderLabel;
import org.labelpack.map.result.LabelTables;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.result.ResultReporter;
import org.labelpack.map.result.UnplacedCause;
import org.labelpack.map.slot.FeatureBlock;
import org.labelpack.map.slot.Label;
import org.labelpack.map.sweep.SlotOutcome;
import org.labelpack.solve.SolveOptions;
import org.labelpack.spark.BlockState.BorderLabel;
import scala.Tuple2;

/**
 * What one partition gives of a level's result. The blocks give the labels, and tell the features
 * what became of them. The features then give the rest.
 *
 * @param rows each with the name of its layer
 * @param verdicts by a feature's number, why it has no label, or null if it has one
 * @param labels by a feature's number, what the next level must know of its label
 */
record PartitionResult(
    List<Tuple2<String, Row>> rows,
    List<Tuple2<Integer, @Nullable UnplacedCause>> verdicts,
    List<Tuple2<Integer, WiderLabel>> labels,
    SparkLabels.Figures figures)
    implements Serializable {
  static final Proof NO_BOUND = Proof.EMPTY.withBound(Double.POSITIVE_INFINITY);

  /** A label's id holds its level, its partition, and in the lowest bits its place there. */
  private static final int PLACE_BITS = 32;

  private static final int PARTITION_BITS = 24;

  static JavaRDD<PartitionResult> ofBlocks(Cluster cluster, int level, SparkBlocks blocks) {
    BlockAssignment filing = blocks.assignment;
    SolveOptions bounding = blocks.bounding;
    return blocks
        .withForeignLabels(state -> true)
        .mapPartitionsWithIndex(
            (partition, some) ->
                List.of(ofBlocks(cluster, level, partition, filing, bounding, some)).iterator(),
            false)
        .persist(StorageLevel.DISK_ONLY());
  }

  private static PartitionResult ofBlocks(
      Cluster cluster,
      int level,
      int partition,
      BlockAssignment filing,
      SolveOptions bounding,
      Iterator<Tuple2<BlockState, Iterable<Packed<BorderLabel>>>> some) {
    long lastId = (((long) level << PARTITION_BITS) + partition) << PLACE_BITS;
    List<Tuple2<String, Row>> rows = new ArrayList<>();
    ResultReporter reporter = reporter(cluster.spec(), level, rows, lastId);
    List<Tuple2<Integer, WiderLabel>> labels = new ArrayList<>();
    double bound = 0;
    while (some.hasNext()) {
      Tuple2<BlockState, Iterable<Packed<BorderLabel>>> block = some.next();
      FeatureBlock content = block._1().filed().content(filing);
      content.failures().forEach(reporter::add);
      for (SlotOutcome<Label> outcome :
          block._1().problem(content, block._2(), BorderLabel::original).outcomes()) {
        reporter.add(outcome);
        ZoomStability.note(outcome, (number, one) -> labels.add(new Tuple2<>(number, one)));
      }
      bound += UncontestedSlots.bound(content.slots(), bounding);
    }
    List<Tuple2<Integer, @Nullable UnplacedCause>> verdicts = new ArrayList<>();
    reporter.forEachVerdict((number, cause) -> verdicts.add(new Tuple2<>(number, cause)));
    LevelSummary summary = reporter.close(Stream.empty(), NO_BOUND);
    // Making the slots and writing the rows each have their own copy of the warnings.
    cluster.note(filing.context().warnings());
    cluster.note(cluster.spec().job().layers().warnings());
    SparkLabels.Figures figures =
        new SparkLabels.Figures(0, summary.labels(), summary.weight(), bound);
    return new PartitionResult(rows, verdicts, labels, figures);
  }

  static JavaRDD<PartitionResult> ofFeatures(
      Cluster cluster,
      int level,
      BlockAssignment filing,
      JavaPairRDD<Integer, byte[]> features,
      JavaRDD<PartitionResult> ofBlocks) {
    return features
        .cogroup(
            ofBlocks.flatMapToPair(result -> result.verdicts.iterator()), cluster.partitioner())
        .values()
        .mapPartitions(some -> List.of(ofFeatures(cluster.spec(), level, filing, some)).iterator())
        .persist(StorageLevel.DISK_ONLY());
  }

  private static PartitionResult ofFeatures(
      SparkJobSpec spec,
      int level,
      BlockAssignment filing,
      Iterator<Tuple2<Iterable<byte[]>, Iterable<@Nullable UnplacedCause>>> all) {
    List<Tuple2<String, Row>> rows = new ArrayList<>();
    ResultReporter reporter = reporter(spec, level, rows, 0);
    List<LabelFeature> features = new ArrayList<>();
    all.forEachRemaining(
        pair -> {
          LabelFeature feature = FiledBlock.decode(pair._1().iterator().next());
          features.add(feature);
          pair._2().forEach(cause -> reporter.addVerdict(feature, cause));
          if (!pair._2().iterator().hasNext() && Shortlists.mayDrop(filing, feature)) {
            reporter.addVerdict(feature, new UnplacedCause(UnplacedReason.CROWDED_OUT, null, null));
          }
        });
    LevelSummary summary = reporter.close(features.stream(), NO_BOUND);
    return new PartitionResult(
        rows, List.of(), List.of(), new SparkLabels.Figures(summary.featuresInMap(), 0, 0, 0));
  }

  private static ResultReporter reporter(
      SparkJobSpec spec, int level, List<Tuple2<String, Row>> rows, long lastId) {
    LabelTables tables =
        spec.tables(
            feature ->
                rows.add(new Tuple2<>(feature.getType().getTypeName(), Frames.row(feature))));

    Scale scale = spec.scale(level);
    return new ResultReporter(
        spec.job().layers(), scale, spec.job().frame(scale).orElse(null), tables, lastId);
  }
}

package org.labelpack.map.job;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.LabelFeatureCodec;
import org.labelpack.map.job.ZoomStability.WiderLabel;
import org.labelpack.map.previous.PreviousLevel;
import org.labelpack.map.previous.PreviousResult;
import org.labelpack.map.previous.UpdateWeights;
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.result.ResultReporter;
import org.labelpack.map.slot.FeatureBlock;
import org.labelpack.map.slot.Label;
import org.labelpack.map.sweep.JobThreads;
import org.labelpack.map.sweep.SlotOutcome;
import org.labelpack.map.sweep.SlotSource;
import org.labelpack.map.sweep.ThreadBlocks;
import org.labelpack.spill.SpillList;

/** One level of a job on the threads of one machine. The features of a large one are on disk. */
final class ThreadLevel implements LevelExecutor<ThreadBlocks<Label>, ThreadLevel.WiderLabels> {
  private final LevelReader level;
  private final ThreadRun run;
  private final SpillList<LabelFeature> features;
  private double reach = BlockAssignment.MIN_REACH;
  private double medianWeight;
  private @Nullable SlotSource<Label> source;
  private @Nullable PreviousLevel previous;

  /**
   * What the levels of one run share.
   *
   * @param previous the result to update, if there is one
   * @param summaries for each request, the figures of the levels so far
   */
  record ThreadRun(
      JobThreads threads,
      int maxInMemory,
      List<PlaceJob.Request> requests,
      @Nullable PreviousResult previous,
      List<List<LevelSummary>> summaries) {}

  /** The labels of a level, in a bit for each feature and side. */
  static final class WiderLabels {
    private final Map<WiderLabel, BitSet> features = new HashMap<>();

    void add(int feature, WiderLabel label) {
      features.computeIfAbsent(label, key -> new BitSet()).set(feature);
    }

    @Nullable WiderLabel of(int feature) {
      WiderLabel found = null;
      for (Map.Entry<WiderLabel, BitSet> side : features.entrySet()) {
        if (side.getValue().get(feature)) {
          found = found == null ? side.getKey() : found.or(side.getKey());
        }
      }
      return found;
    }
  }

  ThreadLevel(LevelReader level, ThreadRun run) {
    this.level = level;
    this.run = run;
    features =
        new SpillList<>(run.maxInMemory, LabelFeatureCodec::encode, LabelFeatureCodec::decode);
  }

  @Override
  public long read() {
    DoubleStream.Builder weights = DoubleStream.builder();
    level.readAll(
        run.threads.progress(),
        feature -> {
          features.add(feature);
          reach = BlockAssignment.reach(level.context, feature, reach);
          if (level.context.wantsLabel(feature)) {
            weights.add(feature.weight());
          }
        });
    double[] sorted = weights.build().sorted().toArray();
    medianWeight = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    return features.size();
  }

  @Override
  public double reach() {
    return reach;
  }

  @Override
  public double medianWeight() {
    return medianWeight;
  }

  @Override
  public void file(BlockAssignment assignment) {
    source = FeatureIndex.file(features, assignment);
    if (run.previous != null) {
      previous = new PreviousLevel(run.previous, level.scale, level.layers);
      previous.match(features.stream(), level.context.previous());
    }
  }

  @Override
  public ThreadBlocks<Label> blocks(@Nullable WiderLabels wider, double bonus) {
    UnaryOperator<LabelSlot<Label>> steering =
        wider == null ? null : new ZoomStability(wider::of, bonus);
    if (previous != null) {
      UpdateWeights update = new UpdateWeights(level.context.previous());
      steering = steering == null ? update : steering.andThen(update)::apply;
    }
    return new ThreadBlocks<>(requireNonNull(source), run.threads, steering);
  }

  @Override
  public WiderLabels report(int request, ThreadBlocks<Label> blocks, Proof proof) {
    LabelSink sink = run.requests.get(request).sink();
    List<LevelSummary> summaries = run.summaries.get(request);
    long lastId = summaries.stream().mapToLong(LevelSummary::labels).sum();
    ResultReporter reporter =
        new ResultReporter(level.layers, level.scale, level.context.frame(), sink, lastId);
    WiderLabels labels = new WiderLabels();
    blocks.forEachBlock(
        (content, outcomes) -> {
          ((FeatureBlock) content).failures().forEach(reporter::add);
          for (SlotOutcome<Label> outcome : outcomes) {
            reporter.add(outcome);
            ZoomStability.note(outcome, labels::add);
            if (previous != null && outcome.isPlaced()) {
              previous.notePlaced(outcome.choice().payload());
            }
          }
        });
    if (previous != null) {
      previous.finish(sink);
    }
    // An update searches on weights of its own, whose gains say nothing about the map's.
    summaries.add(
        reporter.close(features.stream(), previous == null ? proof : proof.withoutCredit()));
    return labels;
  }

  @Override
  public void close() {
    features.close();
  }
}

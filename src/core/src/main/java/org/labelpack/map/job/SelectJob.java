package org.labelpack.map.job;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Names;
import org.labelpack.concurrent.Workers;
import org.labelpack.geo.Scale;
import org.labelpack.map.box.BoxReader;
import org.labelpack.map.box.BoxRow;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.sweep.BlockSelection;
import org.labelpack.map.sweep.JobThreads;
import org.labelpack.map.sweep.Progress;
import org.labelpack.map.sweep.Sweep;
import org.labelpack.map.sweep.ThreadBlocks;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.SolveOptions;

/** Chooses among features that are label boxes already. It remembers only which ones it chose. */
public final class SelectJob {
  private final SolveOptions options;
  private final Progress progress;
  private final Map<UnplacedReason, Integer> unplaced = new EnumMap<>(UnplacedReason.class);
  private final BitSet chosen = new BitSet();
  private double weight;

  public SelectJob(SolveOptions options, Progress progress) {
    this.options = options;
    this.progress = progress;
  }

  /**
   * Reads and solves, once. More than {@code maxInMemory} boxes are solved cell by cell, from disk.
   * In the figures, a group or a skipped row counts as a feature.
   */
  public LevelSummary run(
      SimpleFeatureCollection boxes, BoxReader reader, int maxInMemory, Consumer<String> notes) {
    boolean isSegments = options.algorithm() == Algorithm.SEGMENTS;
    try (BoxIndex index = new BoxIndex(isSegments ? Integer.MAX_VALUE : maxInMemory);
        Workers workers = new Workers(options.threads())) {
      read(boxes, reader, index);
      if (isSegments && index.size() > maxInMemory) {
        notes.accept("the segments solver chooses k of all segments, so they stay in memory");
      }
      ThreadBlocks<Integer> blocks =
          new ThreadBlocks<>(index.file(notes), new JobThreads(workers, progress), null);
      Proof proof = Sweep.solve(blocks, options);
      blocks.forEachSlot((group, taken) -> note(group, taken.option()));
      progress.enter(Progress.Stage.WRITE);
      int labels = chosen.cardinality();
      int features = labels + unplaced.values().stream().mapToInt(count -> count).sum();
      Scale none = new Scale(null, null, 1);
      return new LevelSummary(
          none, features, index.size(), labels, weight, proof, Map.of(), unplaced);
    }
  }

  /** Reads the same features again, in the same order, and passes on the chosen ones. */
  public void forEachChosen(SimpleFeatureCollection boxes, Consumer<SimpleFeature> action) {
    int[] number = {0};
    Features.forEach(
        boxes,
        feature -> {
          if (chosen.get(number[0]++)) {
            action.accept(feature);
          }
        });
  }

  private void read(SimpleFeatureCollection boxes, BoxReader reader, BoxIndex index) {
    Set<String> segmentGroups = new HashSet<>();
    try (SimpleFeatureIterator features = boxes.features()) {
      for (int number = 0; features.hasNext(); number++) {
        SimpleFeature feature = features.next();
        Optional<BoxRow> row =
            reader.read(feature, number, Features.geometry(feature), this::countUnplaced);
        if (row.isPresent() && options.algorithm() == Algorithm.SEGMENTS) {
          checkSegment(row.get(), reader.name(feature), segmentGroups);
        }
        row.ifPresent(index::add);
        progress.update("reading boxes", index.size(), 0);
      }
    }
  }

  private void note(LabelSlot<Integer> group, int option) {
    if (option == BlockSelection.NONE) {
      countUnplaced(UnplacedReason.LEFT_OUT);
    } else {
      chosen.set(group.choices().get(option).payload());
      weight += group.choices().get(option).weight();
    }
  }

  private void countUnplaced(UnplacedReason reason) {
    unplaced.merge(reason, 1, Integer::sum);
  }

  private static void checkSegment(BoxRow row, String name, Set<String> groups) {
    if (!row.outlines().isEmpty() || (row.box().width() > 0 && row.box().height() > 0)) {
      throw new IllegalArgumentException(
          "%s %s, but the segments solver takes only horizontal and vertical segments; use --solver auto"
              .formatted(
                  name, row.outlines().isEmpty() ? "has an area" : "is slanted, bent or in parts"));
    }
    if (!row.group().isEmpty() && !groups.add(row.group())) {
      throw new IllegalArgumentException(
          "%s shares the group %s, but the segments solver knows no groups; use --solver auto"
              .formatted(name, Names.shorten(row.group())));
    }
  }
}

package org.labelpack.map.job;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.previous.KeepPreviousContent;
import org.labelpack.map.previous.PreviousResult;
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.result.ResultReporter;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.slot.FeatureBlock;
import org.labelpack.map.slot.Label;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.sweep.JobThreads;
import org.labelpack.map.sweep.Selection;
import org.labelpack.map.sweep.SlotOutcome;
import org.labelpack.map.sweep.SlotSource;
import org.labelpack.map.sweep.Sweep;
import org.labelpack.solve.SolveOptions;

/**
 * Solves levels from the widest view to the closest, and keeps them stable by {@link
 * ZoomStability}.
 */
final class LevelStack {
  private final SolveOptions options;
  private final JobThreads threads;
  private final boolean isStable;
  private final double moveCost;
  private final List<SolvedLevel> solved = new ArrayList<>();
  private @Nullable ZoomStability last;

  /** The numbers of the edits that hold, once the levels have been reported. */
  final BitSet heldEdits = new BitSet();

  private record SolvedLevel(Level level, Selection<Label> selection, Proof proof) {}

  LevelStack(MapView view, SolveOptions options, JobThreads threads) {
    int levels = Math.max(1, view.zoomLevels().size());
    this.options = options.withTimeLimit(options.timeLimitSeconds() / levels);
    this.threads = threads;
    moveCost = view.moveCost();
    isStable = PlaceJob.isStable(view, options);
  }

  void solve(Level level, SlotSource<Label> source) {
    ZoomStability wider = last;
    double bonus = moveCost * level.medianWeight();
    SlotSource<Label> steady =
        wider == null ? source : source.changed(content -> wider.steady(content, bonus));
    boolean isUpdate = level.followed().isPresent();
    Sweep.SweepResult<Label> result =
        Sweep.solve(
            isUpdate
                ? steady.changed(content -> new KeepPreviousContent(content, level.history()))
                : steady,
            options,
            threads);
    Selection<Label> selection = result.selection().on(source);
    // An update searches on weights of its own, whose gains say nothing about the map's.
    Proof proof = isUpdate ? result.proof().withoutCredit() : result.proof();
    if (isStable) {
      ZoomStability own = new ZoomStability();
      selection.forEachLabel(threads, own::add);
      proof = proof.withBound(proof.upperBound());
      last = own;
    }
    solved.add(new SolvedLevel(level, selection, proof));
  }

  /** Hands each level to the sink. */
  List<LevelSummary> report(JobLayers layers, LabelSink sink) {
    List<LevelSummary> summaries = new ArrayList<>();
    for (SolvedLevel one : solved) {
      ResultReporter reporter =
          new ResultReporter(
              layers,
              one.level.scale,
              one.level.frame(),
              sink,
              summaries.stream().mapToLong(LevelSummary::labels).sum());
      int[] kept = {0};
      Set<Edit> edits = new HashSet<>();
      one.selection.forEachBlock(
          threads,
          (content, outcomes) -> {
            ((FeatureBlock) content).failures().forEach(reporter::add);
            for (SlotOutcome<Label> outcome : outcomes) {
              reporter.add(outcome);
              Label label = outcome.choice().payload();
              kept[0] += outcome.isPlaced() && label.isStored() ? 1 : 0;
              if (outcome.isPlaced()
                  && label.edit() != null
                  && !label.candidate().text().isEmpty()) {
                edits.add(label.edit());
              }
            }
          });
      one.level
          .followed()
          .ifPresent(
              followed -> {
                for (PreviousResult.OwnedEdit hidden : followed.hidden()) {
                  sink.hidden(one.level.scale, hidden.feature(), hidden.edit());
                  edits.add(hidden.edit());
                }
                edits.forEach(edit -> heldEdits.set(edit.number()));
                edits.removeIf(
                    edit -> edit.kind() == Edit.EditKind.FILLED && edit.values().isEmpty());
                layers
                    .warnings()
                    .add(keptNote(one.level, kept[0], followed.labelCount(), edits.size()));
              });
      summaries.add(reporter.close(one.level.features(), one.proof));
    }
    sink.end();
    return summaries;
  }

  private static String keptNote(Level level, int kept, int all, int edits) {
    return String.format(
        Locale.ROOT,
        "%s%,d of %,d previous labels stayed, and %,d hand %s%s",
        level.scale.zoom() == null ? "" : "zoom " + level.scale.zoom() + ": ",
        kept,
        all,
        edits,
        edits == 1 ? "edit holds" : "edits hold",
        2 * kept < all ? "; labels stay only at the same scale and in the same font and size" : "");
  }
}

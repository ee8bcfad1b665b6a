package org.labelpack.map.job;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.feature.Layers;
import org.labelpack.map.previous.Keeping;
import org.labelpack.map.previous.Previous;
import org.labelpack.map.result.Fates;
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.LabelPatch;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.sweep.Crew;
import org.labelpack.map.sweep.Outcome;
import org.labelpack.map.sweep.Selection;
import org.labelpack.map.sweep.SiteSource;
import org.labelpack.map.sweep.Sweep;
import org.labelpack.solve.SolveOptions;

/**
 * Solves levels from the widest view to the closest, and keeps them stable by {@link Steadying}.
 */
final class LevelStack {
  private final SolveOptions options;
  private final Crew crew;
  private final boolean isStable;
  private final double moveCost;
  private final List<Solved> solved = new ArrayList<>();
  private @Nullable Steadying last;

  /** The numbers of the edits that hold, once the levels have been reported. */
  final BitSet heldEdits = new BitSet();

  private record Solved(Level level, Selection<Label> selection, Proof proof) {}

  LevelStack(MapView view, SolveOptions options, Crew crew) {
    int levels = Math.max(1, view.zoomLevels().size());
    this.options = options.withTimeLimit(options.timeLimitSeconds() / levels);
    this.crew = crew;
    moveCost = view.moveCost();
    isStable = PlaceJob.isStable(view, options);
  }

  void solve(Level level, SiteSource<Label> source) {
    Steadying wider = last;
    double bonus = moveCost * level.medianWeight();
    SiteSource<Label> steady =
        wider == null ? source : source.changed(patch -> wider.steady(patch, bonus));
    boolean isUpdate = level.followed().isPresent();
    Sweep.Result<Label> result =
        Sweep.solve(
            isUpdate ? steady.changed(patch -> new Keeping(patch, level.history())) : steady,
            options,
            crew);
    Selection<Label> selection = result.selection().on(source);
    // An update searches on weights of its own, whose gains say nothing about the map's.
    Proof proof = isUpdate ? result.proof().withoutCredit() : result.proof();
    if (isStable) {
      Steadying own = new Steadying();
      selection.forEachLabel(crew, own::add);
      proof = proof.withBound(proof.upperBound());
      last = own;
    }
    solved.add(new Solved(level, selection, proof));
  }

  /** Hands each level to the sink. */
  List<LevelSummary> report(Layers layers, LabelSink sink) {
    List<LevelSummary> summaries = new ArrayList<>();
    for (Solved one : solved) {
      Fates fates = new Fates(layers, one.level.scale, one.level.frame(), sink);
      int[] kept = {0};
      Set<Edit> edits = new HashSet<>();
      one.selection.forEachBlock(
          crew,
          (patch, outcomes) -> {
            ((LabelPatch) patch).failures().forEach(fates::add);
            for (Outcome<Label> outcome : outcomes) {
              fates.add(outcome);
              Label label = outcome.choice().payload();
              kept[0] += outcome.isPlaced() && label.isStored() ? 1 : 0;
              if (outcome.isPlaced()
                  && label.edit() != null
                  && !label.placement().text().isEmpty()) {
                edits.add(label.edit());
              }
            }
          });
      one.level
          .followed()
          .ifPresent(
              followed -> {
                for (Previous.Owned hidden : followed.hidden()) {
                  sink.hidden(one.level.scale, hidden.subject(), hidden.edit());
                  edits.add(hidden.edit());
                }
                edits.forEach(edit -> heldEdits.set(edit.number()));
                edits.removeIf(edit -> edit.kind() == Edit.Kind.FILLED && edit.values().isEmpty());
                layers
                    .warnings()
                    .add(keptNote(one.level, kept[0], followed.labelCount(), edits.size()));
              });
      summaries.add(fates.close(one.level.subjects(), one.proof));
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

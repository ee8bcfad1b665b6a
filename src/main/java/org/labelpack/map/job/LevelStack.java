package org.labelpack.map.job;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.previous.Earlier;
import org.labelpack.map.previous.Keeping;
import org.labelpack.map.result.Fates;
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.site.Label;
import org.labelpack.map.site.LabelPatch;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.subject.Layers;
import org.labelpack.map.sweep.Crew;
import org.labelpack.map.sweep.Outcome;
import org.labelpack.map.sweep.Selection;
import org.labelpack.map.sweep.SiteSource;
import org.labelpack.map.sweep.Sweep;
import org.labelpack.solve.SolveOptions;

/**
 * Solves levels from the widest view to the closest, and keeps them stable by {@link Steadying}. In
 * the rare case that a feature still finds no room on a closer level, it loses its label on the
 * wider ones too, so that no label ever vanishes on zooming in.
 */
final class LevelStack {
  private final SolveOptions options;
  private final Crew crew;
  private final boolean isStable;
  private final double moveCost;
  private final List<Solved> solved = new ArrayList<>();
  private @Nullable Steadying last;

  /** The last are the numbers of the subjects that want a label here and have none. */
  private record Solved(Level level, Selection<Label> selection, Proof proof, BitSet lost) {}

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
    Sweep.Result<Label> result =
        Sweep.solve(
            level
                .earlier()
                .map(earlier -> steady.changed(patch -> new Keeping(patch, earlier)))
                .orElse(steady),
            options,
            crew);
    Selection<Label> selection = result.selection().on(source);
    Proof proof = result.proof();
    BitSet lost = new BitSet();
    if (isStable) {
      Steadying own = new Steadying();
      selection.forEachLabel(crew, own::add);
      lost.or(level.wanting);
      lost.andNot(own.labelled());
      proof = proof.withBound(proof.upperBound());
      last = own;
    }
    solved.add(new Solved(level, selection, proof, lost));
  }

  /** Hands each level to the sink. */
  List<LevelSummary> report(Layers layers, LabelSink sink) {
    List<LevelSummary> summaries = new ArrayList<>();
    for (int i = 0; i < solved.size(); i++) {
      BitSet vanishing = new BitSet();
      solved.subList(i + 1, solved.size()).forEach(closer -> vanishing.or(closer.lost));
      Solved one = solved.get(i);
      Fates fates = new Fates(layers, one.level.scale, one.level.frame(), sink);
      Earlier earlier = one.level.earlier().orElse(null);
      int[] kept = {0};
      one.selection.forEachBlock(
          crew,
          (patch, outcomes) -> {
            ((LabelPatch) patch).failures().forEach(fates::add);
            for (Outcome<Label> outcome : outcomes) {
              Outcome<Label> fate = unlessVanishing(outcome, vanishing);
              fates.add(fate);
              kept[0] +=
                  earlier != null && fate.isPlaced() && earlier.had(fate.choice().payload())
                      ? 1
                      : 0;
            }
          });
      one.level.edits().stream()
          .filter(owned -> owned.edit().hides())
          .forEach(owned -> sink.hidden(one.level.scale, owned.subject(), owned.edit()));
      if (earlier != null) {
        layers.warnings().add(keptNote(one.level, kept[0], earlier.labelCount()));
      }
      summaries.add(fates.close(one.level.subjects(), one.proof));
    }
    return summaries;
  }

  private static String keptNote(Level level, int kept, int all) {
    return String.format(
        Locale.ROOT,
        "%s%,d of %,d previous labels stayed, and %,d hand edits hold%s",
        level.scale.zoom() == null ? "" : "zoom " + level.scale.zoom() + ": ",
        kept,
        all,
        level.edits().size(),
        2 * kept <= all
            ? "; labels stay only at the same scale and with the same rules, so give --zoom or"
                + " --scale"
            : "");
  }

  private static Outcome<Label> unlessVanishing(Outcome<Label> outcome, BitSet vanishing) {
    return outcome.isPlaced()
            && outcome.choice().payload().subjects().stream()
                .anyMatch(subject -> vanishing.get(subject.number()))
        ? outcome.leftOut()
        : outcome;
  }
}

package org.labelpack.map.slot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.Fallback;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.candidate.StraightCandidate;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;
import org.locationtech.jts.geom.Envelope;

/** Turns a draft's candidates into choices, unless the frame or the surroundings forbid them. */
final class CandidateFilter {
  /** A point with no more free positions than this is hemmed in. */
  private static final int FEW = 4;

  private static final int MAX_LEADERS = 12;

  /** A name that hides dots is worth this share, and a little less for each of them. */
  private static final double HIDING_VALUE = 0.8;

  private static final double LOSS_PER_DOT = 0.01;

  final List<LabelSlot.Choice<Label>> choices = new ArrayList<>();

  /** Why there is no choice, should there be none. */
  UnplacedReason reason;

  private final LevelContext context;
  private final Surroundings surroundings;
  private final SlotCandidates draft;
  private final LabelFeature feature;

  CandidateFilter(LevelContext context, Surroundings surroundings, SlotCandidates draft) {
    this.context = context;
    this.surroundings = surroundings;
    this.draft = draft;
    feature = draft.features().get(0);
    reason = draft.ifEmpty();
    List<LabelSlot.Choice<Label>> crowded = new ArrayList<>();
    for (Candidate candidate : draft.candidates()) {
      choice(candidate, List.of()).ifPresent(one -> (isFree(one) ? choices : crowded).add(one));
    }
    if (feature.geometry().getDimension() == 0 && choices.size() <= FEW && !draft.isPinned()) {
      crowded.removeIf(choice -> surroundings.crowdsPeer(feature, choice));
      if (!crowded.isEmpty()) {
        makeRoom(crowded);
      }
    }
    keepStored();
    if (!draft.isPinned()) {
      mindBorder();
    }
  }

  /** Marks the choices at which a label stood before, and adds those that today's rules lack. */
  private void keepStored() {
    choices.replaceAll(
        choice ->
            context.history().had(choice.payload().candidate())
                ? Legibility.stored(context, choice)
                : choice);
    for (Candidate candidate : draft.isPinned() ? List.<Candidate>of() : draft.stored()) {
      long key = PreviousLabels.key(candidate);
      if (choices.stream()
          .noneMatch(
              choice ->
                  choice.payload().isStored()
                      && PreviousLabels.key(choice.payload().candidate()) == key)) {
        choice(candidate, List.of())
            .map(choice -> Legibility.stored(context, choice))
            .filter(this::isFree)
            .ifPresent(choices::add);
      }
    }
  }

  /**
   * On a map that repeats, a label keeps to its side of the border if it can. One that must cross
   * it takes its room on the other side too.
   */
  private void mindBorder() {
    if (choices.stream().anyMatch(choice -> shift(choice) == 0)) {
      choices.removeIf(choice -> shift(choice) != 0);
    } else {
      choices.replaceAll(choice -> choice.withCopy(shift(choice)));
    }
  }

  private double shift(LabelSlot.Choice<Label> choice) {
    return context.shiftAcrossBorder(choice.payload().candidate().extent());
  }

  /** For a point that the dots of lesser ones hem in. They give way, or else it takes a leader. */
  private void makeRoom(List<LabelSlot.Choice<Label>> crowded) {
    int free = choices.size();
    for (LabelSlot.Choice<Label> choice : crowded) {
      if (choice.payload().candidate() instanceof StraightCandidate label
          && label.leader().isEmpty()) {
        surroundings
            .hiddenBy(feature, choice)
            .flatMap(
                dots ->
                    choice(
                        label.with(Fallback.HIDING_DOTS, HIDING_VALUE - LOSS_PER_DOT * dots.size()),
                        dots))
            .ifPresent(choices::add);
      }
    }
    LabelStyle layer = context.layer(feature);
    if (choices.size() == free && layer.leadsPoints() && !feature.text().isEmpty()) {
      PointCandidates.leaders(
              draft.anchor(),
              context.variants(feature).get(0),
              feature.symbology().symbolSize() / 2)
          .stream()
          .flatMap(leader -> choice(leader, List.of()).stream())
          .filter(this::isFree)
          .limit(MAX_LEADERS)
          .forEach(choices::add);
    }
    if (choices.isEmpty() && layer.symbol().avoided() == LabelStyle.AvoidedDots.ALL) {
      context
          .warnings()
          .add(
              "layer %s: some names find no room among the dots of lesser features; with --symbols ranked those dots give way"
                  .formatted(layer.name()));
    }
  }

  private Optional<LabelSlot.Choice<Label>> choice(Candidate candidate, List<Integer> hidden) {
    Envelope frame = context.frame();
    Box icon = null;
    if (feature.placesIcon(context.layer(feature))
        && !candidate.variant().fallbacks().contains(Fallback.WITHOUT_ICON)) {
      double radius = feature.symbology().symbolSize() / 2;
      icon = Shapes.around(draft.anchor().x, draft.anchor().y, radius, radius);
    }
    if (frame != null
        && !draft.isEdited()
        && !frame.covers(
            Shapes.envelope(icon == null ? candidate.extent() : icon.union(candidate.extent())))) {
      return Optional.empty();
    }
    double share = draft.isPinned() ? 1 : surroundings.keptShare(feature, candidate);
    double weight = draft.worth() * candidate.value() * share;
    if (!Problem.isValidWeight(weight)) {
      reason = share == 0 ? UnplacedReason.OBSTACLE : UnplacedReason.NO_WEIGHT;
      return Optional.empty();
    }
    Label label =
        new Label(
            draft.features(), candidate, weight, draft.isLead(), hidden, icon, draft.edit(), false);
    return Optional.of(Legibility.choice(context, label, draft.anchor()));
  }

  private boolean isFree(LabelSlot.Choice<Label> choice) {
    boolean isFree = draft.isPinned() || !surroundings.crowdsDot(feature, choice);
    reason = isFree ? reason : UnplacedReason.OBSTACLE;
    return isFree;
  }
}

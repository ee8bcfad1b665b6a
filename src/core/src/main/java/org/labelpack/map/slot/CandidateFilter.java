package org.labelpack.map.slot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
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

/**
 * Turns a slot's candidates into weighted choices. It drops those that leave the frame, touch a
 * forbidden obstacle or come too near to a fixed dot.
 */
final class CandidateFilter {
  /** A point with no more free positions than this also tries to hide dots, or to take a leader. */
  private static final int FEW_POSITIONS = 4;

  private static final int MAX_LEADERS = 12;

  /** A name that hides dots is worth this share, and a little less for each of them. */
  private static final double HIDING_VALUE = 0.8;

  private static final double LOSS_PER_DOT = 0.01;

  final List<LabelSlot.Choice<Label>> choices = new ArrayList<>();

  /** The reason to report if no choice is left. */
  UnplacedReason reason;

  private final LevelContext context;
  private final Surroundings surroundings;
  private final SlotCandidates slot;
  private final LabelFeature feature;

  CandidateFilter(LevelContext context, Surroundings surroundings, SlotCandidates slot) {
    this.context = context;
    this.surroundings = surroundings;
    this.slot = slot;
    feature = slot.features().get(0);
    reason = slot.ifEmpty();
    List<LabelSlot.Choice<Label>> crowded = new ArrayList<>();
    for (Candidate candidate : slot.candidates()) {
      choice(candidate, List.of()).ifPresent(one -> (isFree(one) ? choices : crowded).add(one));
    }
    if (feature.geometry().getDimension() == 0
        && choices.size() <= FEW_POSITIONS
        && !slot.isPinned()) {
      crowded.removeIf(choice -> surroundings.crowdsPeer(feature, choice));
      if (!crowded.isEmpty()) {
        addHidingOrLeaders(crowded);
      }
    }
    keepStored();
    if (!slot.isPinned()) {
      avoidAntimeridian();
    }
  }

  /**
   * Marks the choices at which a previous label stood, and adds such places if the rules no longer
   * offer them.
   */
  private void keepStored() {
    Predicate<Label> stood = label -> context.previous().had(label.candidate());
    choices.replaceAll(one -> stood.test(one.payload()) ? Legibility.stored(context, one) : one);
    for (Candidate candidate : slot.isPinned() ? List.<Candidate>of() : slot.stored()) {
      long key = PreviousLabels.key(candidate);
      Stream<Label> stored =
          choices.stream().map(LabelSlot.Choice::payload).filter(Label::isStored);
      if (stored.noneMatch(label -> PreviousLabels.key(label.candidate()) == key)) {
        choice(candidate, List.of())
            .map(choice -> Legibility.stored(context, choice))
            .filter(this::isFree)
            .ifPresent(choices::add);
      }
    }
  }

  /**
   * On a map that repeats, a label keeps to its side of the antimeridian if it can. One that must
   * cross it takes its room on the other side too.
   */
  private void avoidAntimeridian() {
    if (choices.stream().anyMatch(choice -> shift(choice) == 0)) {
      choices.removeIf(choice -> shift(choice) != 0);
    } else {
      choices.replaceAll(choice -> choice.withCopy(shift(choice)));
    }
  }

  private double shift(LabelSlot.Choice<Label> choice) {
    return context.shiftAcrossAntimeridian(choice.payload().candidate().extent());
  }

  /**
   * For a point that the dots of less important points surround. Its label may hide those dots, and
   * if that is not allowed, it may take a leader.
   */
  private void addHidingOrLeaders(List<LabelSlot.Choice<Label>> crowded) {
    int free = choices.size();
    for (LabelSlot.Choice<Label> choice : crowded) {
      if (choice.payload().candidate() instanceof StraightCandidate label
          && label.leader().isEmpty()) {
        Optional<List<Integer>> dots = surroundings.hiddenBy(feature, choice);
        if (dots.isPresent()) {
          double share = HIDING_VALUE - LOSS_PER_DOT * dots.get().size();
          choice(label.with(Fallback.HIDING_DOTS, share), dots.get()).ifPresent(choices::add);
        }
      }
    }
    LabelStyle style = context.style(feature);
    if (choices.size() == free && style.leadsPoints() && !feature.text().isEmpty()) {
      double radius = feature.symbology().symbolSize() / 2;
      PointCandidates.leaders(slot.anchor(), context.textVariants(feature).get(0), radius).stream()
          .flatMap(leader -> choice(leader, List.of()).stream())
          .filter(this::isFree)
          .limit(MAX_LEADERS)
          .forEach(choices::add);
    }
    if (choices.isEmpty() && style.symbol().avoided() == LabelStyle.AvoidedDots.ALL) {
      context.warn(
          "layer %s: some names find no room among the dots of lesser features; with --symbols ranked those dots give way"
              .formatted(style.name()));
    }
  }

  private Optional<LabelSlot.Choice<Label>> choice(Candidate candidate, List<Integer> hidden) {
    Envelope frame = context.frame();
    Box icon = null;
    if (feature.placesIcon(context.style(feature))
        && !candidate.variant().fallbacks().contains(Fallback.WITHOUT_ICON)) {
      double radius = feature.symbology().symbolSize() / 2;
      icon = Shapes.around(slot.anchor().x, slot.anchor().y, radius, radius);
    }
    if (frame != null
        && !slot.isEdited()
        && !frame.covers(
            Shapes.envelope(icon == null ? candidate.extent() : icon.union(candidate.extent())))) {
      return Optional.empty();
    }
    double share = slot.isPinned() ? 1 : surroundings.keptShare(feature, candidate);
    double weight = slot.fullWeight() * candidate.value() * share;
    if (!Problem.isValidWeight(weight)) {
      reason = share == 0 ? UnplacedReason.OBSTACLE : UnplacedReason.NO_WEIGHT;
      return Optional.empty();
    }
    Label label =
        new Label(
            slot.features(), candidate, weight, slot.isLead(), hidden, icon, slot.edit(), false);
    return Optional.of(Legibility.choice(context, label, slot.anchor()));
  }

  private boolean isFree(LabelSlot.Choice<Label> choice) {
    boolean isFree = slot.isPinned() || !surroundings.crowdsDot(feature, choice);
    reason = isFree ? reason : UnplacedReason.OBSTACLE;
    return isFree;
  }
}

package org.labelpack.map.slot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.labelpack.candidate.Fallback;
import org.labelpack.candidate.Placement;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.candidate.Straight;
import org.labelpack.map.cells.Site;
import org.labelpack.map.feature.LayerSettings;
import org.labelpack.map.feature.Reason;
import org.labelpack.map.feature.Subject;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;
import org.locationtech.jts.geom.Envelope;

/** Turns a draft's placements into choices, unless the frame or the surroundings forbid them. */
final class Sieve {
  /** A point with no more free positions than this is hemmed in. */
  private static final int FEW = 4;

  private static final int MAX_LEADERS = 12;

  /** A name that hides dots is worth this share, and a little less for each of them. */
  private static final double HIDING_VALUE = 0.8;

  private static final double LOSS_PER_DOT = 0.01;

  final List<Site.Choice<Label>> choices = new ArrayList<>();

  /** Why there is no choice, should there be none. */
  Reason reason;

  private final Sheet sheet;
  private final Surroundings surroundings;
  private final Draft draft;
  private final Subject subject;

  Sieve(Sheet sheet, Surroundings surroundings, Draft draft) {
    this.sheet = sheet;
    this.surroundings = surroundings;
    this.draft = draft;
    subject = draft.subjects().get(0);
    reason = draft.ifEmpty();
    List<Site.Choice<Label>> crowded = new ArrayList<>();
    for (Placement placement : draft.placements()) {
      choice(placement, List.of()).ifPresent(one -> (isFree(one) ? choices : crowded).add(one));
    }
    if (subject.geometry().getDimension() == 0 && choices.size() <= FEW && !draft.isPinned()) {
      crowded.removeIf(choice -> surroundings.crowdsPeer(subject, choice));
      if (!crowded.isEmpty()) {
        makeRoom(crowded);
      }
    }
    keepStored();
    if (!draft.isPinned()) {
      mindSeam();
    }
  }

  /** Marks the choices at which a label stood before, and adds those that today's rules lack. */
  private void keepStored() {
    choices.replaceAll(
        choice ->
            sheet.history().had(choice.payload().placement())
                ? Legibility.stored(sheet, choice)
                : choice);
    for (Placement placement : draft.isPinned() ? List.<Placement>of() : draft.stored()) {
      long key = History.key(placement);
      if (choices.stream()
          .noneMatch(
              choice ->
                  choice.payload().isStored()
                      && History.key(choice.payload().placement()) == key)) {
        choice(placement, List.of())
            .map(choice -> Legibility.stored(sheet, choice))
            .filter(this::isFree)
            .ifPresent(choices::add);
      }
    }
  }

  /**
   * On a map that repeats, a label keeps to its side of the seam if it can. One that must cross it
   * takes its room on the other side too.
   */
  private void mindSeam() {
    if (choices.stream().anyMatch(choice -> shift(choice) == 0)) {
      choices.removeIf(choice -> shift(choice) != 0);
    } else {
      choices.replaceAll(choice -> choice.withCopy(shift(choice)));
    }
  }

  private double shift(Site.Choice<Label> choice) {
    return sheet.shiftAcrossSeam(choice.payload().placement().extent());
  }

  /** For a point that the dots of lesser ones hem in. They give way, or else it takes a leader. */
  private void makeRoom(List<Site.Choice<Label>> crowded) {
    int free = choices.size();
    for (Site.Choice<Label> choice : crowded) {
      if (choice.payload().placement() instanceof Straight label && label.leader().isEmpty()) {
        surroundings
            .hiddenBy(subject, choice)
            .flatMap(
                dots ->
                    choice(
                        label.with(Fallback.HIDING_DOTS, HIDING_VALUE - LOSS_PER_DOT * dots.size()),
                        dots))
            .ifPresent(choices::add);
      }
    }
    LayerSettings layer = sheet.layer(subject);
    if (choices.size() == free && layer.leadsPoints() && !subject.text().isEmpty()) {
      PointCandidates.leaders(
              draft.anchor(), sheet.variants(subject).get(0), subject.details().symbolSize() / 2)
          .stream()
          .flatMap(leader -> choice(leader, List.of()).stream())
          .filter(this::isFree)
          .limit(MAX_LEADERS)
          .forEach(choices::add);
    }
    if (choices.isEmpty() && layer.symbols == LayerSettings.Symbols.ALL) {
      sheet
          .warnings()
          .add(
              "layer %s: some names find no room among the dots of lesser features; with --symbols ranked those dots give way"
                  .formatted(layer.name));
    }
  }

  private Optional<Site.Choice<Label>> choice(Placement placement, List<Integer> hidden) {
    Envelope frame = sheet.frame();
    Box icon = null;
    if (sheet.layer(subject).placesIcon(subject)
        && !placement.variant().fallbacks().contains(Fallback.WITHOUT_ICON)) {
      double radius = subject.details().symbolSize() / 2;
      icon = Shapes.around(draft.anchor().x, draft.anchor().y, radius, radius);
    }
    if (frame != null
        && !draft.isEdited()
        && !frame.covers(
            Shapes.envelope(icon == null ? placement.extent() : icon.union(placement.extent())))) {
      return Optional.empty();
    }
    double share = draft.isPinned() ? 1 : surroundings.keptShare(subject, placement);
    double weight = draft.worth() * placement.value() * share;
    if (!Problem.isValidWeight(weight)) {
      reason = share == 0 ? Reason.OBSTACLE : Reason.NO_WEIGHT;
      return Optional.empty();
    }
    Label label =
        new Label(
            draft.subjects(), placement, weight, draft.isLead(), hidden, icon, draft.edit(), false);
    return Optional.of(Legibility.choice(sheet, label, draft.anchor()));
  }

  private boolean isFree(Site.Choice<Label> choice) {
    boolean isFree = draft.isPinned() || !surroundings.crowdsDot(subject, choice);
    reason = isFree ? reason : Reason.OBSTACLE;
    return isFree;
  }
}

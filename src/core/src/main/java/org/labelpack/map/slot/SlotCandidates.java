package org.labelpack.map.slot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Candidate;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.UnplacedReason;
import org.locationtech.jts.geom.Coordinate;

/**
 * A slot with all its candidates, before the {@link CandidateFilter} has checked and weighed them.
 *
 * @param fullWeight the weight of a candidate whose value is 1
 * @param isLead see {@link Label}
 * @param ifEmpty the reason to report if there is no candidate
 * @param edit what a user did to its label
 * @param stored where its labels stood in the previous result
 */
record SlotCandidates(
    List<LabelFeature> features,
    Coordinate anchor,
    List<Candidate> candidates,
    double fullWeight,
    boolean isLead,
    UnplacedReason ifEmpty,
    @Nullable Edit edit,
    List<Candidate> stored) {

  /** A feature's first label is worth its whole weight, and each further one this share. */
  static final double REPEAT_VALUE = 0.4;

  /** The only slot of a feature. */
  static SlotCandidates of(LabelFeature feature, Coordinate anchor, List<Candidate> candidates) {
    UnplacedReason ifEmpty = UnplacedReason.DOES_NOT_FIT;
    return new SlotCandidates(
        List.of(feature), anchor, candidates, feature.weight(), true, ifEmpty, null, List.of());
  }

  /** A further slot of the same features. */
  SlotCandidates repeated() {
    return new SlotCandidates(
        features, anchor, candidates, REPEAT_VALUE * fullWeight, false, ifEmpty, edit, stored);
  }

  /**
   * The slot with what the previous result holds for it.
   *
   * @param isHere whether a label of one of the features, which stood at a point, is this slot's
   */
  SlotCandidates withPrevious(LevelContext context, BiPredicate<LabelFeature, Coordinate> isHere) {
    List<Candidate> old = new ArrayList<>(0);
    List<Edit> edits = new ArrayList<>(0);
    for (LabelFeature feature : features) {
      context.previous().editsOf(feature).stream()
          .filter(one -> isHere.test(feature, one.home()))
          .forEach(edits::add);
      for (StoredLabel label : context.previous().labelsOf(feature)) {
        if (isHere.test(feature, label.home())) {
          double gap =
              AnchoredSlots.pointCandidates(context.style(feature), feature.symbology()).gap();
          label.candidate(feature, context.textVariants(features.get(0)), gap).ifPresent(old::add);
        }
      }
    }
    // A slot has one label, so of several edits the strongest holds, and the others wait.
    Edit change = edits.stream().min(Comparator.comparing(Edit::kind)).orElse(null);
    if (change == null || !change.pins()) {
      return change == null && old.isEmpty()
          ? this
          : new SlotCandidates(
              features, anchor, candidates, fullWeight, isLead, ifEmpty, change, old);
    } else if (change.kind() == Edit.EditKind.HIDDEN) {
      UnplacedReason hidden = UnplacedReason.HIDDEN_BY_HAND;
      return new SlotCandidates(
          features, anchor, List.of(), fullWeight, isLead, hidden, change, List.of());
    }
    List<LabelFeature> restyled =
        features.stream().map(feature -> feature.with(change.appearance())).toList();
    Candidate candidate =
        change.candidate(restyled.get(0), context.textVariants(restyled.get(0)).get(0));
    return new SlotCandidates(
        restyled, anchor, List.of(candidate), fullWeight, isLead, ifEmpty, change, List.of());
  }

  /** Whether a user has fixed the place of its label. */
  boolean isEdited() {
    return edit != null && edit.pins();
  }

  boolean isPinned() {
    return isEdited() || features.get(0).pin() != null;
  }
}

package org.labelpack.map.slot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Placement;
import org.labelpack.map.feature.Reason;
import org.labelpack.map.feature.Subject;
import org.locationtech.jts.geom.Coordinate;

/**
 * A site before obstacles and the frame have had their say.
 *
 * @param worth the weight of a placement whose value is 1
 * @param isLead whether it is the best place for its subjects, as a repeat along a line is not
 * @param ifEmpty why there is no placement, should there be none
 * @param edit what a user did to its label
 * @param stored where its labels stood in the previous result
 */
record Draft(
    List<Subject> subjects,
    Coordinate anchor,
    List<Placement> placements,
    double worth,
    boolean isLead,
    Reason ifEmpty,
    @Nullable Edit edit,
    List<Placement> stored) {

  /** A feature's first label is worth its whole weight, and each further one this share. */
  static final double REPEAT_VALUE = 0.4;

  /** The only site of a subject. */
  static Draft of(Subject subject, Coordinate anchor, List<Placement> placements) {
    return new Draft(
        List.of(subject),
        anchor,
        placements,
        subject.weight(),
        true,
        Reason.DOES_NOT_FIT,
        null,
        List.of());
  }

  /** A further site of the same subjects. */
  Draft repeated() {
    return new Draft(
        subjects, anchor, placements, REPEAT_VALUE * worth, false, ifEmpty, edit, stored);
  }

  /**
   * The site with what the previous result holds for it.
   *
   * @param isHere whether a label of one of the subjects, which stood at a point, is this site's
   */
  Draft following(Sheet sheet, BiPredicate<Subject, Coordinate> isHere) {
    List<Placement> old = new ArrayList<>(0);
    List<Edit> edits = new ArrayList<>(0);
    for (Subject subject : subjects) {
      sheet.history().editsOf(subject).stream()
          .filter(one -> isHere.test(subject, one.home()))
          .forEach(edits::add);
      for (StoredLabel label : sheet.history().labelsOf(subject)) {
        if (isHere.test(subject, label.home())) {
          double gap = sheet.layer(subject).points(subject.details()).gap();
          label.placement(subject, sheet.variants(subjects.get(0)), gap).ifPresent(old::add);
        }
      }
    }
    // A site has one label, so of several edits the strongest holds, and the others wait.
    Edit change = edits.stream().min(Comparator.comparing(Edit::kind)).orElse(null);
    if (change == null || !change.pins()) {
      return change == null && old.isEmpty()
          ? this
          : new Draft(subjects, anchor, placements, worth, isLead, ifEmpty, change, old);
    } else if (change.kind() == Edit.Kind.HIDDEN) {
      return new Draft(
          subjects, anchor, List.of(), worth, isLead, Reason.HIDDEN_BY_HAND, change, List.of());
    }
    List<Subject> restyled = subjects.stream().map(subject -> subject.with(change.look())).toList();
    Placement placement = change.placement(restyled.get(0), sheet.variants(restyled.get(0)).get(0));
    return new Draft(
        restyled, anchor, List.of(placement), worth, isLead, ifEmpty, change, List.of());
  }

  /** Whether a user has fixed the place of its label. */
  boolean isEdited() {
    return edit != null && edit.pins();
  }

  boolean isPinned() {
    return isEdited() || subjects.get(0).pin() != null;
  }
}

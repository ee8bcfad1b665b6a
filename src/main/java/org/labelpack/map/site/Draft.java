package org.labelpack.map.site;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Placement;
import org.labelpack.candidate.Variant;
import org.labelpack.map.subject.Reason;
import org.labelpack.map.subject.Subject;
import org.locationtech.jts.geom.Coordinate;

/**
 * A site before obstacles and the frame have had their say.
 *
 * @param worth the weight of a placement whose value is 1
 * @param isLead whether it is the best place for its subjects, as a repeat along a line is not
 * @param ifEmpty why there is no placement, should there be none
 * @param edit what a user did to its label
 */
record Draft(
    List<Subject> subjects,
    Coordinate anchor,
    List<Placement> placements,
    double worth,
    boolean isLead,
    Reason ifEmpty,
    @Nullable Edit edit) {

  /** A feature's first label is worth its whole weight, and each further one this share. */
  static final double REPEAT_VALUE = 0.4;

  /** The only site of a subject. */
  static Draft of(Subject subject, Coordinate anchor, List<Placement> placements) {
    return new Draft(
        List.of(subject), anchor, placements, subject.weight(), true, Reason.DOES_NOT_FIT, null);
  }

  /** A further site of the same subjects. */
  Draft repeated() {
    return new Draft(subjects, anchor, placements, REPEAT_VALUE * worth, false, ifEmpty, edit);
  }

  /** The site with only the label that a user left. */
  Draft edited(Edit change, Variant usual) {
    return new Draft(
        subjects,
        anchor,
        change.hides() ? List.of() : List.of(change.placement(subjects.get(0), usual)),
        worth,
        isLead,
        change.hides() ? Reason.HIDDEN_BY_HAND : ifEmpty,
        change);
  }

  boolean isPinned() {
    return edit != null || subjects.get(0).pin() != null;
  }
}

package org.labelpack.map.site;

import java.util.List;
import org.labelpack.candidate.Placement;
import org.labelpack.map.subject.Reason;
import org.labelpack.map.subject.Subject;
import org.locationtech.jts.geom.Coordinate;

/**
 * A site before obstacles and the frame have had their say.
 *
 * @param worth the weight of a placement whose value is 1
 * @param isLead whether it is the best place for its subjects, as a repeat along a line is not
 * @param ifEmpty why there is no placement, should there be none
 */
record Draft(
    List<Subject> subjects,
    Coordinate anchor,
    List<Placement> placements,
    double worth,
    boolean isLead,
    Reason ifEmpty) {

  /** The only site of a subject. */
  static Draft of(Subject subject, Coordinate anchor, List<Placement> placements) {
    return new Draft(
        List.of(subject), anchor, placements, subject.weight(), true, Reason.DOES_NOT_FIT);
  }
}

package org.labelpack.map.engine;

import java.util.List;
import org.labelpack.candidate.Placement;
import org.locationtech.jts.geom.Coordinate;

/**
 * A site before obstacles and the frame have had their say.
 *
 * @param worth the weight of a placement whose value is 1
 * @param ifEmpty why there is no placement, should there be none
 */
record Draft(
    List<Subject> subjects,
    Coordinate anchor,
    List<Placement> placements,
    double worth,
    boolean hasDot,
    boolean isLine,
    Reason ifEmpty) {

  static Draft of(Subject subject, Coordinate anchor, List<Placement> placements, boolean hasDot) {
    return new Draft(
        List.of(subject), anchor, placements, subject.weight(), hasDot, false, Reason.DOES_NOT_FIT);
  }
}

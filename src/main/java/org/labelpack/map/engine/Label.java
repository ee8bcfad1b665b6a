package org.labelpack.map.engine;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.labelpack.candidate.Placement;
import org.labelpack.candidate.Shapes;
import org.locationtech.jts.geom.Point;

/**
 * A placement, and the features that it names: one, or the lines that were merged.
 *
 * @param weight what it is worth, after fallbacks and obstacles
 */
public record Label(List<Subject> subjects, Placement placement, double weight) {

  /** The feature that is nearest to the label. */
  public Subject source() {
    if (subjects.size() == 1) {
      return subjects.get(0);
    }
    Point middle = Shapes.FACTORY.createPoint(Shapes.envelope(placement.box()).centre());
    return Collections.min(
        subjects, Comparator.comparingDouble(subject -> subject.geometry().distance(middle)));
  }
}

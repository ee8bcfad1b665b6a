package org.labelpack.map.slot;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Candidate;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Point;

/**
 * A weighted candidate with the features that it names: one feature, or the lines that were merged.
 * The solver carries it with each choice.
 *
 * @param weight what it is worth, after fallbacks and obstacles
 * @param isLead whether it is its features' main label, and not a repeat along a line or on a
 *     further part
 * @param hidden the numbers of the features whose dots give way to it
 * @param icon the room of the icon that comes and goes with it
 * @param edit what a user did to it
 * @param isStored whether it stood just there in the previous result
 */
public record Label(
    List<LabelFeature> features,
    Candidate candidate,
    double weight,
    boolean isLead,
    List<Integer> hidden,
    @Nullable Box icon,
    @Nullable Edit edit,
    boolean isStored)
    implements Serializable {

  boolean isPinned() {
    return (edit != null && edit.pins()) || features.get(0).pin() != null;
  }

  Label asStored() {
    return new Label(features, candidate, weight, isLead, hidden, icon, edit, true);
  }

  /** The most important of the features. */
  LabelFeature mostImportant() {
    LabelFeature best = features.get(0);
    for (LabelFeature feature : features) {
      best = feature.outranks(best.priority(), best.weight()) ? feature : best;
    }
    return best;
  }

  /** The feature that is nearest to the label. */
  public LabelFeature source() {
    if (features.size() == 1) {
      return features.get(0);
    }
    Point middle = Shapes.FACTORY.createPoint(Shapes.envelope(candidate.box()).centre());
    return Collections.min(
        features, Comparator.comparingDouble(feature -> feature.geometry().distance(middle)));
  }
}

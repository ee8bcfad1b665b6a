package org.labelpack.map.previous;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.PreviousLabels;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/**
 * The weights that an update searches on. Every earlier label is worth most where it stood, and a
 * feature that had no label is worth next to nothing. So the solver gains by a change only where
 * there is something new.
 *
 * <p>Weights are squared. A new feature then takes the room of several lighter labels, as it might
 * in a fresh solve that could fill the gaps, and never that of a heavier one.
 */
public record UpdateWeights(PreviousLabels previous) implements UnaryOperator<LabelSlot<Label>> {
  /** The factor on a slot's best weight for a label that stays, and for that of a new feature. */
  private static final double STAYING = 1.5;

  /** The factor for a feature that found no room before, so that it takes only free room. */
  private static final double WAITING = 1e-20;

  @Override
  public LabelSlot<Label> apply(LabelSlot<Label> slot) {
    double best = slot.choices().stream().mapToDouble(LabelSlot.Choice::weight).max().orElseThrow();
    double factor = factor(slot);
    List<LabelSlot.Choice<Label>> choices = new ArrayList<>();
    for (LabelSlot.Choice<Label> choice : slot.choices()) {
      double weight =
          best * (choice.payload().isStored() ? STAYING * best : factor * choice.weight());
      choices.add(choice.withWeight(Math.max(1e-100, Math.min(1e100, weight))));
    }
    return slot.with(choices);
  }

  /** The factor on the weight of a position at which no label stood. */
  private double factor(LabelSlot<Label> slot) {
    if (slot.choices().stream().anyMatch(choice -> choice.payload().isStored())) {
      return 1;
    }
    boolean isWaiting =
        slot.priority() < Double.POSITIVE_INFINITY
            && slot.choices().get(0).payload().features().stream().allMatch(this::wasKnown);
    return isWaiting ? WAITING : STAYING;
  }

  private boolean wasKnown(LabelFeature feature) {
    boolean hasSeveralSlots =
        feature.geometry().getDimension() == 1 || feature.geometry().getNumGeometries() > 1;
    if (hasSeveralSlots && (wasLabelled(feature.text()) || wasLabelled(feature.shortText()))) {
      return true;
    }
    Coordinate point = feature.point().map(Point::getCoordinate).orElse(null);
    return point != null && previous.has(TextKey.unplaced(feature.text(), point, feature.weight()));
  }

  private boolean wasLabelled(String text) {
    return previous.has(TextKey.LABELLED.of(text));
  }
}

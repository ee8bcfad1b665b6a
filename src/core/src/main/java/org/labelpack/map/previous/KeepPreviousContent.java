package org.labelpack.map.previous;

import java.util.List;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.PreviousLabels;
import org.locationtech.jts.geom.Coordinate;

/**
 * A patch in which every earlier label is worth most where it stood, and a feature that had none
 * next to nothing. So the solver gains by a change only where there is something new.
 *
 * <p>Weights are squared. A new feature then takes the room of several lighter labels, as it might
 * in a fresh solve that could fill the gaps, and never that of a heavier one.
 */
public final class KeepPreviousContent extends BlockContent<Label> {
  private static final long serialVersionUID = 1;

  /** Staying is worth so many times a slot's best position, and so is a new feature's label. */
  private static final double STAYING = 1.5;

  /** A feature that found no room before takes only what has come free. */
  private static final double WAITING = 1e-20;

  private final BlockContent<Label> content;
  private final PreviousLabels history;

  public KeepPreviousContent(BlockContent<Label> content, PreviousLabels history) {
    this.content = content;
    this.history = history;
  }

  @Override
  protected List<LabelSlot<Label>> make() {
    return content.slots().stream().map(this::keep).toList();
  }

  @Override
  public BlockContent<Label> withOriginalWeights() {
    return content.withOriginalWeights();
  }

  /** Stands for a text that had a label, so that its other stretches of line are nothing new. */
  static long lineKey(String text) {
    return PreviousLabels.key("\n\n" + text, new Coordinate(0, 0), 0);
  }

  /** A feature without a label is known by its text, its point and its weight. */
  static long unplacedKey(String text, Coordinate point, double weight) {
    return PreviousLabels.key("\n" + text, point, 0) + Float.hashCode((float) weight);
  }

  private LabelSlot<Label> keep(LabelSlot<Label> slot) {
    double best = slot.choices().stream().mapToDouble(LabelSlot.Choice::weight).max().orElseThrow();
    double factor = factor(slot);
    return slot.with(
        slot.choices().stream()
            .map(
                choice -> {
                  double weight =
                      best
                          * (choice.payload().isStored()
                              ? STAYING * best
                              : factor * choice.weight());
                  return choice.withWeight(Math.max(1e-100, Math.min(1e100, weight)));
                })
            .toList());
  }

  /** What a position counts for at which no label stood. */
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
    return (hasSeveralSlots
            && (history.has(lineKey(feature.text())) || history.has(lineKey(feature.shortText()))))
        || feature
            .point()
            .filter(
                point ->
                    history.has(
                        unplacedKey(feature.text(), point.getCoordinate(), feature.weight())))
            .isPresent();
  }
}

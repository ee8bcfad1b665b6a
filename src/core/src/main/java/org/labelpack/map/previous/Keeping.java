package org.labelpack.map.previous;

import java.util.List;
import org.labelpack.map.cells.Patch;
import org.labelpack.map.cells.Site;
import org.labelpack.map.feature.Subject;
import org.labelpack.map.slot.History;
import org.labelpack.map.slot.Label;
import org.locationtech.jts.geom.Coordinate;

/**
 * A patch in which every earlier label is worth most where it stood, and a feature that had none
 * next to nothing. So the solver gains by a change only where there is something new.
 *
 * <p>Weights are squared. A new feature then takes the room of several lighter labels, as it might
 * in a fresh solve that could fill the gaps, and never that of a heavier one.
 */
public final class Keeping extends Patch<Label> {
  private static final long serialVersionUID = 1;

  /** Staying is worth so many times a site's best position, and so is a new feature's label. */
  private static final double STAYING = 1.5;

  /** A feature that found no room before takes only what has come free. */
  private static final double WAITING = 1e-20;

  private final Patch<Label> patch;
  private final History history;

  public Keeping(Patch<Label> patch, History history) {
    this.patch = patch;
    this.history = history;
  }

  @Override
  protected List<Site<Label>> make() {
    return patch.sites().stream().map(this::keep).toList();
  }

  @Override
  public Patch<Label> unsteered() {
    return patch.unsteered();
  }

  /** Stands for a text that had a label, so that its other stretches of line are nothing new. */
  static long lineKey(String text) {
    return History.key("\n\n" + text, new Coordinate(0, 0), 0);
  }

  /** A feature without a label is known by its text, its point and its weight. */
  static long unplacedKey(String text, Coordinate point, double weight) {
    return History.key("\n" + text, point, 0) + Float.hashCode((float) weight);
  }

  private Site<Label> keep(Site<Label> site) {
    double best = site.choices().stream().mapToDouble(Site.Choice::weight).max().orElseThrow();
    double factor = factor(site);
    return site.with(
        site.choices().stream()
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
  private double factor(Site<Label> site) {
    if (site.choices().stream().anyMatch(choice -> choice.payload().isStored())) {
      return 1;
    }
    boolean isWaiting =
        site.priority() < Double.POSITIVE_INFINITY
            && site.choices().get(0).payload().subjects().stream().allMatch(this::wasKnown);
    return isWaiting ? WAITING : STAYING;
  }

  private boolean wasKnown(Subject subject) {
    boolean hasSeveralSites =
        subject.geometry().getDimension() == 1 || subject.geometry().getNumGeometries() > 1;
    return (hasSeveralSites
            && (history.has(lineKey(subject.text())) || history.has(lineKey(subject.shortText()))))
        || subject
            .point()
            .filter(
                point ->
                    history.has(
                        unplacedKey(subject.text(), point.getCoordinate(), subject.weight())))
            .isPresent();
  }
}

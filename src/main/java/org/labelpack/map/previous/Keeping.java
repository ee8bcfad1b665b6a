package org.labelpack.map.previous;

import java.util.ArrayList;
import java.util.List;
import org.labelpack.map.cells.Patch;
import org.labelpack.map.cells.Site;
import org.labelpack.map.site.Label;
import org.labelpack.map.subject.Subject;
import org.locationtech.jts.geom.Coordinate;

/**
 * A patch in which every earlier label is worth most where it stood, and a feature that had none
 * next to nothing. So the solver gains by a change only where there is something new.
 */
public final class Keeping extends Patch<Label> {
  private static final long serialVersionUID = 1;

  /** Staying is worth so many times a site's best position. */
  private static final double STAYING = 1.5;

  /** A feature that found no room before takes only what has come free. */
  private static final double WAITING = 1e-6;

  private final Patch<Label> patch;
  private final transient Earlier earlier;

  public Keeping(Patch<Label> patch, Earlier earlier) {
    this.patch = patch;
    this.earlier = earlier;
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
    return Earlier.key("\n\n" + text, new Coordinate(0, 0), 0);
  }

  private Site<Label> keep(Site<Label> site) {
    List<Site.Choice<Label>> choices = new ArrayList<>(site.choices());
    double best = choices.stream().mapToDouble(Site.Choice::weight).max().orElseThrow();
    for (int i = 0; i < choices.size(); i++) {
      if (earlier.had(choices.get(i).payload())) {
        choices.set(i, choices.get(i).withWeight(Math.min(1e100, STAYING * best)));
        return site.with(choices);
      }
    }
    if (site.priority() < Double.POSITIVE_INFINITY
        && choices.get(0).payload().subjects().stream().allMatch(this::wasKnown)) {
      choices.replaceAll(choice -> choice.withWeight(Math.max(1e-100, WAITING * choice.weight())));
    }
    return site.with(choices);
  }

  private boolean wasKnown(Subject subject) {
    boolean hasSeveralSites =
        subject.geometry().getDimension() == 1 || subject.geometry().getNumGeometries() > 1;
    return (hasSeveralSites
            && (earlier.has(lineKey(subject.text())) || earlier.has(lineKey(subject.shortText()))))
        || subject
            .point()
            .filter(
                point ->
                    earlier.has(
                        Earlier.unplacedKey(
                            subject.text(), point.getCoordinate(), subject.weight())))
            .isPresent();
  }
}

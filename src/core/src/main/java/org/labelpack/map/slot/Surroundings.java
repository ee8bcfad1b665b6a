package org.labelpack.map.slot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Dots;
import org.labelpack.candidate.Neighbours;
import org.labelpack.candidate.Obstacles;
import org.labelpack.candidate.OtherLines;
import org.labelpack.candidate.Placement;
import org.labelpack.map.cells.Site;
import org.labelpack.map.feature.LayerSettings;
import org.labelpack.map.feature.Subject;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;

/** What the labels of one region have to mind, whichever others are chosen. Not thread-safe. */
final class Surroundings {
  /** A feature of equal priority is clearly lesser if it weighs less by this factor. */
  private static final double LESSER = 1.5;

  private static final int MAX_HIDDEN = 24;

  private final Sheet sheet;
  private final Envelope view;
  private final List<Subject> subjects;
  private final Obstacles obstacles = new Obstacles();
  private final Dots dots = new Dots();
  private final Map<List<Object>, Neighbours.Neighbour> areas = new HashMap<>();
  private @Nullable Neighbours neighbours;
  private @Nullable OtherLines lines;

  Surroundings(Sheet sheet, Envelope view, List<Subject> subjects) {
    this.sheet = sheet;
    this.view = view;
    this.subjects = subjects;
    for (Subject subject : subjects) {
      double cost = sheet.layer(subject).obstacleCost;
      if (cost > 0) {
        obstacles.add(
            new Obstacles.Owner(subject.layer(), subject.number(), subject.text(), cost),
            subject.geometry(),
            sheet.thickness(subject),
            view);
      }
      if (sheet.hasFixedDots(subject)) {
        addDots(subject);
      }
    }
  }

  /** The share of its weight that the obstacles leave a placement. */
  double keptShare(Subject subject, Placement placement) {
    return obstacles.share(
        placement,
        owner ->
            owner.layer() == subject.layer()
                && (owner.feature() == subject.number()
                    || (sheet.isLine(subject) && owner.text().equals(subject.text()))));
  }

  /** Whether a choice is too near to the fixed dot of another feature. */
  boolean crowdsDot(Subject subject, Site.Choice<Label> choice) {
    return crowds(subject, choice, dot -> true);
  }

  /** Whether one such feature is not clearly lesser. */
  boolean crowdsPeer(Subject subject, Site.Choice<Label> choice) {
    return crowds(subject, choice, dot -> !isLesser(dot, subject));
  }

  /** The numbers of the features whose dots a choice crowds, if all of them give way to it. */
  Optional<List<Integer>> hiddenBy(Subject subject, Site.Choice<Label> choice) {
    Set<Integer> hidden = new TreeSet<>();
    boolean isRefused =
        crowds(
            subject,
            choice,
            dot ->
                !dot.givesWay()
                    || !isLesser(dot, subject)
                    || (hidden.add(dot.feature()) && hidden.size() > MAX_HIDDEN));
    return isRefused ? Optional.empty() : Optional.of(List.copyOf(hidden));
  }

  /** Whether a dot is drawn as one with the subject's own, and is not under the label. */
  private boolean isTwin(Dots.Disc dot, Subject subject, Placement placement) {
    return subject.geometry() instanceof Point own
        && Math.hypot(dot.x() - own.getX(), dot.y() - own.getY())
            < Math.min(dot.radius(), Legibility.radius(sheet, subject))
        && placement.box().distance(dot.x(), dot.y()) >= dot.radius();
  }

  private static boolean isLesser(Dots.Owner dot, Subject subject) {
    return subject.outranks(dot.priority(), LESSER * dot.weight());
  }

  /** An area, which is worked out once however many labels look at it. */
  Neighbours.Neighbour area(Subject subject) {
    return areas.computeIfAbsent(
        List.of(subject.number(), subject.geometry().getEnvelopeInternal()),
        key ->
            new Neighbours.Neighbour(
                subject.number(),
                subject.layer(),
                () -> sheet.area(subject),
                () ->
                    sheet.wantsLabel(subject) && sheet.isArea(subject)
                        ? Optional.of(sheet.variants(subject).get(0))
                        : Optional.empty()));
  }

  /** The areas that a layer's names must not seem to belong to. */
  Neighbours neighbours(LayerSettings layer) {
    if (!layer.isClear) {
      return new Neighbours();
    } else if (neighbours == null) {
      neighbours = new Neighbours();
      for (Subject subject : neighbours(2).sorted(Subject.CANONICAL).toList()) {
        neighbours.add(area(subject), subject.geometry().getEnvelopeInternal());
      }
    }
    return neighbours;
  }

  /** The lines likewise. */
  OtherLines lines(LayerSettings layer) {
    if (!layer.isClear) {
      return new OtherLines();
    } else if (lines == null) {
      lines = new OtherLines();
      for (Subject subject : neighbours(1).toList()) {
        lines.add(subject.text(), subject.geometry(), view);
      }
    }
    return lines;
  }

  private Stream<Subject> neighbours(int dimension) {
    return subjects.stream()
        .filter(subject -> subject.geometry().getDimension() == dimension)
        .filter(sheet::isNeighbour);
  }

  private boolean crowds(Subject subject, Site.Choice<Label> choice, Predicate<Dots.Owner> test) {
    if (dots.isEmpty()) {
      return false;
    }
    Placement placement = choice.payload().placement();
    double radius = Legibility.radius(sheet, subject);
    Predicate<Dots.Disc> counts =
        disc ->
            !isTwin(disc, subject, placement)
                && dots.anyOwner(disc, dot -> dot.feature() != subject.number() && test.test(dot));
    Box icon = choice.payload().icon();
    List<Outline> text =
        placement.isLevel() ? List.of(Outline.of(choice.box())) : choice.outlines();
    return text.stream()
            .anyMatch(part -> dots.areCrowdedBy(part, choice.clearance(), radius, counts))
        || (icon != null && dots.areCrowdedBy(Outline.of(icon), 0, radius, counts))
        || placement.leader().filter(line -> dots.areCrossedBy(line, counts)).isPresent();
  }

  private void addDots(Subject subject) {
    boolean isNamed = sheet.wantsLabel(subject);
    LayerSettings layer = sheet.layer(subject);
    boolean givesWay =
        layer.symbols == LayerSettings.Symbols.RANKED
            && layer.isLabelled
            && subject.pin() == null
            && subject.geometry().getNumPoints() == 1;
    for (Point point : Shapes.parts(subject.geometry(), Point.class)) {
      dots.add(
          new Dots.Disc(point.getX(), point.getY(), sheet.thickness(subject) / 2),
          new Dots.Owner(
              subject.number(),
              isNamed ? subject.priority() : Double.NEGATIVE_INFINITY,
              subject.weight(),
              givesWay));
    }
  }
}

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
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.DotIndex;
import org.labelpack.candidate.LineIndex;
import org.labelpack.candidate.NeighbourAreas;
import org.labelpack.candidate.Obstacles;
import org.labelpack.candidate.Obstacles.ObstacleOwner;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;

/**
 * What the labels of one region must avoid, whichever other labels are chosen: obstacles, fixed
 * dots, and the areas and lines that a label could be taken for. Not thread-safe.
 */
final class Surroundings {
  /** A feature of equal priority is clearly lesser if it weighs less by this factor. */
  private static final double LESSER_FACTOR = 1.5;

  private static final int MAX_HIDDEN = 24;

  private final LevelContext context;
  private final Envelope view;
  private final List<LabelFeature> features;
  private final Obstacles obstacles = new Obstacles();
  private final DotIndex dots = new DotIndex();
  private final Map<List<Object>, NeighbourAreas.Neighbour> areas = new HashMap<>();
  private @Nullable NeighbourAreas neighbours;
  private @Nullable LineIndex lines;

  Surroundings(LevelContext context, Envelope view, List<LabelFeature> features) {
    this.context = context;
    this.view = view;
    this.features = features;
    for (LabelFeature feature : features) {
      double cost = context.style(feature).obstacleCost();
      if (cost > 0) {
        ObstacleOwner owner =
            new ObstacleOwner(feature.labelClass(), feature.number(), feature.text(), cost);
        obstacles.add(owner, feature.geometry(), context.thickness(feature), view);
      }
      if (context.hasFixedDots(feature)) {
        addDots(feature);
      }
    }
  }

  /** The share of its weight that the obstacles leave a candidate. */
  double keptShare(LabelFeature feature, Candidate candidate) {
    return obstacles.share(
        candidate,
        owner ->
            owner.labelClass() == feature.labelClass()
                && (owner.feature() == feature.number()
                    || (context.isLine(feature) && owner.text().equals(feature.text()))));
  }

  /** Whether a choice is too near to the fixed dot of another feature. */
  boolean crowdsDot(LabelFeature feature, LabelSlot.Choice<Label> choice) {
    return crowds(feature, choice, dot -> true);
  }

  /** Whether a choice is too near to the fixed dot of a feature that is not clearly lesser. */
  boolean crowdsPeer(LabelFeature feature, LabelSlot.Choice<Label> choice) {
    return crowds(feature, choice, dot -> !isLesser(dot, feature));
  }

  /** The numbers of the features whose dots a choice crowds, if all of them give way to it. */
  Optional<List<Integer>> hiddenBy(LabelFeature feature, LabelSlot.Choice<Label> choice) {
    Set<Integer> hidden = new TreeSet<>();
    Predicate<DotIndex.DotOwner> refuses =
        dot ->
            !dot.givesWay()
                || !isLesser(dot, feature)
                || (hidden.add(dot.feature()) && hidden.size() > MAX_HIDDEN);
    return crowds(feature, choice, refuses) ? Optional.empty() : Optional.of(List.copyOf(hidden));
  }

  /**
   * Whether a dot overlaps the feature's own so far that they look like one, and is not under the
   * label.
   */
  private boolean coincidesWithOwn(DotIndex.Disc dot, LabelFeature feature, Candidate candidate) {
    return feature.geometry() instanceof Point own
        && Math.hypot(dot.x() - own.getX(), dot.y() - own.getY())
            < Math.min(dot.radius(), Legibility.radius(context, feature))
        && candidate.box().distance(dot.x(), dot.y()) >= dot.radius();
  }

  private static boolean isLesser(DotIndex.DotOwner dot, LabelFeature feature) {
    return feature.outranks(dot.priority(), LESSER_FACTOR * dot.weight());
  }

  /** An area, which is worked out once however many labels look at it. */
  NeighbourAreas.Neighbour area(LabelFeature feature) {
    return areas.computeIfAbsent(
        List.of(feature.number(), feature.geometry().getEnvelopeInternal()),
        key ->
            new NeighbourAreas.Neighbour(
                feature.number(),
                feature.labelClass(),
                () -> context.area(feature),
                () ->
                    context.wantsLabel(feature) && context.isArea(feature)
                        ? Optional.of(context.textVariants(feature).get(0))
                        : Optional.empty()));
  }

  /** The areas that a style's labels must not seem to belong to. */
  NeighbourAreas neighbours(LabelStyle style) {
    if (!style.placement().isClear()) {
      return new NeighbourAreas();
    } else if (neighbours == null) {
      neighbours = new NeighbourAreas();
      for (LabelFeature feature : neighbours(2).sorted(LabelFeature.CANONICAL).toList()) {
        neighbours.add(area(feature), feature.geometry().getEnvelopeInternal());
      }
    }
    return neighbours;
  }

  /** The lines that a style's labels must not seem to belong to. */
  LineIndex lines(LabelStyle style) {
    if (!style.placement().isClear()) {
      return new LineIndex();
    } else if (lines == null) {
      lines = new LineIndex();
      for (LabelFeature feature : neighbours(1).toList()) {
        lines.add(feature.text(), feature.geometry(), view);
      }
    }
    return lines;
  }

  private Stream<LabelFeature> neighbours(int dimension) {
    return features.stream()
        .filter(feature -> feature.geometry().getDimension() == dimension)
        .filter(context::isNeighbour);
  }

  private boolean crowds(
      LabelFeature feature, LabelSlot.Choice<Label> choice, Predicate<DotIndex.DotOwner> test) {
    if (dots.isEmpty()) {
      return false;
    }
    Candidate candidate = choice.payload().candidate();
    double radius = Legibility.radius(context, feature);
    Predicate<DotIndex.Disc> counts =
        disc ->
            !coincidesWithOwn(disc, feature, candidate)
                && dots.anyOwner(disc, dot -> dot.feature() != feature.number() && test.test(dot));
    Box icon = choice.payload().icon();
    List<Outline> text =
        candidate.isLevel() ? List.of(Outline.of(choice.box())) : choice.outlines();
    return text.stream()
            .anyMatch(part -> dots.areCrowdedBy(part, choice.clearance(), radius, counts))
        || (icon != null && dots.areCrowdedBy(Outline.of(icon), 0, radius, counts))
        || candidate.leader().filter(line -> dots.areCrossedBy(line, counts)).isPresent();
  }

  private void addDots(LabelFeature feature) {
    boolean isNamed = context.wantsLabel(feature);
    LabelStyle style = context.style(feature);
    boolean givesWay =
        style.symbol().avoided() == LabelStyle.AvoidedDots.RANKED
            && style.isLabelled()
            && feature.pin() == null
            && feature.geometry().getNumPoints() == 1;
    for (Point point : Shapes.parts(feature.geometry(), Point.class)) {
      dots.add(
          new DotIndex.Disc(point.getX(), point.getY(), context.thickness(feature) / 2),
          new DotIndex.DotOwner(
              feature.number(),
              isNamed ? feature.priority() : Double.NEGATIVE_INFINITY,
              feature.weight(),
              givesWay));
    }
  }
}

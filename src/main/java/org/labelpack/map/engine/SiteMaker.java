package org.labelpack.map.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.MainPart;
import org.labelpack.candidate.Neighbours;
import org.labelpack.candidate.Obstacles;
import org.labelpack.candidate.Placement;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.candidate.PolygonCandidates;
import org.labelpack.candidate.Shapes;
import org.labelpack.candidate.Straight;
import org.labelpack.candidate.Track;
import org.labelpack.candidate.Variant;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.Site;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Gives subjects their candidates, for a whole map or for one block of it. Thread-safe. */
public final class SiteMaker {
  private static final Envelope EVERYWHERE =
      new Envelope(-Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE);

  private final Layers layers;
  private final Scale scale;
  private final @Nullable Envelope frame;
  private final BiConsumer<Subject, Reason> failures;

  /** Labels stay inside the frame, which is in pixels. A site without a choice is a failure. */
  public SiteMaker(
      Layers layers, Scale scale, @Nullable Envelope frame, BiConsumer<Subject, Reason> failures) {
    this.layers = layers;
    this.scale = scale;
    this.frame = frame;
    this.failures = failures;
  }

  /** The sites of a whole map, in an order that does not depend on that of the subjects. */
  List<Site<Label>> sites(List<Subject> subjects) {
    return sites(
        subjects,
        EVERYWHERE,
        EVERYWHERE,
        new LineDrafts(layers, frame, null),
        anchor -> true,
        Double.POSITIVE_INFINITY,
        site -> site);
  }

  /** The sites of one block, from the subjects that {@link #area} puts near it. */
  public List<Site<Label>> sites(List<Subject> subjects, CellGrid grid, Block block) {
    Envelope view = Shapes.envelope(grid.bounds(block).grown(grid.reach()));
    Envelope own = Shapes.envelope(grid.bounds(block));
    LineDrafts lines = new LineDrafts(layers, frame == null ? view : view.intersection(frame), own);
    return sites(
        subjects,
        own,
        view,
        lines,
        anchor -> grid.blockAt(anchor.x, anchor.y).equals(block),
        grid.reach() / 2,
        grid::trim);
  }

  /** The blocks that touch this area need the subject. */
  public Envelope area(Subject subject, CellGrid grid) {
    Envelope area = new Envelope(subject.geometry().getEnvelopeInternal());
    if (isObstacle(subject) || subject.geometry().getDimension() > 0 || subject.pin() != null) {
      area.expandBy(grid.reach());
    }
    return area;
  }

  /**
   * The point of a subject's only site, if no other block needs the subject. An area that is larger
   * than a cell counts as such too: reading it for each block would cost more than it gains.
   */
  Optional<Coordinate> soleAnchor(Subject subject, CellGrid grid) {
    boolean isNeighbour =
        subject.geometry().getDimension() == 2
            && subject.pin() == null
            && subject.geometry().getEnvelopeInternal().maxExtent() < grid.size();
    return isObstacle(subject) || isLine(subject) || isNeighbour
        ? Optional.empty()
        : Optional.of(anchor(subject));
  }

  private List<Site<Label>> sites(
      List<Subject> unsorted,
      Envelope own,
      Envelope view,
      LineDrafts lineDrafts,
      Predicate<Coordinate> isHere,
      double range,
      UnaryOperator<Site<Label>> trim) {
    List<Subject> subjects =
        unsorted.stream()
            .filter(subject -> !subject.geometry().isEmpty())
            .sorted(Subject.CANONICAL)
            .toList();
    Obstacles obstacles = obstacles(subjects, view);
    List<Site<Label>> sites = new ArrayList<>();
    Consumer<Draft> finish =
        draft -> {
          if (isHere.test(draft.anchor())) {
            site(draft, obstacles, trim).ifPresent(sites::add);
          }
        };
    List<Subject> wanting =
        subjects.stream()
            .filter(
                subject -> subject.flaw() == null && layers.settings(subject.layer()).isLabelled)
            .toList();
    List<Neighbours> neighbours = Stream.generate(Neighbours::new).limit(layers.size()).toList();
    subjects.stream()
        .filter(subject -> subject.geometry().getDimension() == 2)
        .forEach(subject -> neighbours.get(subject.layer()).add(subject.geometry()));
    wanting.stream()
        .filter(subject -> !isLine(subject))
        // An area in the margin is only a neighbour here, and its middle is costly to find.
        .filter(
            subject ->
                subject.geometry().getDimension() < 2
                    || subject.pin() != null
                    || own.intersects(subject.geometry().getEnvelopeInternal()))
        .forEach(
            subject ->
                draft(subject, isHere, range, neighbours.get(subject.layer())).ifPresent(finish));
    lineDrafts.forEach(wanting.stream().filter(this::isLine).toList(), this::variants, finish);
    return sites;
  }

  private Optional<Draft> draft(
      Subject subject, Predicate<Coordinate> isHere, double range, Neighbours neighbours) {
    LayerSettings layer = layers.settings(subject.layer());
    Optional<PolygonCandidates> area =
        layer.asPoints || subject.pin() != null ? Optional.empty() : area(subject);
    Coordinate anchor = area.map(PolygonCandidates::centre).orElseGet(() -> anchor(subject));
    if (!isHere.test(anchor)) {
      return Optional.empty();
    }
    List<Variant> variants = variants(subject);
    if (subject.pin() != null) {
      return Optional.of(
          Draft.of(
              subject,
              anchor,
              List.of(Straight.at(variants.get(0), anchor.x, anchor.y, 0)),
              false));
    }
    boolean isPoint = subject.geometry().getDimension() == 0;
    List<Placement> placements = new ArrayList<>();
    if (area.isPresent()) {
      placements.addAll(area.get().inside(variants, range));
      if (placements.isEmpty() && layer.outside) {
        placements.addAll(area.get().outside(variants, layer.gap, neighbours));
      }
    } else if (isPoint || layer.asPoints || layer.outside) {
      placements.addAll(
          PointCandidates.around(anchor, variants, layer.positions, layer.pointGap()));
    }
    if (layer.callout > 0) {
      placements.addAll(
          PointCandidates.callouts(
              anchor, variants.get(0), isPoint ? layer.symbolSize / 2 : 0, layer.callout));
    }
    return Optional.of(
        Draft.of(subject, anchor, placements, isPoint && layer.symbols.equals("labelled")));
  }

  private Optional<PolygonCandidates> area(Subject subject) {
    return subject.geometry().getDimension() < 2
        ? Optional.empty()
        : MainPart.of(subject.geometry(), frame, scale.worldPixels()).map(PolygonCandidates::new);
  }

  /**
   * The pin, an area's most interior point, the middle of the longest line, or the central point.
   */
  private Coordinate anchor(Subject subject) {
    if (subject.pin() != null) {
      return subject.pin();
    }
    Geometry geometry = subject.geometry();
    if (geometry.getDimension() == 1) {
      Track longest =
          new Track(
              Collections.max(
                      Shapes.parts(geometry, LineString.class),
                      Comparator.comparingDouble(LineString::getLength))
                  .getCoordinates());
      return longest.at(longest.length() / 2);
    }
    return geometry instanceof Point
        ? geometry.getCoordinate()
        : area(subject)
            .map(PolygonCandidates::centre)
            .or(() -> subject.point().map(Point::getCoordinate))
            .orElseGet(geometry::getCoordinate);
  }

  private List<Variant> variants(Subject subject) {
    LayerSettings layer = layers.settings(subject.layer());
    return Variant.of(
        subject.text(), subject.shortText(), layers.style(subject), layer.minSize, layer.maxLines);
  }

  private Optional<Site<Label>> site(
      Draft draft, Obstacles obstacles, UnaryOperator<Site<Label>> trim) {
    Subject subject = draft.subjects().get(0);
    LayerSettings layer = layers.settings(subject.layer());
    boolean isPinned = subject.pin() != null;
    Predicate<Obstacles.Owner> isOwn =
        owner ->
            owner.layer() == subject.layer()
                && (owner.feature() == subject.number()
                    || (draft.isLine() && owner.text().equals(subject.text())));
    Reason reason = draft.ifEmpty();
    List<Site.Choice<Label>> choices = new ArrayList<>(draft.placements().size());
    for (Placement placement : draft.placements()) {
      if (frame != null && !frame.covers(Shapes.envelope(placement.extent()))) {
        continue;
      }
      double share = isPinned ? 1 : obstacles.share(placement, isOwn);
      double weight = draft.worth() * placement.value() * share;
      if (Problem.isValidWeight(weight)) {
        choices.add(
            new Site.Choice<>(
                placement.box(),
                placement.outlines(),
                weight,
                new Label(draft.subjects(), placement, weight)));
      } else {
        reason = share == 0 ? Reason.OBSTACLE : Reason.NO_WEIGHT;
      }
    }
    Coordinate anchor = draft.anchor();
    double priority =
        isPinned
            ? Double.POSITIVE_INFINITY
            : draft.subjects().stream().mapToDouble(Subject::priority).max().orElseThrow();
    Box dot =
        draft.hasDot()
            ? Shapes.around(anchor.x, anchor.y, layer.symbolSize / 2, layer.symbolSize / 2)
            : null;
    Site<Label> site =
        trim.apply(
            new Site<>(
                anchor.x,
                anchor.y,
                priority,
                dot,
                subject.text(),
                layer.minDistance(draft.isLine()),
                choices));
    boolean isOffMap = frame != null && !frame.contains(anchor);
    if (site.choices().isEmpty() || isOffMap) {
      for (Subject member : draft.subjects()) {
        failures.accept(member, isOffMap ? Reason.OFF_MAP : reason);
      }
      return Optional.empty();
    }
    return Optional.of(site);
  }

  private Obstacles obstacles(List<Subject> subjects, Envelope view) {
    Obstacles obstacles = new Obstacles();
    for (Subject subject : subjects) {
      if (isObstacle(subject)) {
        LayerSettings layer = layers.settings(subject.layer());
        boolean isPoint = subject.geometry().getDimension() == 0;
        double cost = isPoint && layer.symbols.equals("all") ? 1 : layer.obstacleCost;
        obstacles.add(
            new Obstacles.Owner(subject.layer(), subject.number(), subject.text(), cost),
            subject.geometry(),
            isPoint ? layer.symbolSize : subject.look().strokeWidth(),
            view);
      }
    }
    return obstacles;
  }

  private boolean isObstacle(Subject subject) {
    LayerSettings layer = layers.settings(subject.layer());
    return layer.obstacleCost > 0
        || (layer.symbols.equals("all") && subject.geometry().getDimension() == 0);
  }

  private boolean isLine(Subject subject) {
    return subject.geometry().getDimension() == 1
        && subject.pin() == null
        && !layers.settings(subject.layer()).asPoints;
  }
}

package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.labelpack.candidate.Pose;
import org.labelpack.candidate.Position;
import org.labelpack.map.slot.Legibility;
import org.labelpack.render.place.SymbolizerCandidate.CandidateSet;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;

/**
 * Positions for a point's label: the style's own, and then some of those on the rings that GeoTools
 * tries within maxDisplacement, or else all of ours.
 */
final class SymbolizerPointCandidates {
  /** GeoTools' rings are this many pixels apart. */
  private static final double RING_STEP = 2;

  /** The rings that give candidates, in ems beyond the first one that clears the dot. */
  private static final double[] RINGS = {0, 0.7, 1.6, 3};

  /** The radius in ems that is assumed for a displaced label's dot if the layer draws none. */
  private static final double IMPLIED_RADIUS = 0.18;

  private static final double LOSS_PER_EM = 0.1;

  /** A position that has a nameless dot as near as its own is worth this share. */
  private static final double CROWDED_VALUE = 0.95;

  private final SymbolizerOptions options;
  private final MeasuredText measure;
  private final Coordinate point;
  private final Pose pose;
  private final NearbySymbols symbols;
  private final boolean keepsClear;
  private final double radius;
  private final Box first;
  private final List<SymbolizerCandidate> candidates = new ArrayList<>();

  private SymbolizerPointCandidates(
      Collected.WantedLabel wanted, Coordinate point, NearbySymbols symbols) {
    this.point = point;
    this.symbols = symbols;
    options = wanted.options();
    measure = wanted.measure(options.em());
    pose = new Pose(point.x, point.y, options.point().rotation());
    first = local(own());
    boolean isOnPoint =
        first.distance(0, 0) == 0 && Math.min(-first.minX(), first.maxX()) > measure.width() / 4;
    Optional<Double> drawn =
        symbols.symbolAt(point).map(box -> Math.min(box.width(), box.height()) / 2);
    radius = isOnPoint ? 0 : drawn.orElse(IMPLIED_RADIUS * options.em());
    keepsClear =
        options.vendor().isClear()
            && options.mayMove()
            && radius > 0
            && !options.ignoresConflicts();
  }

  static CandidateSet of(Collected.WantedLabel wanted, Coordinate point, NearbySymbols symbols) {
    return new SymbolizerPointCandidates(wanted, point, symbols).all();
  }

  private CandidateSet all() {
    add(own(), 0);
    if (options.vendor().isFree() && radius > 0) {
      addSliding();
    } else if (options.maxDisplacement() > 0) {
      addRings();
    }
    Box dot = keepsClear ? Shapes.around(point.x, point.y, radius, radius) : null;
    return new CandidateSet(point, dot, 0, candidates);
  }

  private Pose own() {
    SymbolizerOptions.PointOptions style = options.point();
    return measure.origin(pose, style.anchorX(), style.anchorY(), style.dx(), style.dy());
  }

  private void addSliding() {
    Box bounds = measure.bounds();
    double gap = Math.max(radius + 0.2, Math.min(first.distance(0, 0), radius + options.em() / 2));
    for (Position side : Position.SLIDING) {
      double away = side.isCorner() ? gap * Math.sqrt(0.5) : gap;
      double x = side.east * (bounds.width() / 2 + (Math.abs(side.east) == 1 ? away : 0));
      double y = -side.north * (bounds.height() / 2 + (Math.abs(side.north) == 1 ? away : 0));
      double along = x - (bounds.minX() + bounds.maxX()) / 2;
      double across = y - (bounds.minY() + bounds.maxY()) / 2;
      add(MeasuredText.moved(pose, along, across), 0);
    }
  }

  /** In each direction, a label stands on the first ring that takes it off its dot. */
  private void addRings() {
    SymbolizerOptions.PointOptions style = options.point();
    double start = Math.hypot(style.dx(), style.dy());
    double off = Math.min(radius, Math.max(first.distance(0, 0), radius / 2));
    for (double ems : RINGS) {
      for (int angle : angles()) {
        double cos = StrictMath.cos(Math.toRadians(angle));
        double sin = StrictMath.sin(Math.toRadians(angle));
        double[] anchors = anchors(angle);
        for (int i = 0; i < (ems == 0 ? anchors.length : 2); i += 2) {
          double ring = start + RING_STEP * Math.round(ems * options.em() / RING_STEP);
          for (int tries = 0;
              ring <= options.maxDisplacement() && tries <= options.em();
              tries++, ring += RING_STEP) {
            Pose origin = measure.origin(pose, anchors[i], anchors[i + 1], ring * cos, ring * sin);
            if (local(origin).distance(0, 0) >= off) {
              add(origin, ems);
              break;
            }
          }
        }
      }
    }
  }

  /** The style's directions, or else all eight, from that of its displacement outwards. */
  private List<Integer> angles() {
    SymbolizerOptions.PointOptions style = options.point();
    int start =
        45 * (int) Math.round(Math.toDegrees(StrictMath.atan2(style.dy(), style.dx())) / 45);
    return style.angles().isEmpty()
        ? IntStream.of(0, 45, -45, 90, -90, 135, -135, 180)
            .mapToObj(turn -> Math.floorMod(start + turn, 360))
            .toList()
        : style.angles();
  }

  /** Of the anchors that GeoTools tries in a direction, those that face the point, as x and y. */
  private double[] anchors(int angle) {
    if (angle % 180 == 90) {
      double y = options.point().angles().isEmpty() ? 0.5 : angle == 90 ? 0 : 1;
      return new double[] {0.5, y};
    }
    double x = angle < 90 || angle > 270 ? 0 : 1;
    if (angle % 180 != 0) {
      return new double[] {x, angle < 180 ? 0 : 1, x, 0.5};
    }
    return options.point().angles().isEmpty()
        ? new double[] {x, 0.5, x, 0, x, 1}
        : new double[] {x, 0.5};
  }

  private void add(Pose origin, double ems) {
    for (SymbolizerCandidate other : candidates) {
      if (Math.abs(other.origin().x() - origin.x()) + Math.abs(other.origin().y() - origin.y())
          < RING_STEP) {
        return;
      }
    }
    double clearance =
        keepsClear
            ? Math.max(radius, local(origin).distance(0, 0)) + Legibility.margin(options.em())
            : 0;
    boolean isCrowded =
        keepsClear && symbols.hasDotNear(measure.outline(origin, 0, 0).extent(), clearance, point);
    // Away from its own dot, a label would be read as the name of any that is nearer.
    if (!isCrowded || ems == 0) {
      double value = (1 - LOSS_PER_EM * ems) * (isCrowded ? CROWDED_VALUE : 1);
      candidates.add(
          new SymbolizerCandidate(measure, options.em(), origin, List.of(), value, clearance));
    }
  }

  /** The label's box along the axes of its text, around the point. */
  private Box local(Pose origin) {
    double x = origin.x() - point.x;
    double y = origin.y() - point.y;
    return Shapes.moved(
        measure.bounds(), x * pose.cos() + y * pose.sin(), y * pose.cos() - x * pose.sin());
  }
}

package org.labelpack.candidate;

import static org.labelpack.candidate.AreaCandidates.RANGE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.labelpack.text.TextBlock;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;

/** Positions with their middles on an area, the most central and the least overhanging first. */
final class InteriorCandidates {
  private static final int GRID_POINTS = 250;
  private static final int MAX_GRID = 2000;
  private static final double MIN_STEP_PIXELS = 1.5;
  private static final int MAX_KEPT = 40;

  /** A name at the area's edge is worth this share less than one in its middle. */
  private static final double OFF_CENTRE_LOSS = 0.3;

  /** An overhanging name is worth the base, plus the rise times its share on the area. */
  private static final double OVERHANG_BASE = 0.5;

  private static final double OVERHANG_RISE = 0.4;

  private final Coordinate middle;
  private final Envelope bounds;
  private final double size;
  private final List<Coordinate> points = new ArrayList<>();

  /** A position, the share of it that is on the area, and what it is worth. */
  record ScoredCandidate(StraightCandidate label, double share, double value) {}

  /** Lays a grid over the area, and around the middle a finer one that suits the name. */
  InteriorCandidates(AreaShape area, TextBlock name) {
    middle = area.middle();
    Envelope window = new Envelope(middle);
    window.expandBy(RANGE);
    bounds = window.intersection(area.main.getEnvelopeInternal());
    Pose pose = new Pose(middle.x, middle.y, 0);
    size = new PolygonCoverage(pose, RANGE).add(List.of(area.main)).area();
    double step =
        Math.max(
            MIN_STEP_PIXELS, Math.sqrt(Math.max(size / GRID_POINTS, bounds.getArea() / MAX_GRID)));
    addGrid(bounds, step, step);
    if (step > name.height() / 2) {
      Envelope near = new Envelope(middle);
      near.expandBy(name.width() / 2, 1.5 * name.height());
      addGrid(near, name.width() / 4, name.height() / 2);
    }
    points.add(area.centre());
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area.main);
    points.removeIf(
        at -> MeasuredLine.distance(at, middle) > RANGE || locator.locate(at) != Location.INTERIOR);
  }

  /** The variant at each grid point where it is well inside and out of holes, best first. */
  List<ScoredCandidate> all(AreaOverlap overlap, TextVariant variant) {
    List<ScoredCandidate> scored = new ArrayList<>();
    for (Coordinate point : points) {
      StraightCandidate label = StraightCandidate.at(variant, point.x, point.y, overlap.angle);
      double share = overlap.share(label);
      if (share == 1 || (overlap.holdsMiddleOf(label) && !overlap.isInHole(label))) {
        double fit = share == 1 ? 1 : OVERHANG_BASE + OVERHANG_RISE * share;
        scored.add(
            new ScoredCandidate(label, share, fit * (1 - OFF_CENTRE_LOSS * offCentre(point))));
      }
    }
    scored.sort(Comparator.comparingDouble(other -> -other.value));
    return scored;
  }

  /** The best allowed positions. Later ones are further apart, so that a few cover the area. */
  List<ScoredCandidate> pick(List<ScoredCandidate> scored, Predicate<ScoredCandidate> isAllowed) {
    List<ScoredCandidate> kept = new ArrayList<>();
    for (int i = 0; i < scored.size() && kept.size() < MAX_KEPT; i++) {
      StraightCandidate label = scored.get(i).label;
      double spacing =
          Math.min(Math.sqrt(size) / 16, label.variant().block().height() / 2)
              * (1 + kept.size() / 12.0);
      if (isApart(label, kept, spacing) && isAllowed.test(scored.get(i))) {
        kept.add(scored.get(i));
      }
    }
    return kept;
  }

  /** Text is wider than high, so a step sideways changes less than a step up. */
  private static boolean isApart(
      StraightCandidate label, List<ScoredCandidate> kept, double spacing) {
    for (ScoredCandidate other : kept) {
      if (Math.abs(other.label.x() - label.x()) < 2 * spacing
          && Math.abs(other.label.y() - label.y()) < spacing) {
        return false;
      }
    }
    return true;
  }

  /** From 0 in the middle to 1 at the edge of the bounds. */
  private double offCentre(Coordinate point) {
    double x = 2 * (point.x - middle.x) / bounds.getWidth();
    double y = 2 * (point.y - middle.y) / bounds.getHeight();
    double away = Math.min(1, Math.sqrt(x * x + y * y));
    return away * (1 + 2 * away) / 3;
  }

  private void addGrid(Envelope extent, double across, double upward) {
    long left = (long) ((extent.getMinX() - middle.x) / across);
    long bottom = (long) ((extent.getMinY() - middle.y) / upward);
    for (long row = bottom; row * upward <= extent.getMaxY() - middle.y; row++) {
      for (long column = left; column * across <= extent.getMaxX() - middle.x; column++) {
        points.add(new Coordinate(middle.x + column * across, middle.y + row * upward));
      }
    }
  }
}

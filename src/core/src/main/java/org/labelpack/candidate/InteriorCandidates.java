package org.labelpack.candidate;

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
  private static final int SPOTS = 250;
  private static final int MAX_GRID = 2000;
  private static final double MIN_STEP_PIXELS = 1.5;
  private static final int MAX_KEPT = 40;

  /** A name at the area's edge is worth this share less than one in its middle. */
  private static final double OFF_CENTRE_LOSS = 0.3;

  /** An overhanging name is worth the first, and up to the second more by its share on the area. */
  private static final double OVERHANG_BASE = 0.5;

  private static final double OVERHANG_RISE = 0.4;

  private final Coordinate middle;
  private final Envelope bounds;
  private final double size;
  private final List<Coordinate> spots = new ArrayList<>();

  /** A position, the share of it that is on the area, and what it is worth. */
  record ScoredCandidate(StraightCandidate label, double share, double value) {}

  /** Lays a grid over the area, and a finer one by the size of its name around the middle. */
  InteriorCandidates(AreaShape area, TextBlock name) {
    middle = area.middle();
    Envelope window = new Envelope(middle);
    window.expandBy(AreaCandidates.RANGE);
    bounds = window.intersection(area.main.getEnvelopeInternal());
    size =
        new PolygonCoverage(new Pose(middle.x, middle.y, 0), AreaCandidates.RANGE)
            .add(List.of(area.main))
            .area();
    double step =
        Math.max(MIN_STEP_PIXELS, Math.sqrt(Math.max(size / SPOTS, bounds.getArea() / MAX_GRID)));
    addGrid(bounds, step, step);
    if (step > name.height() / 2) {
      Envelope near = new Envelope(middle);
      near.expandBy(name.width() / 2, 1.5 * name.height());
      addGrid(near, name.width() / 4, name.height() / 2);
    }
    spots.add(area.centre());
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area.main);
    spots.removeIf(
        spot ->
            MeasuredLine.distance(spot, middle) > AreaCandidates.RANGE
                || locator.locate(spot) != Location.INTERIOR);
  }

  /**
   * The variant on every spot where its middle is well inside and it keeps out of holes, by falling
   * value.
   */
  List<ScoredCandidate> all(AreaOverlap ground, TextVariant variant) {
    List<ScoredCandidate> seats = new ArrayList<>();
    for (Coordinate spot : spots) {
      StraightCandidate label = StraightCandidate.at(variant, spot.x, spot.y, ground.angle);
      double share = ground.share(label);
      if (share == 1 || (ground.holdsMiddleOf(label) && !ground.isInHole(label))) {
        double fit = share == 1 ? 1 : OVERHANG_BASE + OVERHANG_RISE * share;
        seats.add(new ScoredCandidate(label, share, fit * (1 - OFF_CENTRE_LOSS * offCentre(spot))));
      }
    }
    seats.sort(Comparator.comparingDouble(seat -> -seat.value));
    return seats;
  }

  /** The best seats that are allowed. Later ones keep further apart, so that few cover the area. */
  List<ScoredCandidate> pick(List<ScoredCandidate> seats, Predicate<ScoredCandidate> isAllowed) {
    List<ScoredCandidate> kept = new ArrayList<>();
    for (int i = 0; i < seats.size() && kept.size() < MAX_KEPT; i++) {
      StraightCandidate label = seats.get(i).label;
      double spacing =
          Math.min(Math.sqrt(size) / 16, label.variant().block().height() / 2)
              * (1 + kept.size() / 12.0);
      if (isApart(label, kept, spacing) && isAllowed.test(seats.get(i))) {
        kept.add(seats.get(i));
      }
    }
    return kept;
  }

  /** Text is wider than high, so a step sideways changes less than a step up. */
  private static boolean isApart(
      StraightCandidate label, List<ScoredCandidate> kept, double spacing) {
    for (ScoredCandidate seat : kept) {
      if (Math.abs(seat.label.x() - label.x()) < 2 * spacing
          && Math.abs(seat.label.y() - label.y()) < spacing) {
        return false;
      }
    }
    return true;
  }

  /** From 0 in the middle to 1 at the edge of the bounds. */
  private double offCentre(Coordinate spot) {
    double x = 2 * (spot.x - middle.x) / bounds.getWidth();
    double y = 2 * (spot.y - middle.y) / bounds.getHeight();
    double away = Math.min(1, Math.sqrt(x * x + y * y));
    return away * (1 + 2 * away) / 3;
  }

  private void addGrid(Envelope extent, double across, double upward) {
    long left = (long) ((extent.getMinX() - middle.x) / across);
    long bottom = (long) ((extent.getMinY() - middle.y) / upward);
    for (long row = bottom; row * upward <= extent.getMaxY() - middle.y; row++) {
      for (long column = left; column * across <= extent.getMaxX() - middle.x; column++) {
        spots.add(new Coordinate(middle.x + column * across, middle.y + row * upward));
      }
    }
  }
}

package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.labelpack.candidate.MeasuredLine;
import org.labelpack.candidate.Pose;
import org.labelpack.render.place.Collected.WantedLabel;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * Positions for an area's label: at its centroid, and within maxDisplacement of that, level or as
 * polygonAlign allows, and smaller as fontShrinkSizeMin allows.
 */
final class SymbolizerAreaCandidates {
  /** GeoTools tests this many points of each line of text for goodnessOfFit. */
  private static final int SAMPLES = 10;

  private static final int RINGS = 3;
  private static final int MAX_CANDIDATES = 16;
  private static final double FREE_RANGE_EMS = 6;
  private static final double TURNED_VALUE = 0.9;
  private static final double SMALLER_VALUE = 0.8;

  /** A position misleads if the best one has this much more of the label inside the area. */
  private static final double MAX_FIT_LOSS = 0.25;

  private final WantedLabel wanted;
  private final SymbolizerOptions options;
  private final Polygon area;
  private final Coordinate middle;
  private final List<Double> rotations;
  private final IndexedPointInAreaLocator locator;

  private record FittedCandidate(SymbolizerCandidate candidate, double fit) {}

  private SymbolizerAreaCandidates(WantedLabel wanted, Polygon area, Coordinate middle) {
    this.wanted = wanted;
    this.area = area;
    this.middle = middle;
    options = wanted.options();
    locator = new IndexedPointInAreaLocator(area);
    rotations = Stream.of(options.point().rotation(), aligned()).distinct().toList();
  }

  /** The centroid, or a point inside where that is not. */
  static Coordinate middle(Polygon area) {
    Coordinate centroid = area.getCentroid().getCoordinate();
    return SimplePointInAreaLocator.isContained(centroid, area)
        ? centroid
        : area.getInteriorPoint().getCoordinate();
  }

  static SymbolizerCandidate.CandidateSet of(WantedLabel wanted, Polygon area, Coordinate middle) {
    return new SymbolizerCandidate.CandidateSet(
        middle, null, 0, new SymbolizerAreaCandidates(wanted, area, middle).candidates());
  }

  private List<SymbolizerCandidate> candidates() {
    List<FittedCandidate> fitted = new ArrayList<>();
    double size = options.em();
    addAround(fitted, middle, size, 1);
    double least = options.area().minSize();
    if (least > 0 && least < size) {
      while (fitted.isEmpty() && size - 1 >= least) {
        size--;
        addAround(fitted, middle, size, SMALLER_VALUE);
      }
      if (size > least) {
        addAround(fitted, middle, least, SMALLER_VALUE * SMALLER_VALUE);
      }
    }
    double allowed = options.vendor().isFree() ? Double.MAX_VALUE : options.maxDisplacement() - 1;
    double halfArea = area.getEnvelopeInternal().maxExtent() / 2;
    double range = Math.min(halfArea, Math.min(FREE_RANGE_EMS * options.em(), allowed));
    List<Integer> angles =
        options.point().angles().isEmpty()
            ? List.of(90, 270, 0, 180, 45, 135, 225, 315)
            : options.point().angles();
    for (int ring = 1; ring <= RINGS && range >= 2; ring++) {
      double radius = range * ring * ring / (RINGS * RINGS);
      for (int angle : angles) {
        Coordinate at =
            new Coordinate(
                middle.x + radius * StrictMath.cos(Math.toRadians(angle)),
                middle.y - radius * StrictMath.sin(Math.toRadians(angle)));
        if (radius >= 2 && locator.locate(at) == Location.INTERIOR) {
          addAround(fitted, at, options.em(), 1 - 0.02 * ring);
        }
      }
    }
    double best = fitted.stream().mapToDouble(FittedCandidate::fit).max().orElse(0);
    return fitted.stream()
        .filter(one -> !options.vendor().isClear() || one.fit >= best - MAX_FIT_LOSS)
        .map(FittedCandidate::candidate)
        .sorted(Comparator.comparingDouble(candidate -> -candidate.value()))
        .limit(MAX_CANDIDATES)
        .toList();
  }

  private void addAround(List<FittedCandidate> fitted, Coordinate at, double size, double value) {
    SymbolizerOptions.PointOptions style = options.point();
    MeasuredText measure = wanted.measure(size);
    for (double angle : rotations) {
      Pose pose = new Pose(at.x, at.y, angle);
      Pose origin =
          options.mayMove()
              ? measure.origin(pose, 0.5, 0.5, 0, 0)
              : measure.origin(pose, style.anchorX(), style.anchorY(), style.dx(), style.dy());
      double fit = fit(measure, origin);
      if (fit >= options.area().fit()) {
        double worth = value * (angle == style.rotation() ? 1 : TURNED_VALUE) * (0.8 + 0.2 * fit);
        fitted.add(
            new FittedCandidate(SymbolizerCandidate.straight(measure, size, origin, worth), fit));
      }
    }
  }

  private double aligned() {
    Envelope extent = area.getEnvelopeInternal();
    if (options.area().align().equals("ortho")) {
      return extent.getHeight() > extent.getWidth() ? -Math.PI / 2 : 0;
    } else if (!options.area().align().equals("mbr")) {
      return options.point().rotation();
    }
    Coordinate[] corners = MinimumDiameter.getMinimumRectangle(area).getCoordinates();
    boolean isFirst =
        corners.length < 4 || corners[0].distance(corners[1]) > corners[1].distance(corners[2]);
    double angle =
        Math.IEEEremainder(MeasuredLine.direction(corners[1], corners[isFirst ? 0 : 2]), Math.PI);
    // Text that is all but upright reads upwards.
    return angle > Math.toRadians(89) ? angle - Math.PI : angle;
  }

  private double fit(MeasuredText measure, Pose origin) {
    Box bounds = measure.bounds();
    int inside = 0;
    for (int line = 1; line <= measure.lines(); line++) {
      double y = bounds.minY() + bounds.height() * line / (measure.lines() + 1);
      for (int i = 1; i <= SAMPLES; i++) {
        double x = bounds.minX() + bounds.width() * i / (SAMPLES + 1);
        Coordinate sample = new Coordinate(origin.worldX(x, y), origin.worldY(x, y));
        inside += locator.locate(sample) == Location.INTERIOR ? 1 : 0;
      }
    }
    return (double) inside / (SAMPLES * measure.lines());
  }
}

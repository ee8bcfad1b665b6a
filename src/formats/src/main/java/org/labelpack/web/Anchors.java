package org.labelpack.web;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.TextRun;
import org.labelpack.map.slot.Label;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.stylesheet.MapLibreStyle;
import org.labelpack.text.TextStyle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.distance.DistanceOp;

/**
 * Finds the point of the map that a label stays attached to while the map zooms between two levels.
 */
final class Anchors {
  /** A name further than so many ems from its line has been moved off it. */
  private static final double BESIDE_EMS = 3;

  /** The margin below MapLibre's largest offset, which leaves room for the letters' height. */
  private static final double SPARE_EMS = 1;

  private Anchors() {}

  /** A point of its feature, or its own middle if the text reaches too far from that. */
  static Coordinate of(Label label) {
    Candidate candidate = label.candidate();
    Coordinate own = onFeature(label);
    return candidate.runs().stream().allMatch(run -> reaches(own, run, candidate.style()))
        ? own
        : Shapes.envelope(candidate.extent()).centre();
  }

  /** The label's anchor, or the run's own middle if it is too far from that. */
  static Coordinate of(TextRun run, Coordinate label, TextStyle style) {
    return reaches(label, run, style) ? label : baseline(run, style).midPoint();
  }

  private static boolean reaches(Coordinate anchor, TextRun run, TextStyle style) {
    LineSegment line = baseline(run, style);
    return Math.max(anchor.distance(line.p0), anchor.distance(line.p1))
        < (MapLibreStyle.MAX_OFFSET_EMS - SPARE_EMS) * run.size();
  }

  private static LineSegment baseline(TextRun run, TextStyle style) {
    double length = run.extent(style, false).advance();
    double endX = run.x() + length * Math.cos(run.angle());
    return new LineSegment(run.x(), run.y(), endX, run.y() + length * Math.sin(run.angle()));
  }

  /** The end of its leader, the point or the line that it stands by, or else its middle. */
  private static Coordinate onFeature(Label label) {
    Candidate candidate = label.candidate();
    Coordinate middle = Shapes.envelope(candidate.extent()).centre();
    Box icon = label.icon();
    Geometry feature = label.source().geometry();
    if (candidate.leader().isPresent()) {
      return nearest(
          Arrays.asList(Shapes.geometry(candidate.leader().get()).getCoordinates()), candidate);
    } else if (icon != null) {
      return Shapes.envelope(icon).centre();
    } else if (feature.getDimension() == 0) {
      return nearest(Arrays.asList(feature.getCoordinates()), candidate);
    } else if (feature.getDimension() == 2 || candidate.runs().isEmpty()) {
      return middle;
    }
    // The middle of a bent name's box is not on the name.
    TextStyle style = candidate.style();
    List<TextRun> runs = candidate.runs();
    Coordinate onText = middle;
    if (runs.get(0).angle() != runs.get(runs.size() - 1).angle()) {
      onText =
          nearest(runs.stream().map(run -> baseline(run, style).midPoint()).toList(), candidate);
    }
    Coordinate onLine = DistanceOp.nearestPoints(feature, Shapes.FACTORY.createPoint(onText))[0];
    return onLine.distance(onText) < BESIDE_EMS * style.size() ? onLine : onText;
  }

  private static Coordinate nearest(List<Coordinate> points, Candidate candidate) {
    Coordinate middle = Shapes.envelope(candidate.box()).centre();
    return Collections.min(points, Comparator.comparingDouble(middle::distance));
  }
}

package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;

/** Names that bend with a long area, such as a lake or a mountain range. */
final class CentreLineCandidates {
  private static final int OUTLINE_POINTS = 160;

  /** The ends of the line are cut off where the area has less than this share of its width. */
  private static final double NARROW = 0.4;

  private static final LineCandidates GENTLE =
      new LineCandidates(true, List.of(LineCandidates.Side.ON), 0, Math.toRadians(20), false);

  private static final int SMOOTH_STEPS = 100;

  private final AreaShape area;
  private final MeasuredLine centreLine;

  /** A name, and the share of it that lies on the area. */
  record CoveredCandidate(Candidate label, double share) {}

  private CentreLineCandidates(AreaShape area, MeasuredLine centreLine) {
    this.area = area;
    this.centreLine = centreLine;
  }

  /** Finds the centre line: the longest path through the triangles that fill the outline. */
  static Optional<CentreLineCandidates> of(AreaShape area) {
    double step = area.main.getExteriorRing().getLength() / OUTLINE_POINTS;
    Geometry shell =
        TopologyPreservingSimplifier.simplify(
            Shapes.FACTORY.createPolygon(area.main.getExteriorRing()), step / 8);
    List<Tri> triangles;
    try {
      triangles =
          new ConstrainedDelaunayTriangulator(Densifier.densify(shell, step)).getTriangles();
    } catch (IllegalStateException | IllegalArgumentException e) {
      // An outline that cannot be filled with triangles has no centre line.
      return Optional.empty();
    }
    List<Tri> path =
        triangles.isEmpty() ? triangles : longest(longest(triangles.get(0), null).get(0), null);
    List<LineSegment> crossEdges = new ArrayList<>();
    for (int i = 1; i < path.size(); i++) {
      Tri triangle = path.get(i);
      int edge = triangle.getIndex(path.get(i - 1));
      crossEdges.add(
          new LineSegment(triangle.getCoordinate(edge), triangle.getCoordinate(Tri.next(edge))));
    }
    double meanWidth = crossEdges.stream().mapToDouble(LineSegment::getLength).average().orElse(0);
    for (int end = 0; end < 2; end++) {
      while (!crossEdges.isEmpty() && crossEdges.get(0).getLength() < NARROW * meanWidth) {
        crossEdges.remove(0);
      }
      Collections.reverse(crossEdges);
    }
    if (crossEdges.size() < 2) {
      return Optional.empty();
    }
    MeasuredLine rough =
        new MeasuredLine(crossEdges.stream().map(LineSegment::midPoint).toArray(Coordinate[]::new));
    return Optional.of(new CentreLineCandidates(area, smooth(rough)));
  }

  /** Smoothing flattens bends. A second pass measures by how much, and that is added back. */
  private static MeasuredLine smooth(MeasuredLine rough) {
    MeasuredLine once = rough.generalized(0, rough.length(), rough.length() / 10);
    MeasuredLine twice = once.generalized(0, once.length(), rough.length() / 10);
    Coordinate[] points = new Coordinate[SMOOTH_STEPS + 1];
    for (int i = 0; i < points.length; i++) {
      Coordinate near = once.at(once.length() * i / SMOOTH_STEPS);
      Coordinate far = twice.at(twice.length() * i / SMOOTH_STEPS);
      points[i] = new Coordinate(2 * near.x - far.x, 2 * near.y - far.y);
    }
    return new MeasuredLine(points);
  }

  double length() {
    return centreLine.length();
  }

  /** The positions of a name along the centre line, the most central first. */
  List<CoveredCandidate> along(TextVariant variant) {
    PointOnGeometryLocator locator = new IndexedPointInAreaLocator(area.main);
    double middle = centreLine.length() / 2;
    List<CoveredCandidate> candidates = new ArrayList<>();
    for (Candidate label :
        GENTLE.following(
            centreLine, middle * 0.6, middle * 1.4, List.of(variant), new LineIndex())) {
      // The share is sampled at three heights of each letter.
      int inside = 0;
      int all = 0;
      for (TextRun run : label.runs()) {
        Pose pose = new Pose(run.x(), run.y(), run.angle());
        double width = run.extent(label.style(), false).advance();
        for (int i = 0; i < 3 * run.text().length(); i++, all++) {
          double along = width * (Math.floorDiv(i, 3) + 0.5) / run.text().length();
          double across = label.style().size() * 0.35 * (i % 3);
          inside += locator.locate(pose.point(along, across)) == Location.INTERIOR ? 1 : 0;
        }
      }
      if (label.box().distance(area.middle().x, area.middle().y) < AreaCandidates.RANGE) {
        candidates.add(new CoveredCandidate(label, (double) inside / all));
      }
    }
    return candidates;
  }

  /** The longest path through the tree of triangles to the given one, from its far end. */
  private static List<Tri> longest(Tri end, @Nullable Tri skipped) {
    List<Tri> best = new ArrayList<>();
    for (int edge = 0; edge < 3; edge++) {
      Tri next = end.getAdjacent(edge);
      if (next != null && !next.equals(skipped)) {
        List<Tri> path = longest(next, end);
        best = weight(path) > weight(best) ? path : best;
      }
    }
    best.add(end);
    return best;
  }

  private static double weight(List<Tri> path) {
    return path.stream().mapToDouble(triangle -> Math.sqrt(triangle.getArea())).sum();
  }
}

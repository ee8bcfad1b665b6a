package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.List;
import org.labelpack.candidate.LineCandidates.Side;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;

/** Positions for a line that winds too much for its name, beside a generalized copy of it. */
final class MeanderCandidates {
  /** The sizes of the bends to smooth away, in line heights. The smallest is tried first. */
  private static final double[] RADII = {1, 2, 4};

  /** A line winds if it crosses the generalized line this often. Otherwise it has only corners. */
  private static final int MIN_CROSSINGS = 4;

  /** A name moves at most this many line heights out from the generalized line. */
  private static final double MAX_OFFSET = 2;

  private static final double STEP_PIXELS = 2;
  private static final double MAX_BEND = Math.toRadians(12);
  private static final double VALUE = 0.9;
  private static final int ENOUGH = 4;

  private MeanderCandidates() {}

  static List<Candidate> beside(
      LineCandidates rules,
      MeasuredLine line,
      LineSection section,
      List<TextVariant> variants,
      LineIndex others) {
    double length = LineCandidates.textLength(variants.get(0));
    double height = variants.get(0).block().style().lineHeight();
    double from = Math.max(0, section.from() - length);
    double to = Math.min(line.length(), section.to() + length);
    List<TextVariant> lesser = variants.stream().map(variant -> variant.times(VALUE)).toList();
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < RADII.length && candidates.isEmpty() && to - from > length; i++) {
      MeasuredLine axis = line.generalized(from, to, RADII[i] * height);
      List<Outline> points = new ArrayList<>();
      int crossings = 0;
      double before = 0;
      double step = Math.max(STEP_PIXELS, (to - from) / 500);
      for (double at = from; at <= to; at += step) {
        Coordinate point = line.at(at);
        double across = axis.pose(axis.nearest(point), height).across(point);
        points.add(new Outline(point.x, point.y));
        if (Math.abs(across) > height / 10) {
          crossings += across * before < 0 ? 1 : 0;
          before = across;
        }
      }
      if (crossings < MIN_CROSSINGS) {
        break;
      }
      double start = axis.nearest(line.at(section.from()));
      double end = axis.nearest(line.at(section.to()));
      // Moves outwards until some positions are off the true line, but still next to it.
      for (double offset = 0;
          offset <= MAX_OFFSET * height && candidates.size() < ENOUGH;
          offset += height / 3) {
        for (Candidate label :
            outwards(rules, offset).following(axis, start, end, lesser, others)) {
          List<Outline> shapes = label.footprint();
          if (!isNear(shapes, points, Math.max(1, rules.gap() / 2))
              && isNear(shapes, points, rules.gap() + height / 2)) {
            candidates.add(label);
          }
        }
      }
    }
    return candidates;
  }

  /** The same rules for text that stands beside the line, further out, and bends less. */
  private static LineCandidates outwards(LineCandidates rules, double offset) {
    List<Side> sides =
        rules.sides().contains(Side.ON) ? List.of(Side.ABOVE, Side.BELOW) : rules.sides();
    double maxBend = Math.min(MAX_BEND, rules.maxBend());
    return new LineCandidates(
        rules.curved(), sides, rules.gap() + offset, maxBend, rules.directed());
  }

  private static boolean isNear(List<Outline> shapes, List<Outline> points, double distance) {
    return shapes.stream()
        .anyMatch(shape -> points.stream().anyMatch(point -> shape.isWithin(point, distance)));
  }
}

package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;

/** Positions for a line that winds too much for its name: beside its general course. */
final class MeanderCandidates {
  /** The bends that are smoothed away, in lines of text, from the smallest. */
  private static final double[] RADII = {1, 2, 4};

  /** A line winds if it crosses its course this often. With fewer, it only has corners. */
  private static final int MIN_CROSSINGS = 4;

  /** A line that swings further from its course, in lines of text, has none that the eye sees. */
  private static final double MAX_SWING = 2;

  private static final double STEP_PIXELS = 2;
  private static final double MAX_BEND = Math.toRadians(12);
  private static final double VALUE = 0.9;

  private MeanderCandidates() {}

  static List<Candidate> beside(
      LineCandidates rules,
      MeasuredLine line,
      LineSection stretch,
      List<TextVariant> variants,
      LineIndex others) {
    double length = LineCandidates.textLength(variants.get(0));
    double height = variants.get(0).block().style().lineHeight();
    double from = Math.max(0, stretch.from() - length);
    double to = Math.min(line.length(), stretch.to() + length);
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < RADII.length && candidates.isEmpty() && to - from > length; i++) {
      MeasuredLine course = line.course(from, to, RADII[i] * height);
      List<Coordinate> points = new ArrayList<>();
      int crossings = 0;
      double before = 0;
      double step = Math.max(STEP_PIXELS, (to - from) / 500);
      for (double at = from; at <= to; at += step) {
        Coordinate point = line.at(at);
        double across = course.pose(course.nearest(point), height).across(point);
        points.add(point);
        if (Math.abs(across) > height / 10) {
          crossings += across * before < 0 ? 1 : 0;
          before = across;
        }
      }
      if (crossings < MIN_CROSSINGS) {
        break;
      }
      addClear(
          candidates,
          rules,
          course,
          new LineSection(
              course.nearest(line.at(stretch.from())), course.nearest(line.at(stretch.to()))),
          variants.stream().map(variant -> variant.times(VALUE)).toList(),
          others,
          points);
    }
    return candidates;
  }

  /** Moves out from the course until some positions are off the line, but still next to it. */
  private static void addClear(
      List<Candidate> candidates,
      LineCandidates rules,
      MeasuredLine course,
      LineSection stretch,
      List<TextVariant> variants,
      LineIndex others,
      List<Coordinate> points) {
    double height = variants.get(0).block().style().lineHeight();
    List<LineCandidates.Side> sides =
        rules.sides().contains(LineCandidates.Side.ON)
            ? List.of(LineCandidates.Side.ABOVE, LineCandidates.Side.BELOW)
            : rules.sides();
    List<Outline> line = points.stream().map(point -> new Outline(point.x, point.y)).toList();
    for (double swing = 0;
        swing <= MAX_SWING * height && candidates.size() < 4;
        swing += height / 3) {
      LineCandidates beside =
          new LineCandidates(
              rules.curved(),
              sides,
              rules.gap() + swing,
              Math.min(MAX_BEND, rules.maxBend()),
              rules.directed());
      for (Candidate candidate :
          beside.following(course, stretch.from(), stretch.to(), variants, others)) {
        List<Outline> shapes = candidate.footprint();
        DoublePredicate isWithin =
            distance ->
                shapes.stream()
                    .anyMatch(
                        shape -> line.stream().anyMatch(point -> shape.isWithin(point, distance)));
        if (!isWithin.test(Math.max(1, rules.gap() / 2))
            && isWithin.test(rules.gap() + height / 2)) {
          candidates.add(candidate);
        }
      }
    }
  }
}

package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.text.TextStyle;
import org.labelpack.text.Typeface;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.distance.DistanceOp;

/**
 * A label whose runs of text stay where a user or an earlier job put them.
 *
 * @param boxes the corners of each run's box
 */
public record FixedCandidate(
    TextVariant variant, List<TextRun> runs, List<double[]> boxes, @Nullable Outline line)
    implements Candidate {

  /** Takes at least one run, and the variant whose text and style they have. */
  public static FixedCandidate of(TextVariant variant, List<TextRun> runs) {
    TextStyle style = variant.block().style();
    List<double[]> boxes = new ArrayList<>();
    boolean hasShield = style.shield() > 0;
    double rim = hasShield ? Math.max(0, style.shieldHeight() - style.lineHeight()) / 2 : 0;
    double sides = style.margin() + rim;
    for (TextRun run : runs) {
      Typeface.Extent ink = run.extent(style, style.kerns());
      double width = ink.advance();
      double ends = style.margin() + (hasShield ? (style.shieldWidth(width) - width) / 2 : 0);
      Pose pose = new Pose(run.x(), run.y(), run.angle());
      boxes.add(
          pose.rectangle(
              ink.left() - ends, ink.bottom() - sides, ink.right() + ends, ink.top() + sides));
    }
    return new FixedCandidate(variant, runs, boxes, null);
  }

  /** Adds a leader from a dot, if the label is at least a font size away from the dot. */
  public FixedCandidate ledFrom(Coordinate point, double radius) {
    Coordinate end =
        DistanceOp.nearestPoints(
            Shapes.geometry(Shapes.hull(boxes)), Shapes.FACTORY.createPoint(point))[0];
    double length = end.distance(point);
    if (length < radius + style().size()) {
      return this;
    }
    Coordinate start =
        new LineSegment(point, end).pointAlong((Math.sqrt(2) * radius + 0.25) / length);
    return withLeader(new Outline(start.x, start.y, end.x, end.y));
  }

  public FixedCandidate withLeader(@Nullable Outline leader) {
    return new FixedCandidate(variant, runs, boxes, leader);
  }

  @Override
  public Box box() {
    double[] first = boxes.get(0);
    double side =
        Math.min(
            Math.hypot(first[2] - first[0], first[3] - first[1]),
            Math.hypot(first[6] - first[0], first[7] - first[1]));
    return Shapes.inCircle((first[0] + first[4]) / 2, (first[1] + first[5]) / 2, side / 2);
  }

  @Override
  public boolean isLevel() {
    return false;
  }

  @Override
  public List<Outline> footprint() {
    return CurvedCandidate.hulls(boxes, 1);
  }

  @Override
  public List<Outline> lengthened(double margin) {
    return footprint();
  }

  @Override
  public List<Box> shields() {
    TextStyle style = style();
    List<Box> shields = new ArrayList<>();
    for (int i = 0; i < runs.size() && style.shield() > 0; i++) {
      TextRun run = runs.get(i);
      double width = run.extent(style, style.kerns()).advance();
      shields.add(style.shieldAround(run.x() + width / 2, run.y() + style.middle(), width));
    }
    return shields;
  }

  @Override
  public Optional<Outline> leader() {
    return Optional.ofNullable(line);
  }
}

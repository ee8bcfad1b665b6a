package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.text.TextBlock;
import org.labelpack.text.TextStyle;
import org.labelpack.text.Typeface;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.distance.DistanceOp;

/**
 * Runs of text as a user or an earlier run left them.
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
    for (TextRun run : runs) {
      Typeface.Extent ink = run.extent(style, style.kerns());
      double ends =
          style.margin()
              + (style.shield() == 0
                  ? 0
                  : (TextBlock.shieldWidth(ink.advance(), style) - ink.advance()) / 2);
      double sides =
          style.margin()
              + (style.shield() == 0
                  ? 0
                  : Math.max(0, TextBlock.shieldHeight(style) - style.lineHeight()) / 2);
      boxes.add(
          new Pose(run.x(), run.y(), run.angle())
              .rectangle(
                  ink.left() - ends, ink.bottom() - sides, ink.right() + ends, ink.top() + sides));
    }
    return new FixedCandidate(variant, runs, boxes, null);
  }

  /** The same with a leader from a dot, if it is more than a font size from that. */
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

  /** Each run shares an outline with the next, so that the whole is one shape. */
  @Override
  public List<Outline> footprint() {
    return IntStream.range(0, Math.max(1, boxes.size() - 1))
        .mapToObj(i -> Shapes.hull(boxes.subList(i, Math.min(boxes.size(), i + 2))))
        .toList();
  }

  @Override
  public List<Outline> lengthened(double margin) {
    return footprint();
  }

  @Override
  public List<Box> shields() {
    TextStyle style = style();
    return style.shield() == 0
        ? List.of()
        : runs.stream()
            .map(
                run -> {
                  double width = run.extent(style, style.kerns()).advance();
                  return Shapes.around(
                      run.x() + width / 2,
                      run.y() + style.middle(),
                      TextBlock.shieldWidth(width, style) / 2,
                      TextBlock.shieldHeight(style) / 2);
                })
            .toList();
  }

  @Override
  public Optional<Outline> leader() {
    return Optional.ofNullable(line);
  }
}

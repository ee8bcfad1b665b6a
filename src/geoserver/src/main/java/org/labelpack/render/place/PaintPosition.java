package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.MeasuredLine;
import org.labelpack.candidate.Pose;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;

/**
 * What GeoTools' painter needs to paint a label, whoever chose the position. y is down.
 *
 * @param origin where straight text starts
 * @param path the line that curved text follows, or empty for straight text
 * @param middle how far along the path the middle of the text is
 * @param point the point that is named, if the feature is one
 */
public record PaintPosition(
    MeasuredText text,
    Pose origin,
    List<Coordinate> path,
    double middle,
    @Nullable Coordinate point) {
  /** Curved text is covered by rectangles of this many ems, which overlap by the second number. */
  private static final double CURVE_STEP_EMS = 1.5;

  private static final double OVERLAP_EMS = 0.15;

  private static final int MAX_STEPS = 128;

  /** The painter centres a curve's first letter on the start, so the text begins this early. */
  private static final double EARLY_EMS = 0.35;

  public static PaintPosition straight(MeasuredText text, Pose origin, @Nullable Coordinate point) {
    return new PaintPosition(text, origin, List.of(), 0, point);
  }

  public static PaintPosition curved(MeasuredText text, List<Coordinate> path, double middle) {
    return new PaintPosition(text, new Pose(path.get(0).x, path.get(0).y, 0), path, middle, null);
  }

  /** The same position, with each of its points shifted. */
  public PaintPosition moved(UnaryOperator<Coordinate> shift) {
    Coordinate at = shift.apply(new Coordinate(origin.x(), origin.y()));
    return new PaintPosition(
        text,
        new Pose(at.x, at.y, origin.angle(), origin.cos(), origin.sin()),
        path.stream().map(shift).toList(),
        middle,
        point == null ? null : shift.apply(point));
  }

  /** Whether it names a point, and leaves that visible. */
  public boolean isBesidePoint() {
    return point != null
        && !shape().touches(LabelShape.of(new Box(point.x, point.y, point.x, point.y)));
  }

  /** The text with its halo and its shield. */
  public LabelShape shape() {
    return shape(0, 0);
  }

  /** The same with margins at its ends and at its sides. */
  LabelShape shape(double ends, double sides) {
    Box bounds = text.bounds();
    if (!path.isEmpty()) {
      return LabelShape.of(steps(CURVE_STEP_EMS, ends, sides));
    }
    double left = bounds.minX() - ends;
    double right = bounds.maxX() + ends;
    double top = bounds.minY() - sides;
    double bottom = bounds.maxY() + sides;
    return isLevel()
        ? LabelShape.of(Shapes.moved(new Box(left, top, right, bottom), origin.x(), origin.y()))
        : LabelShape.of(List.of(new Outline(origin.rectangle(left, top, right, bottom))));
  }

  /** A box around all that is painted, given the size of a graphic that may be on the point. */
  public Box inkBounds(double graphic) {
    Box ink = shape().extent().grown(text.size() / 2);
    return point == null ? ink : ink.union(Shapes.around(point.x, point.y, graphic, graphic));
  }

  /** Level boxes that cover the label closely, for the stock code, which knows no other shapes. */
  public List<Box> boxes() {
    return isLevel()
        ? List.of(shape().extent())
        : steps(1, 0, 0).stream().map(Outline::extent).toList();
  }

  /** A box within the label, for the paper's schemes, which see only rectangles. */
  Box core() {
    if (isLevel()) {
      return shape().extent();
    }
    Box bounds = text.bounds();
    Coordinate centre = axis().at(middleOnAxis());
    return Shapes.inCircle(centre.x, centre.y, Math.min(bounds.width(), bounds.height()) / 2);
  }

  /** A box without a size, in the middle of the label. */
  Box centre() {
    Coordinate centre = axis().at(middleOnAxis());
    return new Box(centre.x, centre.y, centre.x, centre.y);
  }

  private boolean isLevel() {
    return path.isEmpty() && origin.sin() == 0 && origin.cos() > 0;
  }

  private double middleOnAxis() {
    return path.isEmpty() ? text.bounds().width() / 2 : middle;
  }

  /** The line through the middle of the text. */
  private MeasuredLine axis() {
    if (!path.isEmpty()) {
      return new MeasuredLine(path.toArray(Coordinate[]::new));
    }
    Box bounds = text.bounds();
    double across = (bounds.minY() + bounds.maxY()) / 2;
    return new MeasuredLine(
        new Coordinate[] {
          new Coordinate(
              origin.worldX(bounds.minX(), across), origin.worldY(bounds.minX(), across)),
          new Coordinate(origin.worldX(bounds.maxX(), across), origin.worldY(bounds.maxX(), across))
        });
  }

  /** Rectangles up to so many ems long, which together cover the label. */
  private List<Outline> steps(double ems, double ends, double sides) {
    Box bounds = text.bounds();
    double drop = text.lineAnchor() * text.height();
    // The painter may turn curved text round, so it has the room of its wider side on both.
    double across =
        path.isEmpty()
            ? bounds.height() / 2
            : Math.max(bounds.height() / 2, Math.max(-bounds.minY() - drop, bounds.maxY() + drop));
    double length = bounds.width() + 2 * ends + (path.isEmpty() ? 0 : 2 * EARLY_EMS * text.size());
    int count = (int) Math.min(MAX_STEPS, Math.ceil(length / Math.max(4, ems * text.size())));
    double half = length / count / 2;
    MeasuredLine axis = axis();
    double reach = half + (path.isEmpty() ? 0 : OVERLAP_EMS * text.size());
    List<Outline> steps = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Pose pose = axis.pose(middleOnAxis() - length / 2 + (2 * i + 1) * half, half);
      steps.add(new Outline(pose.rectangle(-reach, -across - sides, reach, across + sides)));
    }
    return steps;
  }
}

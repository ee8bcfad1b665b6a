package org.labelpack.render.place;

import java.util.List;
import org.labelpack.candidate.Pose;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;

/**
 * A text as the renderer's painter sets it, around the left end of its first baseline.
 *
 * @param width of the text alone
 * @param bounds with the halo and the shield
 * @param lineHeights what the painter takes as a line's height at the anchors 0, between, and 1
 * @param lineAnchor the share of its height by which text on a line lies below that line
 */
public record MeasuredText(
    double width,
    double height,
    Box bounds,
    int lines,
    List<Double> lineHeights,
    double lineAnchor) {

  /** Where the text starts if its anchor is {@code dx} right of a point and {@code dy} above it. */
  Pose origin(Pose point, double anchorX, double anchorY, double dx, double dy) {
    double line = lineHeights.get(anchorY <= 0 ? 0 : anchorY < 1 ? 1 : 2);
    return moved(point, dx - anchorX * width, (anchorY - 1) * height + line - dy);
  }

  static Pose moved(Pose pose, double along, double across) {
    double x = pose.worldX(along, across);
    double y = pose.worldY(along, across);
    return new Pose(x, y, pose.angle(), pose.cos(), pose.sin());
  }

  /** The text's shape when it starts at a pose, with margins at its ends and at its sides. */
  Outline outline(Pose origin, double ends, double sides) {
    return new Outline(
        origin.rectangle(
            bounds.minX() - ends,
            bounds.minY() - sides,
            bounds.maxX() + ends,
            bounds.maxY() + sides));
  }
}

package org.labelpack.render.place;

import java.util.List;
import java.util.Set;
import org.labelpack.candidate.Pose;
import org.labelpack.candidate.TextVariant;
import org.labelpack.solve.problem.Box;
import org.labelpack.text.BundledFont;
import org.labelpack.text.StyledText;
import org.labelpack.text.TextBlock;
import org.labelpack.text.TextMeasurer;
import org.labelpack.text.TextStyle;
import org.labelpack.text.Typeface;

/**
 * A label as GeoTools' painter has laid it out, around the origin of its first baseline.
 *
 * @param size the font size
 * @param align where shorter lines stand, from 0 for flush left to 1 for flush right
 * @param width that of the text alone, like the height
 * @param bounds with the halo and any shield
 * @param anchorLineHeight the height of the line that the style's anchor refers to
 * @param lineAnchor how far the baseline lies below a line that is followed, as a share of the
 *     height
 */
public record MeasuredText(
    double size,
    double align,
    double width,
    double height,
    Box bounds,
    int lines,
    double anchorLineHeight,
    double lineAnchor) {

  /** Gives each letter an equal share of GeoTools' width, since GeoTools also sets the letters. */
  private record EvenLetters(double advance, double height) implements TextMeasurer {
    @Override
    public Typeface.Extent measure(String text, Typeface face, double size, boolean kerns) {
      double width = advance * text.length();
      return new Typeface.Extent(width, 0, width, -height / 2, height / 2);
    }

    @Override
    public double lineHeight(Typeface face, double size) {
      return height;
    }

    @Override
    public double middle(Typeface face, double size) {
      return 0;
    }
  }

  /** The text as the package {@code candidate} takes it. Its typeface is never measured. */
  TextVariant variant(String text, double halo) {
    TextMeasurer measurer = new EvenLetters(width / text.length(), Math.max(size, height / lines));
    List<Typeface> faces = List.of(BundledFont.REGULAR.typeface());
    TextStyle style = new TextStyle(faces, size, halo, 0, false, TextStyle.Align.AUTO, 0, measurer);
    StyledText content = StyledText.of(text);
    // Only a block with a single line may bend.
    List<TextBlock.Line> line =
        lines == 1 ? List.of(new TextBlock.Line(content, -width / 2, 0, width)) : List.of();
    TextBlock block = new TextBlock(content, style, line, bounds.width(), bounds.height());
    return new TextVariant(block, 1, Set.of());
  }

  /** The origin at which the middle of the bounds is on a pose. */
  Pose centredOn(Pose pose) {
    return moved(pose, -(bounds.minX() + bounds.maxX()) / 2, -(bounds.minY() + bounds.maxY()) / 2);
  }

  /** The origin that a PointPlacement gives the label of a point. */
  Pose besidePoint(double x, double y, SymbolizerOptions.PointOptions point) {
    return moved(besideLine(x, y, point), 0, anchorLineHeight - height);
  }

  /** The origin that a PointPlacement gives the label of a line, at one of its points. */
  Pose besideLine(double x, double y, SymbolizerOptions.PointOptions point) {
    return moved(
        new Pose(x, y, point.rotation()),
        point.dx() - point.anchorX() * width,
        point.anchorY() * height - point.dy());
  }

  /** The origin of straight text that runs along a line, and stands an offset above it. */
  Pose onLine(Pose pose, double offset) {
    return moved(pose, -width / 2, lineAnchor * height - offset - (lines - 1) * height / lines);
  }

  static Pose moved(Pose pose, double along, double across) {
    return new Pose(
        pose.worldX(along, across),
        pose.worldY(along, across),
        pose.angle(),
        pose.cos(),
        pose.sin());
  }
}

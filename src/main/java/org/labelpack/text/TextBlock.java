package org.labelpack.text;

import java.io.Serializable;
import java.util.List;

/**
 * Lines of text, centred on each other.
 *
 * @param text the whole text, as it was before wrapping
 * @param width the width of the block with its margin
 * @param height the height likewise
 */
public record TextBlock(String text, TextStyle style, List<Line> lines, double width, double height)
    implements Serializable {

  /** A line, with the left end of its baseline measured from the middle of the block, y up. */
  public record Line(String text, double x, double y) implements Serializable {}

  /** Sets a text, breaking it only where it has a line break. */
  public static TextBlock of(String text, TextStyle style) {
    return of(text, text.indexOf('\n') < 0 ? List.of(text) : text.lines().toList(), style);
  }

  static TextBlock of(String text, List<String> texts, TextStyle style) {
    Typeface.Extent[] extents = new Typeface.Extent[texts.size()];
    double width = 0;
    double top = Double.NEGATIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    for (int i = 0; i < extents.length; i++) {
      extents[i] = style.measure(texts.get(i));
      width = Math.max(width, extents[i].right() - extents[i].left());
      top = Math.max(top, extents[i].top() - i * style.lineHeight());
      bottom = Math.min(bottom, extents[i].bottom() - i * style.lineHeight());
    }
    Line[] lines = new Line[extents.length];
    for (int i = 0; i < lines.length; i++) {
      lines[i] =
          new Line(
              texts.get(i),
              -(extents[i].left() + extents[i].right()) / 2,
              -(top + bottom) / 2 - i * style.lineHeight());
    }
    return new TextBlock(
        text, style, List.of(lines), width + 2 * style.margin(), top - bottom + 2 * style.margin());
  }
}

package org.labelpack.text;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lines of text, or a row of shields.
 *
 * @param content the whole text, as it was before wrapping
 * @param width the width of the block with its margin
 * @param height the height of the block with its margin
 */
public record TextBlock(
    StyledText content, TextStyle style, List<Line> lines, double width, double height)
    implements Serializable {

  /** A line, with the left end of its baseline measured from the middle of the block, y up. */
  public record Line(StyledText text, double x, double y, double width) implements Serializable {}

  /** The gap between the shields of a row, in pixels. */
  private static final double SHIELD_GAP = 2;

  /** Sets a text, breaking it only where it has a line break. */
  public static TextBlock of(StyledText text, TextStyle style) {
    return style.shield() > 0 ? shields(text, style) : of(text, text.lines(), style);
  }

  /** The whole text, without its styles. */
  public String text() {
    return content.plain();
  }

  /** An empty square block, for a symbol that has no text. */
  public static TextBlock blank(TextStyle style, double side) {
    return new TextBlock(StyledText.of(""), style, List.of(), side, side);
  }

  /** Each part between semicolons has a shield, and is set in the label's own style. */
  private static TextBlock shields(StyledText text, TextStyle style) {
    List<StyledText> parts =
        Arrays.stream(text.plain().split("[;\n]"))
            .map(String::strip)
            .filter(part -> !part.isEmpty())
            .distinct()
            .map(StyledText::of)
            .toList();
    double[] widths = parts.stream().mapToDouble(part -> style.measure(part).advance()).toArray();
    double all =
        Arrays.stream(widths).map(one -> style.shieldWidth(one) + SHIELD_GAP).sum() - SHIELD_GAP;
    List<Line> lines = new ArrayList<>();
    double left = -all / 2;
    for (int i = 0; i < widths.length; i++) {
      double room = style.shieldWidth(widths[i]);
      lines.add(new Line(parts.get(i), left + (room - widths[i]) / 2, -style.middle(), widths[i]));
      left += room + SHIELD_GAP;
    }
    double margins = 2 * style.margin();
    return new TextBlock(
        text, style, lines, Math.max(0, all) + margins, style.shieldHeight() + margins);
  }

  /** Sets a text on the given lines. */
  public static TextBlock of(StyledText text, List<StyledText> texts, TextStyle style) {
    Typeface.Extent[] extents = new Typeface.Extent[texts.size()];
    double[] drops = new double[extents.length];
    double extraHeight = 0;
    double width = 0;
    double top = Double.NEGATIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    for (int i = 0; i < extents.length; i++) {
      extents[i] = style.measure(texts.get(i));
      extraHeight += i == 0 ? 0 : style.lineHeight(texts.get(i)) - style.lineHeight();
      drops[i] = i * style.lineHeight() + extraHeight;
      width = Math.max(width, extents[i].right() - extents[i].left());
      top = Math.max(top, extents[i].top() - drops[i]);
      bottom = Math.min(bottom, extents[i].bottom() - drops[i]);
    }
    Line[] lines = new Line[extents.length];
    for (int i = 0; i < lines.length; i++) {
      double x = -(extents[i].left() + extents[i].right()) / 2;
      double y = -(top + bottom) / 2 - drops[i];
      lines[i] = new Line(texts.get(i), x, y, extents[i].right() - extents[i].left());
    }
    return new TextBlock(
        text, style, List.of(lines), width + 2 * style.margin(), top - bottom + 2 * style.margin());
  }
}

package org.labelpack.text;

import java.io.Serializable;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;

/**
 * How a label's text is set. Lengths are in pixels.
 *
 * @param faces the faces that the text needs, in order of preference
 * @param margin the halo and padding on every side
 * @param spacing added between letters
 * @param shield how far a shield goes beyond the text at its ends, in ems, or 0 without one
 */
public record TextStyle(
    List<Typeface> faces,
    double size,
    double margin,
    double spacing,
    boolean kerns,
    Align align,
    double shield,
    TextMeasurer measurer)
    implements Serializable {
  /** Which edge the lines of a text share. With AUTO it is the one that faces the text's point. */
  public enum Align {
    AUTO,
    LEFT,
    CENTER,
    RIGHT
  }

  /** The height of a shield in ems, before its rim. */
  private static final double SHIELD_HEIGHT = 1.15;

  /** Plain text in one face. */
  public TextStyle(Typeface face, double size, double margin) {
    this(List.of(face), size, margin, 0, false, Align.AUTO, 0, TextMeasurer.AWT);
  }

  /** The same style at another size, to which the letter spacing is scaled. */
  public TextStyle withSize(double value) {
    return new TextStyle(
        faces, value, margin, spacing * value / size, kerns, align, shield, measurer);
  }

  public TextStyle withSpacing(double value) {
    return new TextStyle(faces, size, margin, value, kerns, align, shield, measurer);
  }

  /** The face that sets the height of a line. */
  public Typeface face() {
    return faces.get(0);
  }

  /** The first face that has all glyphs of a text, or else the first of all. */
  public Typeface faceFor(String text) {
    return faces.stream()
        .filter(one -> one.firstMissing(text).isEmpty())
        .findFirst()
        .orElse(face());
  }

  /** The runs that one line is drawn as, from left to right. Each has one face, size and colour. */
  public List<TextPiece> runs(StyledText line) {
    return spacing == 0 ? bySpan(line, Scripts::runs) : letters(line);
  }

  /** The pieces of one line that may each turn on their own. See {@link Letters}. */
  public List<TextPiece> letters(StyledText line) {
    return bySpan(line, Letters::of);
  }

  public Typeface.Extent measure(StyledText line) {
    if (faces.size() == 1 && spacing == 0 && line.spans().isEmpty()) {
      return measurer.measure(line.plain(), face(), size, kerns);
    }
    List<StyledText.Span> spans = line.allSpans();
    TextStyle first = spans.isEmpty() ? this : of(spans.get(0));
    Typeface.Extent all = measurer.measure("", first.face(), first.size, false);
    for (TextPiece run : runs(line)) {
      all = all.with(run.extent(), run.start());
    }
    return all;
  }

  /** The distance from one baseline to the next, for text in the label's own style. */
  public double lineHeight() {
    return measurer.lineHeight(face(), size);
  }

  /** The same for a line with spans, of which the highest decides. */
  double lineHeight(StyledText line) {
    return line.spans().isEmpty()
        ? lineHeight()
        : line.allSpans().stream().mapToDouble(span -> of(span).lineHeight()).max().orElseThrow();
  }

  /** How far the middle of a line lies above its baseline. */
  public double middle() {
    return measurer.middle(face(), size);
  }

  /** The width of the shield around a text of this width. Whole pixels keep the images few. */
  public double shieldWidth(double textWidth) {
    return Math.max(shieldHeight(), Math.ceil(textWidth + 2 * shield * size));
  }

  public double shieldHeight() {
    return Math.ceil((SHIELD_HEIGHT + shield) * size);
  }

  /** The shield of a text of this width, around its middle. */
  public Box shieldAround(double x, double y, double textWidth) {
    return Shapes.around(x, y, shieldWidth(textWidth) / 2, shieldHeight() / 2);
  }

  /** Measures text in one of the faces, as a piece that starts so far along the baseline. */
  TextPiece piece(String text, Typeface face, double start, boolean isKerned) {
    return new TextPiece(text, face, size, "", start, measurer.measure(text, face, size, isKerned));
  }

  /** The style of a span. The label's faces stand in for the glyphs that the span's own lacks. */
  private TextStyle of(StyledText.Span span) {
    List<Typeface> own =
        Stream.concat(Stream.ofNullable(span.face()), faces.stream()).distinct().toList();
    return new TextStyle(own, size * span.scale(), margin, spacing, kerns, align, shield, measurer);
  }

  /** Cuts each span into pieces, and sets the spans side by side in the line's direction. */
  private List<TextPiece> bySpan(
      StyledText line, BiFunction<String, TextStyle, List<TextPiece>> cut) {
    if (line.spans().isEmpty()) {
      return cut.apply(line.plain(), this);
    }
    boolean isLeftToRight =
        new Bidi(line.plain(), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
    List<StyledText.Span> spans = line.allSpans();
    if (!isLeftToRight) {
      Collections.reverse(spans);
    }
    List<TextPiece> pieces = new ArrayList<>();
    double start = 0;
    for (StyledText.Span span : spans) {
      TextStyle style = of(span);
      String text = line.plain().substring(span.from(), span.to());
      double space = style.piece(" ", style.face(), 0, false).extent().advance() + spacing;
      int leading = text.length() - text.stripLeading().length();
      int trailing = text.length() - text.strip().length() - leading;
      double left = start + space * (isLeftToRight ? leading : trailing);
      start = left;
      for (TextPiece piece :
          text.isBlank() ? List.<TextPiece>of() : cut.apply(text.strip(), style)) {
        pieces.add(piece.inSpan(left, span.color()));
        start = left + piece.start() + piece.extent().advance() + spacing;
      }
      start += space * (isLeftToRight ? trailing : leading);
    }
    return pieces;
  }
}

package org.labelpack.text;

import java.io.Serializable;
import java.util.List;

/**
 * How a text is set.
 *
 * @param faces those that the text needs, in order of preference
 * @param size the font size in pixels
 * @param margin the halo and padding on every side, in pixels
 * @param spacing added between letters, in pixels
 * @param shield how far a shield goes beyond the text at its ends, in ems, or 0 without one
 */
public record TextStyle(
    List<Typeface> faces,
    double size,
    double margin,
    double spacing,
    boolean kerns,
    Align align,
    double shield)
    implements Serializable {

  /** Which edge the lines of a text share. With AUTO it is the one that faces the text's point. */
  public enum Align {
    AUTO,
    LEFT,
    CENTER,
    RIGHT
  }

  /** Plain text in one face. */
  public TextStyle(Typeface face, double size, double margin) {
    this(List.of(face), size, margin, 0, false, Align.AUTO, 0);
  }

  public TextStyle withSize(double value) {
    return new TextStyle(faces, value, margin, spacing * value / size, kerns, align, shield);
  }

  public TextStyle withSpacing(double value) {
    return new TextStyle(faces, size, margin, value, kerns, align, shield);
  }

  /** The face that sets the height of a line. */
  public Typeface face() {
    return faces.get(0);
  }

  /** The runs that one line is drawn as, from left to right. Each has one face. */
  public List<TextPieces.TextPiece> runs(String line) {
    return spacing == 0 ? Scripts.runs(line, this) : TextPieces.of(line, this);
  }

  public Typeface.Extent measure(String line) {
    if (faces.size() == 1 && spacing == 0) {
      return face().measure(line, size, kerns);
    }
    Typeface.Extent all = face().measure("", size, false);
    for (TextPieces.TextPiece run : runs(line)) {
      all = all.with(run.extent(), run.start());
    }
    return all;
  }

  public double lineHeight() {
    return face().lineHeight(size);
  }

  /** How far the middle of a line lies above its baseline. */
  public double middle() {
    return face().middle(size);
  }
}

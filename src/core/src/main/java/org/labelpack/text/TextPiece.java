package org.labelpack.text;

/**
 * Part of a line of text, in one face, size and colour.
 *
 * @param color #rrggbb, or empty for the label's own
 * @param start how far along the line's baseline it starts, in pixels
 */
public record TextPiece(
    String text, Typeface face, double size, String color, double start, Typeface.Extent extent) {
  /** The same piece as part of a span, which has its own start along the line and colour. */
  TextPiece inSpan(double spanStart, String spanColor) {
    return new TextPiece(text, face, size, spanColor, spanStart + start, extent);
  }
}

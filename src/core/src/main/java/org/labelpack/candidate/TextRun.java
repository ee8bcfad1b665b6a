package org.labelpack.candidate;

import java.io.Serializable;
import org.labelpack.text.TextStyle;
import org.labelpack.text.Typeface;

/**
 * Text on one straight baseline, given by its left end.
 *
 * @param color #rrggbb, or empty for the label's own
 * @param angle radians, anticlockwise
 */
public record TextRun(
    String text, Typeface face, double size, String color, double x, double y, double angle)
    implements Serializable {

  /** Measures the run as the style that it was set in does. */
  public Typeface.Extent extent(TextStyle style, boolean kerns) {
    return style.measurer().measure(text, face, size, kerns);
  }

  /** The angle as renderers take it. */
  public double clockwiseDegrees() {
    return -Math.toDegrees(angle) + 0.0;
  }
}

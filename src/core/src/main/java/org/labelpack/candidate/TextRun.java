package org.labelpack.candidate;

import java.io.Serializable;
import org.labelpack.text.Typeface;

/**
 * Text on one straight baseline, given by its left end.
 *
 * @param angle radians, anticlockwise
 */
public record TextRun(String text, Typeface face, double x, double y, double angle)
    implements Serializable {

  /** The angle as renderers take it. */
  public double clockwiseDegrees() {
    return -Math.toDegrees(angle) + 0.0;
  }
}

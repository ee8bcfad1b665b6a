package org.labelpack.text;

import java.io.Serializable;

/**
 * How a text is set.
 *
 * @param size the font size in pixels
 * @param margin the halo and padding on every side, in pixels
 */
public record TextStyle(Typeface face, double size, double margin) implements Serializable {

  public Typeface.Extent measure(String text) {
    return face.measure(text, size);
  }

  public double lineHeight() {
    return face.lineHeight(size);
  }

  /** How far the middle of a line lies above its baseline. */
  public double middle() {
    return face.middle(size);
  }
}

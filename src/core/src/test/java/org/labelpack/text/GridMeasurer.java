package org.labelpack.text;

import java.util.List;

/**
 * Measures every character as half an em wide and one em high, with a fifth of that below the
 * baseline. Kerning takes a tenth of an em off each pair. Tests can work out such layouts by hand.
 */
public enum GridMeasurer implements TextMeasurer {
  INSTANCE;

  /** A style whose characters are 5 px wide and 10 px high. */
  public static TextStyle style(double margin) {
    return new TextStyle(
        List.of(BundledFont.REGULAR.typeface()),
        10,
        margin,
        0,
        false,
        TextStyle.Align.AUTO,
        0,
        INSTANCE);
  }

  @Override
  public Typeface.Extent measure(String text, Typeface face, double size, boolean kerns) {
    double advance =
        size / 2 * text.length() - (kerns ? size / 10 * Math.max(0, text.length() - 1) : 0);
    return new Typeface.Extent(advance, 0, advance, -size / 5, size * 4 / 5);
  }

  @Override
  public double lineHeight(Typeface face, double size) {
    return size;
  }

  @Override
  public double middle(Typeface face, double size) {
    return size * 3 / 10;
  }
}

package org.labelpack.text;

/** Measures with the metrics that each {@link Typeface} reads from its AWT font. */
enum AwtMeasurer implements TextMeasurer {
  INSTANCE;

  @Override
  public Typeface.Extent measure(String text, Typeface face, double size, boolean kerns) {
    return face.measure(text, size, kerns);
  }

  @Override
  public double lineHeight(Typeface face, double size) {
    return face.lineHeight(size);
  }

  @Override
  public double middle(Typeface face, double size) {
    return face.middle(size);
  }
}

package org.labelpack.text;

import java.io.Serializable;

/**
 * Measures runs of text. All layout goes through this, so a renderer that draws text in its own way
 * can supply its own measurer. Implementations must be thread-safe. Sizes are in pixels.
 */
public interface TextMeasurer extends Serializable {
  /** Measures as Java 2D draws with fractional metrics, which QGIS and MapLibre match. */
  TextMeasurer AWT = AwtMeasurer.INSTANCE;

  /** Measures one line. The extent is at least as long as the advance and as high as the line. */
  Typeface.Extent measure(String text, Typeface face, double size, boolean kerns);

  /** The distance from one baseline to the next. */
  double lineHeight(Typeface face, double size);

  /** How far the middle of a line lies above its baseline. */
  double middle(Typeface face, double size);
}

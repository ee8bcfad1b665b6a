package org.labelpack.preview;

import java.awt.Shape;
import java.io.IOException;
import java.nio.file.Path;
import org.labelpack.text.TextStyle;

/** A picture that is being drawn, in pixels with y down. Colours are #rrggbb, or empty for none. */
interface Canvas {
  void shape(Shape shape, Scene.Paint paint);

  /** Draws a text, or with a width above 0 only its halo. The angle is in degrees clockwise. */
  void text(
      String text,
      TextStyle style,
      double x,
      double y,
      double degrees,
      String color,
      double haloWidth);

  void save(Path file) throws IOException;
}

package org.labelpack.preview;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.TextRun;
import org.labelpack.map.result.Symbol;

/** A picture that is being drawn, in pixels with y down. Colours are #rrggbb, or empty for none. */
interface Canvas {
  /** The width in pixels, and the opacity from 0 to 1. */
  record Halo(double width, double opacity) {}

  void shape(Shape shape, Scene.Paint paint);

  /** Draws a text that starts at a point. If a halo is given, only the halo is drawn. */
  void text(TextRun run, Point2D start, String color, @Nullable Halo halo);

  /** Draws an icon or a shield into a rectangle. */
  void image(Symbol symbol, Rectangle2D room);

  void save(Path file) throws IOException;
}

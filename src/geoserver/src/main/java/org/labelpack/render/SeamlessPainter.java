package org.labelpack.render;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.GraphicsDevice;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.function.Function;
import org.geotools.renderer.label.LabelPainter;

/**
 * Paints labels so that they have the same pixels in every tile. Java's anti-aliasing shows the
 * last bits of an outline, which depend on where in the image it is. So each label is painted on a
 * small image of its own, and copied from there.
 */
final class SeamlessPainter {
  /** Tells a painter where in the whole image its small one will lie. */
  static final RenderingHints.Key CORNER =
      new RenderingHints.Key(0) {
        @Override
        public boolean isCompatibleValue(Object value) {
          return value instanceof Point;
        }
      };

  private final Graphics2D graphics;
  private final Function<Graphics2D, LabelPainter> painters;
  private final boolean isRaster;

  /** One label's painting, in pixels from a corner. It may fail as GeoTools' painter does. */
  interface Painting {
    void paint(LabelPainter painter, Point corner) throws Exception;
  }

  SeamlessPainter(Graphics2D graphics, Function<Graphics2D, LabelPainter> painters) {
    this.graphics = graphics;
    this.painters = painters;
    // A PDF or an SVG keeps its text as shapes, and an image with a palette its exact colours.
    isRaster =
        graphics.getClass().getName().equals("sun.java2d.SunGraphics2D")
            && graphics.getDeviceConfiguration().getDevice().getType()
                == GraphicsDevice.TYPE_IMAGE_BUFFER
            && graphics.getDeviceConfiguration().getColorModel().getPixelSize() >= 24
            && graphics.getTransform().isIdentity();
  }

  /** Paints one label, which must lie within the bounds. */
  void paint(Rectangle bounds, Painting painting) throws Exception {
    if (!isRaster) {
      painting.paint(painters.apply(graphics), new Point());
      return;
    }
    BufferedImage small =
        new BufferedImage(bounds.width, bounds.height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D own = small.createGraphics();
    own.setRenderingHints(graphics.getRenderingHints());
    own.setRenderingHint(CORNER, bounds.getLocation());
    painting.paint(painters.apply(own), bounds.getLocation());
    own.dispose();
    graphics.setComposite(AlphaComposite.SrcOver);
    graphics.drawImage(small, bounds.x, bounds.y, null);
  }
}

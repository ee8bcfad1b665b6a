package org.labelpack.render;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.GraphicsDevice;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.geotools.renderer.label.LabelPainter;
import org.labelpack.render.place.PaintPosition;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;

/**
 * Has GeoTools paint the chosen labels on an image.
 *
 * @param errors is told of each label that fails, as the stock code tells its listeners
 */
record LabelPainting(
    Graphics2D graphics,
    Function<Graphics2D, LabelPainter> painters,
    Consumer<Exception> errors,
    BooleanSupplier isStopped) {
  /** Tells a painter where in the whole image its small one will lie. */
  static final RenderingHints.Key CORNER =
      new RenderingHints.Key(0) {
        @Override
        public boolean isCompatibleValue(Object value) {
          return value instanceof Point;
        }
      };

  private static final double MAX_CLIPPED_SIZE = 40;

  void paint(List<LabelToPaint> labels) {
    LabelPainter painter = painters.apply(graphics);
    for (int i = 0; i < labels.size() && !isStopped.getAsBoolean(); i++) {
      paint(painter, labels.get(i).label(), labels.get(i).position());
    }
  }

  /**
   * Paints labels so that they have the same pixels in every tile. Java's anti-aliasing shows the
   * last bits of an outline, which depend on where in the image it is. So each label is painted on
   * a small image of its own, and copied from there.
   */
  void paintSeamlessly(List<LabelToPaint> labels, Rectangle screen) {
    if (!isTrueColorRaster()) {
      paint(labels);
      return;
    }
    for (int i = 0; i < labels.size() && !isStopped.getAsBoolean(); i++) {
      LabelToPaint label = labels.get(i);
      Box ink = label.position().inkBounds(label.label().options.text().graphic());
      Rectangle bounds =
          new Rectangle2D.Double(ink.minX(), ink.minY(), ink.width(), ink.height()).getBounds();
      BufferedImage small =
          new BufferedImage(bounds.width + 1, bounds.height + 1, BufferedImage.TYPE_INT_ARGB);
      Graphics2D own = small.createGraphics();
      own.setRenderingHints(graphics.getRenderingHints());
      // A clip saves stroking the letters outside the tile, but changes the edges of large shapes.
      if (label.label().options.text().graphic() == 0
          && label.position().text().size() <= MAX_CLIPPED_SIZE) {
        own.setClip(screen.x - bounds.x, screen.y - bounds.y, screen.width, screen.height);
      }
      own.setRenderingHint(CORNER, bounds.getLocation());
      paint(
          painters.apply(own),
          label.label(),
          label.position().moved(at -> new Coordinate(at.x - bounds.x, at.y - bounds.y)));
      own.dispose();
      graphics.setComposite(AlphaComposite.SrcOver);
      graphics.drawImage(small, bounds.x, bounds.y, null);
    }
  }

  private void paint(LabelPainter painter, StockLabel label, PaintPosition position) {
    try {
      label.paint(painter, position);
    } catch (Exception e) {
      errors.accept(e);
    }
  }

  /** A PDF or an SVG keeps its text as shapes, and an image with a palette its exact colours. */
  private boolean isTrueColorRaster() {
    return graphics.getClass().getName().equals("sun.java2d.SunGraphics2D")
        && graphics.getDeviceConfiguration().getDevice().getType()
            == GraphicsDevice.TYPE_IMAGE_BUFFER
        && graphics.getDeviceConfiguration().getColorModel().getPixelSize() >= 24
        && graphics.getTransform().isIdentity();
  }
}

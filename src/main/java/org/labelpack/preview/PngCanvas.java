package org.labelpack.preview;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import org.labelpack.text.TextStyle;

/** Draws text from its outlines, so that it has just the size that was measured. */
final class PngCanvas implements Canvas {
  private final BufferedImage image;
  private final Graphics2D graphics;

  PngCanvas(int width, int height) {
    image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  @Override
  public void shape(Shape shape, Scene.Paint paint) {
    if (!paint.fill().isEmpty()) {
      graphics.setColor(Color.decode(paint.fill()));
      graphics.fill(shape);
    }
    if (!paint.stroke().isEmpty() && paint.width() > 0) {
      graphics.setColor(Color.decode(paint.stroke()));
      graphics.setStroke(
          new BasicStroke((float) paint.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      graphics.draw(shape);
    }
  }

  @Override
  public void text(
      String text,
      TextStyle style,
      double x,
      double y,
      double degrees,
      String color,
      double haloWidth) {
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.rotate(Math.toRadians(degrees));
    Shape outline = place.createTransformedShape(style.face().outline(text, style.size()));
    shape(
        outline,
        haloWidth > 0 ? new Scene.Paint("", color, 2 * haloWidth) : new Scene.Paint(color, "", 0));
  }

  @Override
  public void save(Path file) throws IOException {
    graphics.dispose();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ImageWriteParam quickly = writer.getDefaultWriteParam();
    quickly.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    quickly.setCompressionQuality(0.7f);
    try (ImageOutputStream out = new FileImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), quickly);
    }
  }
}

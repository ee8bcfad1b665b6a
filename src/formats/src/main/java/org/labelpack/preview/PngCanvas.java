package org.labelpack.preview;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.TextRun;
import org.labelpack.geo.Scale;
import org.labelpack.image.Images;
import org.labelpack.map.result.Symbol;
import org.labelpack.preview.Scene.Paint;

/** Draws text from its outlines, so that it has just the size that was measured. */
final class PngCanvas implements Canvas {
  private final BufferedImage image;
  private final Graphics2D graphics;
  private final double pixelRatio;
  private final boolean kerns;
  private final Images images;
  private final Map<String, BufferedImage> drawn = new HashMap<>();

  /** Takes how many of the file's pixels make one of the map's. */
  PngCanvas(int width, int height, double pixelRatio, boolean kerns, Images images) {
    this.kerns = kerns;
    this.pixelRatio = pixelRatio;
    this.images = images;
    int across = (int) Math.round(width * pixelRatio);
    int down = (int) Math.round(height * pixelRatio);
    image = new BufferedImage(across, down, BufferedImage.TYPE_3BYTE_BGR);
    graphics = Images.smooth(image);
    graphics.scale(pixelRatio, pixelRatio);
  }

  @Override
  public void shape(Shape shape, Paint paint) {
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
  public void text(TextRun run, Point2D start, String color, @Nullable Halo halo) {
    AffineTransform place = AffineTransform.getTranslateInstance(start.getX(), start.getY());
    place.rotate(-run.angle());
    Shape outline = place.createTransformedShape(run.face().outline(run.text(), run.size(), kerns));
    graphics.setComposite(AlphaComposite.SrcOver.derive(halo == null ? 1 : (float) halo.opacity()));
    shape(outline, halo == null ? new Paint(color, "", 0) : new Paint("", color, 2 * halo.width()));
    graphics.setComposite(AlphaComposite.SrcOver);
  }

  /** An image is sharp on whole pixels, which moves it by half of one at most. */
  @Override
  public void image(Symbol symbol, Rectangle2D room) {
    AffineTransform scaled = graphics.getTransform();
    graphics.setTransform(new AffineTransform());
    graphics.drawImage(
        drawn.computeIfAbsent(symbol.image(), key -> images.draw(symbol, pixelRatio)),
        (int) Math.round(room.getX() * pixelRatio),
        (int) Math.round(room.getY() * pixelRatio),
        null);
    graphics.setTransform(scaled);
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
      writer.write(null, new IIOImage(image, null, resolution(writer, quickly)), quickly);
    }
  }

  /** Says how large the picture is on paper. */
  private IIOMetadata resolution(ImageWriter writer, ImageWriteParam settings) throws IOException {
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
    IIOMetadataNode size = new IIOMetadataNode("pHYs");
    String perMetre = String.valueOf(Math.round(pixelRatio / Scale.PRINT_PIXEL_METRES));
    size.setAttribute("pixelsPerUnitXAxis", perMetre);
    size.setAttribute("pixelsPerUnitYAxis", perMetre);
    size.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(size);
    metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
    return metadata;
  }
}

package org.labelpack.image;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.labelpack.attribute.Names;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.result.Symbol;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.map.style.Property;

/**
 * The images of a map's icons and shields. Every style embeds these same pixels, so that all
 * renderers draw them alike.
 */
public final class Images {
  private static final long MAX_FILE_BYTES = 4 << 20;
  private static final int MAX_SIDE = 4096;

  private final JobLayers layers;
  private final Map<Path, Optional<ScalableImage>> files = new HashMap<>();

  /** A picture that can be drawn at any size. */
  private record ScalableImage(double aspect, BiFunction<Integer, Integer, Image> sized) {}

  /**
   * Reads at once the files that do not depend on the data, so that a wrong name stops the run
   * early.
   */
  public Images(JobLayers layers) {
    this.layers = layers;
    for (int layer = 0; layer < layers.size(); layer++) {
      LabelStyle style = layers.style(layer);
      for (Property<String> image : List.of(style.symbol().icon(), style.shield().image())) {
        if (image instanceof Property.Constant<String> name
            && name.isSet()
            && !name.value().equals(LabelStyle.ShieldRules.BOX)) {
          Path file = folder(layer).resolve(name.value());
          files.put(file, Optional.of(read(file)));
        }
      }
    }
  }

  /** Takes how many of the image's pixels make one of the map's. */
  public BufferedImage draw(Symbol symbol, double pixelRatio) {
    int width = (int) Math.ceil(symbol.width() * pixelRatio);
    int height = (int) Math.ceil(symbol.height() * pixelRatio);
    BufferedImage image =
        new BufferedImage(Math.max(1, width), Math.max(1, height), BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = smooth(image);
    ScalableImage scalable = symbol.file().isEmpty() ? null : image(symbol).orElse(null);
    if (scalable == null) {
      double corner = symbol.kind() == Symbol.SymbolKind.SHIELD ? 0.4 * height : height;
      RoundRectangle2D box = new RoundRectangle2D.Double(0, 0, 0, 0, corner, corner);
      box.setFrame(pixelRatio / 2, pixelRatio / 2, width - pixelRatio, height - pixelRatio);
      graphics.setColor(Color.decode(symbol.fill().isEmpty() ? "#dddddd" : symbol.fill()));
      graphics.fill(box);
      graphics.setColor(Color.decode(symbol.stroke().isEmpty() ? "#555555" : symbol.stroke()));
      graphics.setStroke(new BasicStroke((float) pixelRatio));
      graphics.draw(box);
    } else if (symbol.kind() == Symbol.SymbolKind.SHIELD) {
      stretch(graphics, scalable, width, height);
    } else {
      int across = (int) Math.max(1, Math.round(width * Math.min(1, scalable.aspect)));
      int down = (int) Math.max(1, Math.round(height / Math.max(1, scalable.aspect)));
      graphics.drawImage(
          scalable.sized.apply(across, down), (width - across) / 2, (height - down) / 2, null);
      if (!symbol.fill().isEmpty()) {
        graphics.setComposite(AlphaComposite.SrcIn);
        graphics.setColor(Color.decode(symbol.fill()));
        graphics.fillRect(0, 0, width, height);
      }
    }
    graphics.dispose();
    return image;
  }

  public String base64(Symbol symbol, double pixelRatio) {
    return Base64.getEncoder().encodeToString(png(draw(symbol, pixelRatio)));
  }

  public static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The ends of a shield keep their shape, and its middle third takes up the rest. */
  private static void stretch(Graphics2D graphics, ScalableImage scalable, int width, int height) {
    int own = (int) Math.max(3, Math.min(width, Math.round(height * scalable.aspect)));
    Image image = scalable.sized.apply(own, height);
    int end = own / 3;
    graphics.drawImage(image, 0, 0, end, height, 0, 0, end, height, null);
    graphics.drawImage(image, end, 0, width - end, height, end, 0, own - end, height, null);
    graphics.drawImage(image, width - end, 0, width, height, own - end, 0, own, height, null);
  }

  /** A name from the data must be of a file in the layer's folder. */
  private Optional<ScalableImage> image(Symbol symbol) {
    Path folder = folder(symbol.labelClass());
    try {
      Path file = folder.resolve(symbol.file());
      if (!files.containsKey(file)) {
        files.put(file, Optional.empty());
        if (!file.normalize().startsWith(folder.normalize())) {
          throw new IllegalArgumentException(
              "the image " + Names.shorten(symbol.file()) + " is outside the icon-folder");
        }
        files.put(file, Optional.of(read(file)));
      }
      return files.getOrDefault(file, Optional.empty());
    } catch (IllegalArgumentException e) {
      layers.warnings().add(e.getMessage() + "; a plain shape stands in");
      return Optional.empty();
    }
  }

  private Path folder(int layer) {
    return Path.of(layers.style(layer).symbol().folder()).toAbsolutePath();
  }

  private static ScalableImage read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException(
          "there is no image " + file.normalize() + "; check its name and the icon-folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > MAX_FILE_BYTES) {
        throw new IOException("it has more than 4 MB");
      }
      return file.toString().toLowerCase(Locale.ROOT).endsWith(".svg") ? svg(in) : png(in);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot read the image %s, as %s; give an SVG or a PNG file"
              .formatted(file.normalize(), e.getMessage()),
          e);
    }
  }

  private static ScalableImage svg(InputStream in) throws IOException {
    LoaderContext offline =
        LoaderContext.builder().externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL).build();
    SVGDocument document = new SVGLoader().load(in, null, offline);
    if (document == null || !(document.size().width > 0 && document.size().height > 0)) {
      throw new IOException("it is no SVG with a size");
    }
    return new ScalableImage(
        document.size().width / document.size().height,
        (width, height) -> {
          BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
          Graphics2D graphics = smooth(image);
          graphics.scale(width / document.size().width, height / document.size().height);
          document.render(null, graphics, new ViewBox(document.size()));
          graphics.dispose();
          return image;
        });
  }

  private static ScalableImage png(InputStream in) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
      reader.setInput(stream);
      if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MAX_SIDE) {
        throw new IOException("it is larger than " + MAX_SIDE + " px");
      }
      BufferedImage image = reader.read(0);
      return new ScalableImage(
          (double) image.getWidth() / image.getHeight(),
          (width, height) -> image.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING));
    }
  }

  /** Graphics that anti-alias shapes and interpolate images. */
  public static Graphics2D smooth(BufferedImage image) {
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    return graphics;
  }
}

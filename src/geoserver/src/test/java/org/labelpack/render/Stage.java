package org.labelpack.render;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.style.Style;
import org.geotools.api.style.StyleFactory;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.filter.function.EnvFunction;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.FeatureLayer;
import org.geotools.map.MapContent;
import org.geotools.renderer.RenderListener;
import org.geotools.renderer.label.LabelCacheImpl;
import org.geotools.renderer.label.LabelPainter;
import org.geotools.renderer.label.LineStringCursor;
import org.geotools.renderer.lite.RendererUtilities;
import org.geotools.renderer.lite.StreamingRenderer;
import org.labelpack.geo.Crs;
import org.labelpack.process.Renderer;
import org.labelpack.render.tiled.TileSolver;
import org.locationtech.jts.geom.Coordinate;

/** Draws layers in GeoTools' real renderer, with GeoServer's hints, and watches the painter. */
public final class Stage {
  public static final double DPI = 25.4 / 0.28;

  public final Map<Object, Object> hints =
      new HashMap<>(
          Map.of(
              "advancedProjectionHandling",
              true,
              "continuousMapWrapping",
              true,
              "textRenderingMethod",
              "OUTLINE"));

  /** Is given the way to stop the renderer. */
  public Consumer<Runnable> onStart = stop -> {};

  public AffineTransform transform;
  public boolean isStock;

  private final List<Supplier<FeatureLayer>> layers = new ArrayList<>();

  /** The map, and its labels alone. */
  public record Picture(
      BufferedImage map, BufferedImage ink, List<Label> labels, List<Exception> errors) {
    public BufferedImage whole() {
      Graphics2D graphics = map.createGraphics();
      graphics.drawImage(ink, 0, 0, null);
      return map;
    }

    /** Those whose middle is in the picture. */
    public List<Label> shown() {
      return labels.stream()
          .filter(label -> new Rectangle(ink.getWidth(), ink.getHeight()).contains(label.middle))
          .toList();
    }

    public List<String> texts() {
      return labels.stream().map(Label::text).toList();
    }
  }

  /** The pixels are those that it covers by more than half, if they were asked for. */
  public record Label(String text, double priority, Point2D middle, Set<Integer> pixels) {}

  public Stage add(SimpleFeatureSource source, Style style) {
    return add(source, style, Query.ALL);
  }

  public Stage add(SimpleFeatureSource source, Style style, Query query) {
    layers.add(
        () -> {
          FeatureLayer layer = new FeatureLayer(source, style);
          layer.setQuery(query);
          return layer;
        });
    return this;
  }

  public Stage stock(boolean value) {
    isStock = value;
    return this;
  }

  public Stage with(String key, Object value) {
    hints.put(key, value);
    return this;
  }

  public static Style style(String sld) {
    try {
      Class<?> type = Class.forName("org.geotools.xml.styling.SLDParser");
      Object parser =
          type.getConstructor(StyleFactory.class, Reader.class)
              .newInstance(CommonFactoryFinder.getStyleFactory(), new StringReader(sld));
      return ((Style[]) type.getMethod("readXML").invoke(parser))[0];
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  public MapContent content(MapContent map) {
    layers.forEach(layer -> map.addLayer(layer.get()));
    return map;
  }

  public Picture draw(ReferencedEnvelope area, int side) {
    return draw(area, side, false);
  }

  public Picture draw(ReferencedEnvelope area, int side, boolean withPixels) {
    MapContent map = content(new MapContent());
    return draw(
        map,
        isStock ? new LabelCacheImpl() : new LabelpackCache(map, area, hints),
        area,
        side,
        withPixels);
  }

  public Picture draw(
      MapContent map, LabelCacheImpl cache, ReferencedEnvelope area, int side, boolean withPixels) {
    EnvFunction.setLocalValues(
        Map.of(
            "wms_bbox",
            area,
            "wms_width",
            side,
            "wms_height",
            side,
            "wms_scale_denominator",
            RendererUtilities.calculateOGCScale(area, side, hints)));
    Picture picture = new Picture(image(side), image(side), new ArrayList<>(), new ArrayList<>());
    BufferedImage scratch = withPixels ? image(side) : null;
    cache.setConstructPainter((graphics, mode) -> new Watcher(graphics, mode, picture, scratch));
    StreamingRenderer renderer = new StreamingRenderer();
    Map<Object, Object> all = new HashMap<>(hints);
    all.put("labelCache", cache);
    renderer.setRendererHints(all);
    renderer.setMapContent(map);
    renderer.addRenderListener(
        new RenderListener() {
          @Override
          public void featureRenderer(SimpleFeature feature) {}

          @Override
          public void labellingStart() {
            picture.map.setData(picture.ink.getRaster());
            picture.ink.setData(image(side).getRaster());
          }

          @Override
          public void errorOccurred(Exception error) {
            picture.errors.add(error);
          }
        });
    Graphics2D graphics = graphics(picture.ink);
    graphics.setColor(new Color(0xf2efe9));
    graphics.fillRect(0, 0, side, side);
    onStart.accept(renderer::stopRendering);
    renderer.paint(graphics, new Rectangle(side, side), area, transform);
    map.dispose();
    EnvFunction.clearLocalValues();
    return picture;
  }

  /** As a program would draw it, with no watcher. */
  public BufferedImage plain(boolean isStock, ReferencedEnvelope area, int side) {
    StreamingRenderer renderer = isStock ? new StreamingRenderer() : new LabelpackRenderer();
    BufferedImage image = image(side);
    MapContent map = content(new MapContent());
    renderer.setMapContent(map);
    renderer.setRendererHints(hints);
    renderer.paint(graphics(image), new Rectangle(side, side), area);
    map.dispose();
    return image;
  }

  /**
   * How many pixels of the labels differ between one image and 16 tiles, each with a cold cache.
   */
  public long seamPixels(ReferencedEnvelope area, int side) {
    BufferedImage whole = draw(area, side).ink;
    assertThat(differing(whole, image(side))).as("ink").isPositive();
    boolean isNorthFirst = Crs.isNorthFirst(area.getCoordinateReferenceSystem());
    long count = 0;
    for (int i = 0; i < 16; i++) {
      double x = area.getMinX() + area.getWidth() / 4 * (isNorthFirst ? 3 - i / 4 : i % 4);
      double y = area.getMinY() + area.getHeight() / 4 * (isNorthFirst ? i % 4 : 3 - i / 4);
      TileSolver.clearCache();
      Renderer.clearCache();
      Picture tile =
          draw(
              new ReferencedEnvelope(
                  x,
                  x + area.getWidth() / 4,
                  y,
                  y + area.getHeight() / 4,
                  area.getCoordinateReferenceSystem()),
              side / 4);
      assertThat(tile.errors).isEmpty();
      count +=
          differing(
              whole.getSubimage(i % 4 * side / 4, i / 4 * side / 4, side / 4, side / 4), tile.ink);
    }
    return count;
  }

  public static long differing(BufferedImage one, BufferedImage other) {
    int side = one.getWidth();
    return IntStream.range(0, side * side)
        .filter(i -> one.getRGB(i % side, i / side) != other.getRGB(i % side, i / side))
        .count();
  }

  /** How many pairs of labels share a pixel. */
  public static int overlaps(Picture picture) {
    Map<Integer, Label> owners = new HashMap<>();
    Set<String> pairs = new HashSet<>();
    for (Label label : picture.labels) {
      for (int pixel : label.pixels) {
        Label other = owners.put(pixel, label);
        if (other != null) {
          pairs.add(label.text + label.middle + other.text + other.middle);
        }
      }
    }
    return pairs.size();
  }

  private static BufferedImage image(int side) {
    return new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
  }

  private static Graphics2D graphics(BufferedImage image) {
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return graphics;
  }

  /** Paints each label a second time on its own, to see which pixels it takes. */
  private static final class Watcher extends LabelPainter {
    private final Picture picture;
    private final BufferedImage scratch;
    private final LabelCacheImpl.LabelRenderingMode mode;
    private final Point2D corner;

    Watcher(
        Graphics2D graphics,
        LabelCacheImpl.LabelRenderingMode mode,
        Picture picture,
        BufferedImage scratch) {
      super(graphics, mode);
      this.picture = picture;
      this.scratch = scratch;
      corner =
          (Point2D)
              requireNonNullElse(
                  graphics.getRenderingHint(LabelPainting.CORNER), new Point2D.Double());
      this.mode = mode;
    }

    @Override
    public void paintStraightLabel(AffineTransform transform, Coordinate point) throws Exception {
      if (scratch != null) {
        AffineTransform moved = AffineTransform.getTranslateInstance(corner.getX(), corner.getY());
        moved.concatenate(transform);
        LabelPainter alone = new LabelPainter(graphics(scratch), mode);
        alone.setLabel(getLabel());
        alone.paintStraightLabel(
            moved,
            point == null
                ? null
                : new Coordinate(point.x + corner.getX(), point.y + corner.getY()));
      }
      Rectangle2D bounds = transform.createTransformedShape(getFullLabelBounds()).getBounds2D();
      note(bounds.getCenterX(), bounds.getCenterY());
      super.paintStraightLabel(transform, point);
    }

    @Override
    public void paintCurvedLabel(LineStringCursor cursor) {
      Coordinate middle = cursor.getCurrentPosition();
      double at = cursor.getCurrentOrdinate();
      if (scratch != null) {
        Graphics2D own = graphics(scratch);
        own.translate(corner.getX(), corner.getY());
        LabelPainter alone = new LabelPainter(own, mode);
        alone.setLabel(getLabel());
        alone.paintCurvedLabel(cursor);
        cursor.moveTo(at);
      }
      note(middle.x, middle.y);
      super.paintCurvedLabel(cursor);
    }

    private void note(double across, double down) {
      double x = across + corner.getX();
      double y = down + corner.getY();
      Set<Integer> pixels = new HashSet<>();
      if (scratch != null) {
        int side = scratch.getWidth();
        int[] data = ((DataBufferInt) scratch.getRaster().getDataBuffer()).getData();
        int reach = (int) (getFullLabelBounds().getWidth() + getFullLabelBounds().getHeight());
        for (int row = Math.max(0, (int) y - reach); row < Math.min(side, y + reach); row++) {
          for (int at = row * side + Math.max(0, (int) x - reach);
              at < row * side + Math.min(side, x + reach);
              at++) {
            if (data[at] >>> 24 > 128) {
              pixels.add(at);
            }
            data[at] = 0;
          }
        }
      }
      picture.labels.add(
          new Label(
              getLabel().getLabel(), getLabel().getPriority(), new Point2D.Double(x, y), pixels));
    }
  }
}

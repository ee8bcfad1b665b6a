package org.labelpack.render;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import org.geotools.api.feature.Feature;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.geometry.jts.LiteShape2;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.FeatureLayer;
import org.geotools.map.Layer;
import org.geotools.map.MapContent;
import org.geotools.renderer.RenderListener;
import org.geotools.renderer.label.LabelCacheImpl;
import org.geotools.renderer.label.LabelPainter;
import org.geotools.util.NumberRange;
import org.jspecify.annotations.Nullable;
import org.labelpack.render.sld.OfferedLabel;
import org.labelpack.server.CurrentLayer;
import org.labelpack.server.LabelReport;
import org.labelpack.server.RequestBudget;
import org.labelpack.server.ServerLog;

/**
 * A label cache for GeoTools' {@code StreamingRenderer} that starts from the stock labels, and adds
 * more. {@link LabelpackRenderer} sets one up by itself. With another renderer, make one for each
 * image:
 *
 * <pre>{@code hints.put(StreamingRenderer.LABEL_CACHE_KEY, new LabelpackCache(map, area, hints));}
 * </pre>
 *
 * <p>It takes each image for a tile, and leaves no seams. For a single image, set the hint {@code
 * labelpackView} to {@code image}: every feature that the stock code names is then named.
 */
public final class LabelpackCache extends LabelCacheImpl {
  private final MapRequest request;
  private final boolean isOn;
  private final List<OfferedLabel> offered = new ArrayList<>();
  private final List<Rectangle2D> obstacles = new ArrayList<>();
  private final List<RenderListener> listeners = new CopyOnWriteArrayList<>();
  private BiFunction<Graphics2D, LabelRenderingMode, LabelPainter> painters = LabelPainter::new;
  private volatile boolean isStopped;

  /**
   * Makes the cache for one image.
   *
   * @param map what the renderer draws
   * @param area the extent that it is given
   * @param hints the renderer's hints, which may also hold Labelpack's options
   */
  public LabelpackCache(MapContent map, ReferencedEnvelope area, Map<?, ?> hints) {
    this(MapRequest.ofProgram(map, area, hints));
  }

  LabelpackCache(MapRequest request) {
    this.request = request;
    boolean isWanted = request.styles().isAnyOn();
    isOn = isWanted && RecordingPainter.isSupported();
    if (isWanted && !isOn) {
      ServerLog.once(
          "all maps get stock labels, as Labelpack does not know this version of GeoTools");
    }
  }

  @Override
  public void setConstructPainter(BiFunction<Graphics2D, LabelRenderingMode, LabelPainter> maker) {
    painters = maker;
    super.setConstructPainter(maker);
  }

  @Override
  public void addRenderListener(RenderListener listener) {
    listeners.add(listener);
    super.addRenderListener(listener);
  }

  @Override
  public void start() {
    isStopped = false;
    super.start();
  }

  @Override
  public void stop() {
    isStopped = true;
    super.stop();
  }

  @Override
  public void clear() {
    offered.clear();
    obstacles.clear();
    super.clear();
  }

  @Override
  public void startLayer(String name) {
    super.startLayer(name);
    List<Layer> layers = request.map().layers();
    int index = number(name) - 1;
    Layer layer =
        index >= 0 && index < layers.size() && !request.styles().isRenumbered()
            ? layers.get(index)
            : null;
    new CurrentLayer(
            () -> isStopped,
            request.options().pixelRatio(),
            layer instanceof FeatureLayer ? layer.getFeatureSource().getSchema() : null,
            layer instanceof FeatureLayer ? layer.getQuery().getMaxFeatures() : Integer.MAX_VALUE)
        .begin();
  }

  @Override
  public void endLayer(String name, Graphics2D graphics, Rectangle image) {
    CurrentLayer.end();
    super.endLayer(name, graphics, image);
  }

  @Override
  public void put(
      String layer,
      TextSymbolizer symbolizer,
      Feature feature,
      LiteShape2 shape,
      @Nullable NumberRange<Double> scales) {
    if (isOn) {
      int index =
          request.styles().layerOf(number(layer), feature.getType().getName().getLocalPart());
      offered.add(new OfferedLabel(index, symbolizer, feature, shape));
    } else {
      super.put(layer, symbolizer, feature, shape, scales);
    }
  }

  @Override
  public void put(Rectangle2D obstacle) {
    if (isOn) {
      obstacles.add(obstacle);
    } else {
      super.put(obstacle);
    }
  }

  @Override
  public void end(Graphics2D image, Rectangle screen) {
    if (!isOn) {
      super.end(image, screen);
      return;
    }
    Graphics2D graphics = (Graphics2D) image.create();
    // Text that is filled as a shape is smooth only if shapes are.
    if (getLabelRenderingMode() != LabelRenderingMode.STRING
        && RenderingHints.VALUE_TEXT_ANTIALIAS_ON.equals(
            graphics.getRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING))) {
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }
    LabelPainting painting =
        new LabelPainting(
            graphics,
            canvas -> painters.apply(canvas, getLabelRenderingMode()),
            error -> listeners.forEach(listener -> listener.errorOccurred(error)),
            () -> isStopped);
    try {
      RequestBudget budget = new RequestBudget(() -> isStopped);
      LabelReport report =
          new RequestLabels(request, offered, obstacles, graphics, screen, painting, budget)
              .paint();
      request.reports().accept(report);
    } finally {
      offered.clear();
      obstacles.clear();
      graphics.dispose();
    }
  }

  /** GeoTools' renderer numbers the layers from 1. A name that is no number gives 0. */
  private static int number(String layer) {
    return requireNonNullElse(Ints.tryParse(layer), 0);
  }
}

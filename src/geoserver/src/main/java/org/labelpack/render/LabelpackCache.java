package org.labelpack.render;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.geotools.api.feature.Feature;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.geometry.jts.LiteShape2;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.FeatureLayer;
import org.geotools.map.Layer;
import org.geotools.map.MapContent;
import org.geotools.renderer.label.LabelCacheImpl;
import org.geotools.renderer.label.LabelPainter;
import org.geotools.util.NumberRange;
import org.jspecify.annotations.Nullable;
import org.labelpack.render.sld.LabelpackOptions;
import org.labelpack.server.CurrentLayer;
import org.labelpack.server.RequestBudget;
import org.labelpack.server.ServerLog;

/**
 * A label cache for GeoTools' {@code StreamingRenderer} that places the labels of all layers in one
 * solve, without seams between tiles. {@link LabelpackRenderer} sets one up by itself. With another
 * renderer, make one for each image:
 *
 * <pre>{@code hints.put(StreamingRenderer.LABEL_CACHE_KEY, new LabelpackCache(map, area, hints));}
 * </pre>
 *
 * <p>What it cannot place, and any request on which it fails, gets the stock labels.
 */
public final class LabelpackCache extends LabelCacheImpl {
  private final MapContent map;
  private final ReferencedEnvelope area;
  private final Map<?, ?> hints;
  private final LabelpackOptions labelpackOptions;
  private final boolean isOn;

  /** The labels of the main pass, which are needed only if they go to the stock code. */
  private final List<DeferredLabel> deferred = new ArrayList<>();

  private BiFunction<Graphics2D, LabelRenderingMode, LabelPainter> painters = LabelPainter::new;
  private volatile boolean isStopped;

  private record DeferredLabel(
      String layer, TextSymbolizer symbolizer, Feature feature, LiteShape2 shape) {}

  /**
   * Makes the cache for one image.
   *
   * @param map what the renderer draws
   * @param area the extent that it is given
   * @param hints the renderer's hints, which may also hold Labelpack's options
   */
  public LabelpackCache(MapContent map, ReferencedEnvelope area, Map<?, ?> hints) {
    this(map, area, hints, true);
  }

  LabelpackCache(MapContent map, ReferencedEnvelope area, Map<?, ?> hints, boolean byDefault) {
    this.map = map;
    this.area = area;
    this.hints = new HashMap<>(hints);
    labelpackOptions = new LabelpackOptions(hints);
    isOn = isOn(labelpackOptions, byDefault);
  }

  @Override
  public void setConstructPainter(BiFunction<Graphics2D, LabelRenderingMode, LabelPainter> maker) {
    painters = maker;
    super.setConstructPainter(maker);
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
    deferred.clear();
    super.clear();
  }

  @Override
  public void startLayer(String name) {
    super.startLayer(name);
    List<Layer> layers = map.layers();
    int index = Integer.parseInt(name) - 1;
    Layer layer =
        index < layers.size() && !RequestLabels.mergesLayers(layers) ? layers.get(index) : null;
    new CurrentLayer(
            () -> isStopped,
            labelpackOptions.pixelRatio(),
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
      deferred.add(new DeferredLabel(layer, symbolizer, feature, shape));
    } else {
      super.put(layer, symbolizer, feature, shape, scales);
    }
  }

  @Override
  public void end(Graphics2D graphics, Rectangle image) {
    RequestLabels labels = isOn ? chooseLabels(graphics, image) : null;
    boolean hasStock = !isOn;
    for (int i = 0; i < deferred.size() && !isStopped; i++) {
      DeferredLabel label = deferred.get(i);
      if (labels == null
          || !labels.handles(label.layer, LabelCollector.text(label.symbolizer, label.feature))) {
        super.put(label.layer, label.symbolizer, label.feature, label.shape, null);
        hasStock = true;
      }
    }
    deferred.clear();
    if (labels != null) {
      paint(labels, graphics);
    }
    if (hasStock && !isStopped) {
      if (labels != null) {
        labels.reserve(super::put);
      }
      super.end(graphics, image);
    }
  }

  private @Nullable RequestLabels chooseLabels(Graphics2D graphics, Rectangle image) {
    RequestBudget budget = new RequestBudget(() -> isStopped);
    try {
      return new RequestLabels(map, area, hints, graphics, image, budget);
    } catch (CancellationException e) {
      if (!isStopped) {
        ServerLog.once("some requests get stock labels: " + budget.whyStopped());
      }
    } catch (IllegalArgumentException e) {
      ServerLog.once("some requests get stock labels: " + e.getMessage());
    } catch (Exception | LinkageError | AssertionError e) {
      ServerLog.once("some requests get stock labels, after a " + e.getClass().getName(), e);
    }
    return null;
  }

  private void paint(RequestLabels labels, Graphics2D image) {
    Graphics2D graphics = (Graphics2D) image.create();
    // Text that is filled as a shape is smooth only if shapes are.
    if (getLabelRenderingMode() != LabelRenderingMode.STRING
        && RenderingHints.VALUE_TEXT_ANTIALIAS_ON.equals(
            graphics.getRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING))) {
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }
    labels.paint(
        new SeamlessPainter(graphics, canvas -> painters.apply(canvas, getLabelRenderingMode())),
        () -> isStopped);
    graphics.dispose();
  }

  private static boolean isOn(LabelpackOptions labelpackOptions, boolean byDefault) {
    try {
      return labelpackOptions.isOn(byDefault);
    } catch (IllegalArgumentException e) {
      ServerLog.once("some requests get stock labels: " + e.getMessage());
      return false;
    }
  }
}

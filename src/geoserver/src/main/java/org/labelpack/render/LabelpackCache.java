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
  private final LabelpackOptions switches;
  private final boolean isOn;

  /** The labels of the main pass, which are needed only if they go to the stock code. */
  private final List<DeferredLabel> puts = new ArrayList<>();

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

  LabelpackCache(MapContent map, ReferencedEnvelope area, Map<?, ?> hints, boolean unlessSaid) {
    this.map = map;
    this.area = area;
    this.hints = new HashMap<>(hints);
    switches = new LabelpackOptions(hints);
    isOn = isOn(switches, unlessSaid);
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
    puts.clear();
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
            switches.dots(),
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
      puts.add(new DeferredLabel(layer, symbolizer, feature, shape));
    } else {
      super.put(layer, symbolizer, feature, shape, scales);
    }
  }

  @Override
  public void end(Graphics2D graphics, Rectangle image) {
    RequestLabels plan = isOn ? plan(graphics, image) : null;
    boolean hasStock = !isOn;
    for (int i = 0; i < puts.size() && !isStopped; i++) {
      DeferredLabel put = puts.get(i);
      if (plan == null
          || !plan.answersFor(put.layer, LabelCollector.text(put.symbolizer, put.feature))) {
        super.put(put.layer, put.symbolizer, put.feature, put.shape, null);
        hasStock = true;
      }
    }
    puts.clear();
    if (plan != null) {
      paint(plan, graphics);
    }
    if (hasStock && !isStopped) {
      if (plan != null) {
        plan.reserve(super::put);
      }
      super.end(graphics, image);
    }
  }

  private @Nullable RequestLabels plan(Graphics2D graphics, Rectangle image) {
    RequestBudget allowance = new RequestBudget(() -> isStopped);
    try {
      return new RequestLabels(map, area, hints, graphics, image, allowance);
    } catch (CancellationException e) {
      if (!isStopped) {
        ServerLog.once("some requests get stock labels: " + allowance.whyStopped());
      }
    } catch (IllegalArgumentException e) {
      ServerLog.once("some requests get stock labels: " + e.getMessage());
    } catch (Exception | LinkageError | AssertionError e) {
      ServerLog.once("some requests get stock labels, after a " + e.getClass().getName(), e);
    }
    return null;
  }

  private void paint(RequestLabels plan, Graphics2D image) {
    Graphics2D graphics = (Graphics2D) image.create();
    // Text that is filled as a shape is smooth only if shapes are.
    if (getLabelRenderingMode() != LabelRenderingMode.STRING
        && RenderingHints.VALUE_TEXT_ANTIALIAS_ON.equals(
            graphics.getRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING))) {
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }
    plan.paint(
        new SeamlessPainter(graphics, canvas -> painters.apply(canvas, getLabelRenderingMode())),
        () -> isStopped);
    graphics.dispose();
  }

  private static boolean isOn(LabelpackOptions switches, boolean unlessSaid) {
    try {
      return switches.isOn(unlessSaid);
    } catch (IllegalArgumentException e) {
      ServerLog.once("some requests get stock labels: " + e.getMessage());
      return false;
    }
  }
}

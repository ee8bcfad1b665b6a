package org.geotools.renderer.label;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.geotools.api.feature.Feature;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.geometry.jts.LiteShape2;
import org.geotools.renderer.RenderListener;
import org.geotools.util.NumberRange;

public class LabelCacheImpl {
  protected ArrayList<LabelCacheItem> labelCache = new ArrayList<>();

  public enum LabelRenderingMode {
    STRING
  }

  public LabelCacheImpl() {}

  public native void start();

  public native void stop();

  public native void clear();

  public native void startLayer(String layer);

  public native void endLayer(String layer, Graphics2D graphics, Rectangle screen);

  public native void put(
      String layer,
      TextSymbolizer symbolizer,
      Feature feature,
      LiteShape2 shape,
      NumberRange<Double> scales);

  public native void put(Rectangle2D obstacle);

  public native List<LabelCacheItem> orderedLabels();

  public native void end(Graphics2D graphics, Rectangle screen);

  public native double getPriority(TextSymbolizer symbolizer, Feature feature);

  public native void addRenderListener(RenderListener listener);

  public native LabelRenderingMode getLabelRenderingMode();

  public native void setConstructPainter(
      BiFunction<Graphics2D, LabelRenderingMode, LabelPainter> maker);
}

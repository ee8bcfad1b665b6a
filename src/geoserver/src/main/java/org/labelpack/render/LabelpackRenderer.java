package org.labelpack.render;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.renderer.RenderListener;
import org.geotools.renderer.lite.StreamingRenderer;

/**
 * GeoTools' renderer with a {@link LabelpackCache} for each image. Use it in place of {@code new
 * StreamingRenderer()}.
 */
public class LabelpackRenderer extends StreamingRenderer {
  private final List<RenderListener> listeners = new CopyOnWriteArrayList<>();

  /** Makes a renderer without a map. */
  public LabelpackRenderer() {}

  @Override
  public void addRenderListener(RenderListener listener) {
    listeners.add(listener);
    super.addRenderListener(listener);
  }

  @Override
  public void paint(
      Graphics2D graphics, Rectangle image, ReferencedEnvelope area, AffineTransform toScreen) {
    Map<Object, Object> given = getRendererHints();
    Map<Object, Object> hints = given == null ? new HashMap<>() : new HashMap<>(given);
    if (getMapContent() != null) {
      LabelpackCache cache = new LabelpackCache(getMapContent(), area, hints);
      listeners.forEach(cache::addRenderListener);
      hints.put("labelCache", cache);
      setRendererHints(hints);
    }
    super.paint(graphics, image, area, toScreen);
  }
}

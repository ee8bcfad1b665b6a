package org.geotools.renderer.lite;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.util.Map;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.MapContent;
import org.geotools.renderer.RenderListener;

public class StreamingRenderer {
  public StreamingRenderer() {}

  public native void setMapContent(MapContent map);

  public native MapContent getMapContent();

  public native void setRendererHints(Map<?, ?> hints);

  public native Map<Object, Object> getRendererHints();

  public native void setJava2DHints(RenderingHints hints);

  public native void setGeneralizationDistance(double pixels);

  public native void addRenderListener(RenderListener listener);

  public native void stopRendering();

  public native void paint(Graphics2D graphics, Rectangle screen, ReferencedEnvelope area);

  public native void paint(
      Graphics2D graphics, Rectangle screen, ReferencedEnvelope area, AffineTransform toScreen);
}

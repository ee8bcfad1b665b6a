package org.geotools.renderer.lite;

import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.ReferencedEnvelope;

public final class RendererUtilities {
  private RendererUtilities() {}

  public static native double calculateOGCScale(
      ReferencedEnvelope area, int width, Map<?, ?> hints);

  public static native double calculateScale(
      ReferencedEnvelope area, int width, int height, Map<?, ?> hints)
      throws TransformException, FactoryException;
}

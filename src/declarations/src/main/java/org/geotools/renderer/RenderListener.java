package org.geotools.renderer;

import org.geotools.api.feature.simple.SimpleFeature;

public interface RenderListener {
  void featureRenderer(SimpleFeature feature);

  void errorOccurred(Exception error);

  default void labellingStart() {}
}

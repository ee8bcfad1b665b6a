package org.geotools.map;

import org.geotools.api.data.FeatureSource;
import org.geotools.api.data.Query;
import org.geotools.api.style.Style;

public abstract class Layer {
  Layer() {}

  public native boolean isVisible();

  public native String getTitle();

  public native Style getStyle();

  public native FeatureSource<?, ?> getFeatureSource();

  public native Query getQuery();
}

package org.geotools.map;

import org.geotools.api.data.FeatureSource;
import org.geotools.api.data.Query;
import org.geotools.api.style.Style;

public class FeatureLayer extends Layer {
  public FeatureLayer(FeatureSource<?, ?> source, Style style) {}

  public native void setQuery(Query query);
}

package org.geotools.map;

import java.util.List;

public class MapContent {
  public MapContent() {}

  public native boolean addLayer(Layer layer);

  public native List<Layer> layers();

  public native void dispose();
}

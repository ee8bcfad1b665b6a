package org.geotools.map;

import java.util.List;
import java.util.Map;

public class MapContent {
  public MapContent() {}

  public native boolean addLayer(Layer layer);

  public native List<Layer> layers();

  public native Map<String, Object> getUserData();

  public native void dispose();
}

package org.labelpack.render;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.MapContent;
import org.geotools.renderer.label.LabelCacheImpl;

/** As much of GeoServer's request as the hook reads. */
public class ServerContent extends MapContent {
  final Map<String, Object> options = new HashMap<>();

  final Map<String, String> parameters = new HashMap<>();

  /** How many labels it draws with the cache that a producer makes for it. */
  int labelCount(Stage stage, Function<Object, Object> caches) {
    return stage
        .draw(this, (LabelCacheImpl) caches.apply(stage.content(this)), SmallMaps.AREA, 512, false)
        .labels()
        .size();
  }

  void add(Stage stage) {
    stage.content(this);
  }

  public Object getRequest() {
    return this;
  }

  public Map<String, Object> getFormatOptions() {
    return options;
  }

  public String getFormat() {
    return parameters.get("FORMAT");
  }

  public boolean isTiled() {
    return false;
  }

  public Map<String, String> getRawKvp() {
    return parameters;
  }

  public Object getClip() {
    return null;
  }

  public String getRendererScaleMethod() {
    return "OGC";
  }

  public ReferencedEnvelope getRenderingArea() {
    return SmallMaps.AREA;
  }
}

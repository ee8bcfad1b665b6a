package org.labelpack.render;

import java.util.HashMap;
import java.util.Map;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.MapContent;

/** As much of GeoServer's request as the hook reads. */
public class ServerContent extends MapContent {
  final Map<String, Object> options = new HashMap<>();

  public Object getRequest() {
    return this;
  }

  public Map<String, Object> getFormatOptions() {
    return options;
  }

  public String getRendererScaleMethod() {
    return "OGC";
  }

  public ReferencedEnvelope getRenderingArea() {
    return Trials.AREA;
  }
}

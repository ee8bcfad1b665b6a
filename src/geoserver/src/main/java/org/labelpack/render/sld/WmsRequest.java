package org.labelpack.render.sld;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geotools.geometry.jts.ReferencedEnvelope;

/**
 * Reads GeoServer's {@code WMSMapContent} by the names of its methods, and so needs none of its
 * types.
 */
public record WmsRequest(ReferencedEnvelope area, Map<String, Object> hints) {

  /**
   * The renderer's hints, as far as they matter to labels, with the request's format options.
   *
   * @param wraps whether the server repeats the world, unless the request says otherwise
   */
  public static WmsRequest of(Object content, boolean wraps) throws ReflectiveOperationException {
    Map<String, Object> hints = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    ((Map<?, ?>) call(call(content, "getRequest"), "getFormatOptions"))
        .forEach((key, value) -> hints.put(String.valueOf(key), value));
    boolean isRefused =
        Stream.of("advancedProjectionHandling", "mapWrapping")
            .anyMatch(key -> "false".equalsIgnoreCase(String.valueOf(hints.get(key))));
    hints.put("advancedProjectionHandling", true);
    hints.put("continuousMapWrapping", wraps && !isRefused);
    hints.put("scaleComputationMethod", call(content, "getRendererScaleMethod"));
    Map<String, Object> exact = new HashMap<>(hints);
    // The renderer's own utilities look the dpi up in lower case.
    exact.put("dpi", new LabelpackOptions(hints).dpi());
    exact.remove("DPI");
    return new WmsRequest((ReferencedEnvelope) call(content, "getRenderingArea"), exact);
  }

  public static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }
}

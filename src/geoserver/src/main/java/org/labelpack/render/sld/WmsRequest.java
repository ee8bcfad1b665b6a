package org.labelpack.render.sld;

import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.geotools.api.data.FeatureSource;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads GeoServer's {@code WMSMapContent} by the names of its methods, and so needs none of its
 * types.
 *
 * @param clip applies the request's {@code clip} to a layer's source, unless GeoServer has done so
 */
public record WmsRequest(
    ReferencedEnvelope area, Map<String, Object> hints, UnaryOperator<FeatureSource<?, ?>> clip) {
  /** GeoWebCache adds this parameter to the requests for its metatiles. */
  private static final String FROM_TILE_CACHE = "GWC_SEED_INTERCEPT";

  private static final String CLIPPED_SOURCE = "org.geoserver.wms.clip.ClippedFeatureSource";

  /**
   * The renderer's hints, as far as they matter to labels, with the request's format options.
   *
   * @param wms the bean with the server's settings, if it is known
   */
  public static WmsRequest of(Object content, @Nullable Object wms)
      throws ReflectiveOperationException {
    Object request = call(content, "getRequest");
    Map<String, Object> hints = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    ((Map<?, ?>) call(request, "getFormatOptions"))
        .forEach((key, value) -> hints.put(String.valueOf(key), value));
    Map<String, String> settings =
        Map.of(
            "advancedProjectionHandling", "isAdvancedProjectionHandlingEnabled",
            "mapWrapping", "isContinuousMapWrappingEnabled");
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      boolean isRefused = "false".equalsIgnoreCase(String.valueOf(hints.get(setting.getKey())));
      hints.put(setting.getKey(), !isRefused && (wms == null || isTrue(wms, setting.getValue())));
    }
    hints.put("continuousMapWrapping", hints.get("mapWrapping"));
    hints.put("scaleComputationMethod", call(content, "getRendererScaleMethod"));
    hints.put(LabelpackOptions.SAYS_TILED, isTrue(request, "isTiled") || isFromTileCache(content));
    Map<String, Object> exact = new HashMap<>(hints);
    // The renderer's own utilities look the dpi up in lower case.
    exact.put("dpi", new LabelpackOptions(hints, true).dpi());
    exact.remove("DPI");
    Object clip = request.getClass().getMethod("getClip").invoke(request);
    return new WmsRequest(
        (ReferencedEnvelope) call(content, "getRenderingArea"),
        exact,
        source -> clip == null ? source : clipped(source, clip, content));
  }

  public static boolean isFromTileCache(Object content) throws ReflectiveOperationException {
    Object request = call(content, "getRequest");
    return request.getClass().getMethod("getRawKvp").invoke(request) instanceof Map<?, ?> raw
        && raw.containsKey(FROM_TILE_CACHE);
  }

  public static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }

  private static boolean isTrue(Object target, String method) throws ReflectiveOperationException {
    return call(target, method).equals(true);
  }

  /** GeoServer leaves a layer unclipped if the clip covers the tile, though not what is around. */
  private static FeatureSource<?, ?> clipped(
      FeatureSource<?, ?> source, Object clip, Object content) {
    try {
      Class<?> type = Class.forName(CLIPPED_SOURCE, true, content.getClass().getClassLoader());
      Constructor<?> maker = type.getConstructor(FeatureSource.class, Geometry.class);
      return type.isInstance(source)
          ? source
          : (FeatureSource<?, ?>) maker.newInstance(source, clip);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "this GeoServer's clip cannot be applied around a tile", e);
    }
  }
}

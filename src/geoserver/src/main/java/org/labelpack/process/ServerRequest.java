package org.labelpack.process;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * What GeoServer's request on this thread says, and a style cannot pass on. It is read by the names
 * of its methods, and so needs none of GeoServer's types.
 */
final class ServerRequest {
  private static final @Nullable Class<?> DISPATCHER = dispatcher();

  private ServerRequest() {}

  /**
   * A GetMap with an angle.
   *
   * @param degrees clockwise
   * @param bbox the extent before it is turned, in the axis order of the map's CRS
   */
  record TurnedMap(double degrees, Envelope bbox) {}

  /** Empty for a GetFeatureInfo too, as GeoServer answers that for the map without its angle. */
  static Optional<TurnedMap> turnedMap() {
    Object request = current("GetMapRequest").orElse(null);
    if (request == null
        || !(call(request, "getAngle") instanceof Double degrees)
        || degrees % 360 == 0
        || !(call(request, "getBbox") instanceof Envelope bbox)) {
      return Optional.empty();
    }
    if (!Double.isFinite(degrees)) {
      throw new IllegalArgumentException("angle must be a number, but is " + degrees);
    }
    return Optional.of(new TurnedMap(degrees, bbox));
  }

  static boolean isFeatureInfo() {
    return current("GetFeatureInfoRequest").isPresent();
  }

  /** The schema of the layer of this name that a GetFeatureInfo asks about, if there is one. */
  static Optional<SimpleFeatureType> queriedSchema(@Nullable String name) {
    Object request = current("GetFeatureInfoRequest").orElse(null);
    if (request == null || !(call(request, "getQueryLayers") instanceof List<?> layers)) {
      return Optional.empty();
    }
    List<SimpleFeatureType> named =
        layers.stream()
            .flatMap(layer -> schema(layer).stream())
            .filter(schema -> schema.getTypeName().equals(name))
            .distinct()
            .toList();
    // Layers of two workspaces may have one name.
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  private static Optional<SimpleFeatureType> schema(Object layer) {
    Object resource = call(layer, "getResource");
    boolean hasFeatures = resource != null && has(resource, "getFeatureType");
    return hasFeatures && call(resource, "getFeatureType") instanceof SimpleFeatureType schema
        ? Optional.of(schema)
        : Optional.empty();
  }

  /** The parsed request, if it is of the class with this simple name. */
  private static Optional<Object> current(String kind) {
    if (DISPATCHER == null) {
      return Optional.empty();
    }
    Object request;
    try {
      request = ((ThreadLocal<?>) DISPATCHER.getField("REQUEST").get(null)).get();
    } catch (ReflectiveOperationException e) {
      throw unreadable(e);
    }
    return call(call(request, "getOperation"), "getParameters") instanceof Object[] parameters
            && parameters.length > 0
        ? Optional.ofNullable(parameters[0])
            .filter(first -> first.getClass().getSimpleName().equals(kind))
        : Optional.empty();
  }

  private static boolean has(Object target, String method) {
    return Arrays.stream(target.getClass().getMethods())
        .anyMatch(one -> one.getName().equals(method));
  }

  private static @Nullable Object call(@Nullable Object target, String method) {
    try {
      return target == null ? null : target.getClass().getMethod(method).invoke(target);
    } catch (ReflectiveOperationException e) {
      throw unreadable(e);
    }
  }

  /** To go on would be to draw a wrong map wherever the request has an angle. */
  private static IllegalArgumentException unreadable(ReflectiveOperationException cause) {
    return new IllegalArgumentException(
        "cannot read the request of this GeoServer: " + cause, cause);
  }

  private static @Nullable Class<?> dispatcher() {
    try {
      return Class.forName("org.geoserver.ows.Dispatcher");
    } catch (ClassNotFoundException e) {
      return null;
    }
  }
}

package org.labelpack.server;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.geotools.api.feature.type.FeatureType;
import org.jspecify.annotations.Nullable;

/**
 * The layer that a renderer is drawing on this thread. The renderer tells the label cache about it
 * but not a process, so the cache passes it on through this class.
 *
 * @param pixelRatio how many of the image's pixels make one of the style's
 * @param schema null where it is not known which layer is drawn
 * @param maxFeatures the limit of the layer's own query
 */
public record CurrentLayer(
    BooleanSupplier isStopped, double pixelRatio, @Nullable FeatureType schema, int maxFeatures) {
  private static final ThreadLocal<CurrentLayer> CURRENT = new ThreadLocal<>();

  public static Optional<CurrentLayer> current() {
    return Optional.ofNullable(CURRENT.get());
  }

  public void begin() {
    CURRENT.set(this);
  }

  public static void end() {
    CURRENT.remove();
  }
}

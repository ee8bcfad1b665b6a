package org.labelpack.io.write;

import org.geotools.api.feature.simple.SimpleFeature;

/** Where layers go. Nothing shows there before {@link Staging#commit(java.util.List)}. */
public interface Destination extends AutoCloseable {
  /** Adds a feature to the layer of its type's name. Its geometry, if any, is its first value. */
  void add(SimpleFeature feature);

  /**
   * Completes the layers out of sight. This is the work that can fail for want of room or rights.
   */
  void prepare();

  /** Makes a database's change visible, once all staged files are in place. */
  void publish();

  @Override
  void close();
}

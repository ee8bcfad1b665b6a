package org.labelpack.io.write;

import org.geotools.api.feature.simple.SimpleFeature;

/** Where layers go. Nothing shows there before {@link #commit}. */
public interface Destination extends AutoCloseable {
  /** Adds a feature to the layer of its type's name. Its geometry, if any, is its first value. */
  void add(SimpleFeature feature);

  /** Completes the layers, and puts them and all else that is staged into place. */
  void commit();

  @Override
  void close();
}

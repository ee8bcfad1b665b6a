package org.labelpack.io.write;

import org.geotools.api.feature.simple.SimpleFeature;

/** A file or a database that receives layers. Nothing is visible there before the commit. */
public interface Destination extends AutoCloseable {
  /** Adds a feature to the layer of its type's name. Its geometry, if any, is its first value. */
  void add(SimpleFeature feature);

  /** Writes the layers without publishing them. A full disk or a missing right fails here. */
  void prepare();

  /** Makes a database's change visible, once all staged files are in place. */
  void publish();

  @Override
  void close();
}

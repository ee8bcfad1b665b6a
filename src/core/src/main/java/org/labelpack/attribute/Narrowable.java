package org.labelpack.attribute;

import java.util.Set;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A layer that is cheaper to read if it is told what is needed. */
public interface Narrowable {
  /**
   * The same layer, in which other columns may be null and features that miss the area may be
   * absent.
   *
   * @param area in the layer's CRS, or null for all features
   */
  SimpleFeatureCollection narrowed(Set<String> columns, @Nullable Envelope area);
}

package org.labelpack.io.write;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;

/** Writes one layer. */
interface TableWriter {
  void add(SimpleFeature feature) throws IOException, SQLException;

  /** Completes the layer. One that is not completed is thrown away with its staging folder. */
  void finish() throws IOException, SQLException;

  /** The values of the columns that hold no geometry. */
  static List<@Nullable Object> values(SimpleFeature feature) {
    List<@Nullable Object> values = new ArrayList<>(feature.getAttributes());
    if (feature.getType().getGeometryDescriptor() != null) {
      values.remove(0);
    }
    return values;
  }
}

package org.labelpack.io.read;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * A layer as its format describes it.
 *
 * @param crs a code or WKT, or empty if the file does not say
 * @param expectsDegrees whether the format makes longitude and latitude the natural reading
 */
record Table(
    boolean hasGeometry,
    List<String> names,
    List<Class<?>> types,
    String crs,
    boolean expectsDegrees,
    String encoding,
    RowSource source) {

  /** The indexes of the columns that a pass needs, and its area, or null for all features. */
  record Wanted(Set<Integer> columns, @Nullable Envelope area) {}

  /** Starts a pass, which may give more than is wanted. */
  @FunctionalInterface
  interface RowSource {
    Rows open(Wanted wanted) throws IOException, SQLException;
  }

  Wanted everything() {
    return new Wanted(Set.copyOf(IntStream.range(0, names.size()).boxed().toList()), null);
  }
}

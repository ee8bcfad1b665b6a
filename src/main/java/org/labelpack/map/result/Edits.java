package org.labelpack.map.result;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;

/**
 * The columns by which a GeoPackage's labels can be edited by hand. QGIS's label tools write to the
 * first three, and the last tells whether a label is still as it was written.
 */
public final class Edits {
  public static final String X = "edit_x";
  public static final String Y = "edit_y";
  public static final String SHOW = "edit_show";
  public static final String CHECK = "edit_check";

  /** The layer that remembers which labels were edited. */
  public static final String LAYER = "label_edits";

  private Edits() {}

  static Map<String, Class<?>> columns() {
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    columns.put(X, Double.class);
    columns.put(Y, Double.class);
    columns.put(SHOW, Long.class);
    columns.put(CHECK, Long.class);
    return columns;
  }

  /** A checksum of one of a label's rows, as it is stored. */
  public static long check(Coordinate point, double rotation, String text, double size, int rows) {
    return Objects.hash(point.x + 0.0, point.y + 0.0, rotation + 0.0, text, size, rows);
  }
}

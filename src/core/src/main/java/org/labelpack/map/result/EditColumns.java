package org.labelpack.map.result;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.locationtech.jts.geom.Coordinate;

/**
 * The columns by which a GeoPackage's labels can be edited by hand. QGIS's label tools write to the
 * first three. The other two tell a later run whether a row has been changed.
 */
public final class EditColumns {
  public static final String X = "edit_x";
  public static final String Y = "edit_y";
  public static final String SHOW = "edit_show";

  /** A checksum of the row's place, turn, text and size, and of the label's number of rows. */
  public static final String CHECK = "edit_check";

  /**
   * A checksum of the {@link #LOOK}. For a label in several rows, the numbers of a {@link
   * WrittenRun} follow, separated by spaces. Release 0.2.0 did not write this column.
   */
  public static final String ORIGIN = "edit_origin";

  /** The other columns of the layer labels that a user may change. */
  public static final List<String> LOOK =
      List.of(
          "font",
          "font_weight",
          "font_style",
          "color",
          "halo",
          "halo_color",
          "halo_opacity",
          "minzoom",
          "maxzoom");

  /** The layer that remembers which labels were edited. */
  public static final String LAYER = "label_edits";

  /** A label has at most a row for each of its characters. */
  private static final int MAX_ROWS = 1000;

  private EditColumns() {}

  /**
   * A piece of a label as it was written, so that the other pieces can follow it if it is moved.
   *
   * @param resolution the map's units per pixel
   */
  public record WrittenRun(double x, double y, double rotation, double size, double resolution) {}

  static Map<String, Class<?>> columns() {
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    columns.put(X, Double.class);
    columns.put(Y, Double.class);
    columns.put(SHOW, Long.class);
    columns.put(CHECK, Long.class);
    columns.put(ORIGIN, String.class);
    return columns;
  }

  /** Fills in the checksums of one of a label's rows. */
  static void sign(SimpleFeature row, int rows, double resolution) {
    row.setAttribute(CHECK, check(row, rows));
    Coordinate point = Features.geometry(row).getCoordinate();
    StringBuilder origin = new StringBuilder(lookCheck(row));
    if (rows > 1) {
      DoubleStream.of(
              point.x, point.y, number(row, "rotation"), number(row, "font_size"), resolution)
          .forEach(number -> origin.append(' ').append(number));
    }
    row.setAttribute(ORIGIN, origin.toString());
  }

  /** What {@link #CHECK} holds for an unchanged row of a label that has so many. */
  public static long check(SimpleFeature row, int rows) {
    Coordinate point = Features.geometry(row).getCoordinate();
    double rotation = number(row, "rotation");
    double size = number(row, "font_size");
    // Adding 0.0 turns -0.0 into 0.0, so that a file need not keep the sign of a zero.
    return Objects.hash(
        point.x + 0.0, point.y + 0.0, rotation + 0.0, text(row, "text"), size, rows);
  }

  /** Whether a checksum is that of the unchanged row, in a label of at least so many rows. */
  public static boolean fitsSomeCount(SimpleFeature row, long check, int leastRows) {
    // The number of rows is the last term of the hash, and is added to it as it is.
    int more = (int) (check - check(row, leastRows));
    return more >= 0 && more < MAX_ROWS;
  }

  /** Whether the row has a checksum of its look that no longer fits. */
  public static boolean hasChangedLook(SimpleFeature row) {
    String origin = text(row, ORIGIN);
    return !origin.isEmpty() && !origin.split(" ", 2)[0].equals(lookCheck(row));
  }

  /** Empty for a label in one row, and for a row of an earlier release. */
  public static Optional<WrittenRun> origin(SimpleFeature row) {
    String[] words = text(row, ORIGIN).split(" ", -1);
    double[] numbers = Arrays.stream(words).skip(1).mapToDouble(Formula::parse).toArray();
    boolean isWhole = numbers.length == 5 && Arrays.stream(numbers).allMatch(Double::isFinite);
    return isWhole && numbers[3] > 0 && numbers[4] > 0
        ? Optional.of(new WrittenRun(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]))
        : Optional.empty();
  }

  /** A column's value as a number, which is 0 if it has none. */
  public static double number(SimpleFeature row, String column) {
    return row.getAttribute(column) instanceof Number value && Double.isFinite(value.doubleValue())
        ? value.doubleValue()
        : 0;
  }

  /** A column's value as text, which is empty if it has none. */
  public static String text(SimpleFeature row, String column) {
    return Formula.format(row.getAttribute(column));
  }

  private static String lookCheck(SimpleFeature row) {
    int hash = 0;
    for (String column : LOOK) {
      Object value = row.getAttribute(column);
      hash =
          1_000_003 * hash
              + (value instanceof Number number
                  ? Double.hashCode(number.doubleValue() + 0.0)
                  : Formula.format(value).hashCode());
    }
    return Integer.toHexString(hash);
  }
}

package org.labelpack.io.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.io.FileFault;
import org.labelpack.io.Sql;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Reads a feature table of a GeoPackage. */
final class GeoPackageReader implements Rows {
  /** The doubles in a geometry header's envelope, by the header's envelope code. */
  private static final int[] ENVELOPE_DOUBLES = {0, 4, 6, 6, 8};

  private final Connection connection;
  private final ResultSet result;
  private final List<Class<?>> types;
  private final WKBReader wkb = new WKBReader(Shapes.FACTORY);
  private long count;

  private GeoPackageReader(Path file, String query, List<Class<?>> types) throws SQLException {
    this.types = types;
    connection = Sql.open(file, true);
    try {
      result = connection.createStatement().executeQuery(query);
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  static List<String> layers(Path file) throws SQLException, IOException {
    try (Connection connection = Sql.open(file, true)) {
      if (!Sql.hasTable(connection, "gpkg_contents")) {
        throw new IOException("it is no GeoPackage");
      }
      return Sql.rows(
              connection,
              "SELECT table_name FROM gpkg_contents WHERE data_type = 'features' ORDER BY 1")
          .stream()
          .map(row -> row.get(0))
          .toList();
    }
  }

  static Table table(Path file, String name) throws SQLException {
    try (Connection connection = Sql.open(file, true)) {
      List<String> geometry =
          Sql.rows(
                  connection,
                  "SELECT column_name, organization, organization_coordsys_id, definition FROM"
                      + " gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) WHERE"
                      + " table_name = ? COLLATE NOCASE",
                  name)
              .get(0);
      List<String> names = new ArrayList<>();
      List<Class<?>> types = new ArrayList<>();
      String id = "NULL";
      for (List<String> column :
          Sql.rows(connection, "SELECT name, upper(type), pk FROM pragma_table_info(?)", name)) {
        id = column.get(2).equals("1") ? Sql.quote(column.get(0)) : id;
        if (!column.get(0).equalsIgnoreCase(geometry.get(0)) && !column.get(1).startsWith("BLOB")) {
          names.add(column.get(0));
          types.add(type(column.get(1)));
        }
      }
      String query =
          "SELECT "
              + id
              + Stream.concat(Stream.of(geometry.get(0)), names.stream())
                  .map(column -> ", " + Sql.quote(column))
                  .collect(Collectors.joining())
              + " FROM "
              + Sql.quote(name);
      boolean isUndefined =
          geometry.get(3).equalsIgnoreCase("undefined") || geometry.get(3).contains("Undefined");
      boolean hasCode =
          geometry.get(1).equalsIgnoreCase("EPSG") && geometry.get(2).matches("[1-9]\\d*");
      String crs = hasCode ? "EPSG:" + geometry.get(2) : isUndefined ? "" : geometry.get(3);
      return new Table(
          true, names, types, crs, false, "UTF-8", () -> new GeoPackageReader(file, query, types));
    }
  }

  @Override
  public @Nullable Row next() throws SQLException, IOException, ParseException {
    if (!result.next()) {
      return null;
    }
    List<@Nullable Object> values = new ArrayList<>(types.size() + 1);
    values.add(geometry(result.getBytes(2)));
    for (int i = 0; i < types.size(); i++) {
      Object value = result.getObject(i + 3);
      if (value instanceof Integer number) {
        value =
            types.get(i).equals(Boolean.class)
                ? (Object) (number != 0)
                : (Object) number.longValue();
      }
      values.add(value instanceof byte[] ? null : value);
    }
    return new Row(Objects.toString(result.getString(1), Long.toString(++count)), values);
  }

  @Override
  public void close() throws IOException {
    try {
      connection.close();
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  private @Nullable Geometry geometry(byte @Nullable [] blob) throws IOException, ParseException {
    if (blob == null) {
      return null;
    }
    if (blob.length < 13 || blob[0] != 'G' || blob[1] != 'P') {
      throw new IOException("a geometry has no GeoPackage header");
    }
    byte[] body = Arrays.copyOfRange(blob, 8 + 8 * ENVELOPE_DOUBLES[blob[3] >> 1 & 7], blob.length);
    int type =
        ByteBuffer.wrap(body)
                .order(body[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .getInt(1)
            % 1000;
    if (type >= 8 && type <= 12) {
      throw new FileFault(
          "the layer has circular arcs; turn them into lines first, for example with ogr2ogr -nlt"
              + " CONVERT_TO_LINEAR",
          null);
    }
    return wkb.read(body);
  }

  private static Class<?> type(String declared) {
    if (declared.equals("BOOLEAN")) {
      return Boolean.class;
    }
    return declared.contains("INT")
        ? Long.class
        : declared.matches("REAL|DOUBLE|FLOAT|NUMERIC") ? Double.class : String.class;
  }
}

package org.labelpack.io.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.labelpack.io.Sql;
import org.locationtech.jts.geom.Geometry;

/** Reads a feature table of a GeoPackage through SQLite, as the writer does. */
final class GeoPackageReader implements Rows {
  /** The doubles in a geometry header's envelope, by the header's envelope code. */
  private static final int[] ENVELOPE_DOUBLES = {0, 4, 6, 6, 8};

  private static final String WKT2_COLUMN = "definition_12_063";

  private final Connection connection;
  private final ResultSet result;
  private final List<Class<?>> types;
  private long count;

  private GeoPackageReader(Database file, String query, List<Class<?>> types) throws SQLException {
    this.types = types;
    connection = file.connect();
    try {
      result = connection.createStatement().executeQuery(query);
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  static List<String> layers(Database file) throws SQLException, IOException {
    try (Connection connection = file.connect()) {
      if (!Sql.hasTable(connection, "gpkg_contents")) {
        throw new IOException("it is no GeoPackage");
      }
      return Sql.column(
          connection,
          "SELECT table_name FROM gpkg_contents WHERE data_type = 'features' ORDER BY 1");
    }
  }

  static Table table(Database file, String name) throws SQLException {
    try (Connection connection = file.connect()) {
      String geometrySql =
          "SELECT column_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ? COLLATE"
              + " NOCASE";
      List<String> geometry = Sql.rows(connection, geometrySql, name).get(0);
      List<String> names = new ArrayList<>();
      List<Class<?>> types = new ArrayList<>();
      String jsonSql =
          "SELECT column_name FROM gpkg_data_columns WHERE table_name = ? AND mime_type ="
              + " 'application/json'";
      boolean hasTypes = Sql.hasTable(connection, "gpkg_data_columns");
      List<String> json = hasTypes ? Sql.column(connection, jsonSql, name) : List.of();
      String id = "NULL";
      for (List<String> column :
          Sql.rows(connection, "SELECT name, upper(type), pk FROM pragma_table_info(?)", name)) {
        id = column.get(2).equals("1") ? Sql.quote(column.get(0)) : id;
        if (!column.get(0).equalsIgnoreCase(geometry.get(0))) {
          names.add(column.get(0));
          types.add(json.contains(column.get(0)) ? JsonText.class : type(column.get(1)));
        }
      }
      StringJoiner select = new StringJoiner(", ", "SELECT ", " FROM " + Sql.quote(name));
      select.add(id).add(Sql.quote(geometry.get(0)));
      names.forEach(column -> select.add(Sql.quote(column)));
      String crs = crs(connection, geometry.get(1));
      List<Class<?>> widened = new ArrayList<>(types);
      Collections.replaceAll(widened, Float.class, Double.class);
      Table.RowSource rows = wanted -> new GeoPackageReader(file, select.toString(), types);
      return new Table(true, names, widened, crs, false, "UTF-8", rows);
    }
  }

  @Override
  public @Nullable Row next() throws SQLException, IOException {
    if (!result.next()) {
      return null;
    }
    List<@Nullable Object> values = new ArrayList<>(types.size() + 1);
    values.add(geometry(result.getBytes(2)));
    for (int i = 0; i < types.size(); i++) {
      values.add(value(result.getObject(i + 3), types.get(i)));
    }
    return new Row(Objects.toString(result.getString(1), Long.toString(++count)), values);
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }

  /** Lists the definitions of the CRS: its EPSG code if it has one, then WKT 1 and WKT 2. */
  private static String crs(Connection connection, String id) throws SQLException {
    String wkt2 =
        Sql.hasColumn(connection, "gpkg_spatial_ref_sys", WKT2_COLUMN) ? WKT2_COLUMN : "''";
    String sql =
        "SELECT upper(organization), organization_coordsys_id, definition, "
            + wkt2
            + " FROM gpkg_spatial_ref_sys WHERE srs_id = ?";
    List<String> texts = new ArrayList<>();
    for (List<String> row : Sql.rows(connection, sql, id)) {
      if (row.get(0).equals("EPSG") && row.get(1).matches("[1-9]\\d*")) {
        texts.add("EPSG:" + row.get(1));
      }
      texts.addAll(row.subList(2, 4));
    }
    texts.removeIf(text -> text.matches("(?i)(undefined)?") || text.contains("Undefined"));
    return String.join(DeclaredCrs.OR, texts);
  }

  /** SQLite lets any column hold any value. A value of another type is returned as it is. */
  private static @Nullable Object value(@Nullable Object stored, Class<?> type) {
    if (stored instanceof Integer number) {
      return type.equals(Boolean.class) ? (Object) (number != 0) : (Object) number.longValue();
    } else if (stored instanceof String text && type.equals(JsonText.class)) {
      return JsonText.orText(text);
    } else if (stored instanceof Double number
        && type.equals(Float.class)
        && number == number.floatValue()) {
      return Double.valueOf(Float.toString(number.floatValue()));
    }
    return stored instanceof String text
            && (type.equals(LocalDate.class) || type.equals(Moment.class))
        ? Moment.orText(text)
        : stored;
  }

  private static @Nullable Geometry geometry(byte @Nullable [] blob) throws IOException {
    if (blob == null) {
      return null;
    }
    if (blob.length < 13 || blob[0] != 'G' || blob[1] != 'P') {
      throw new IOException("a geometry has no GeoPackage header");
    }
    int header = 8 + 8 * ENVELOPE_DOUBLES[blob[3] >> 1 & 7];
    return Wkb.read(ByteBuffer.wrap(blob, header, blob.length - header));
  }

  private static Class<?> type(String declared) {
    return switch (declared.replaceFirst(" *\\(.*", "")) {
      case "BOOLEAN" -> Boolean.class;
      case "FLOAT" -> Float.class;
      case "REAL", "DOUBLE", "NUMERIC" -> Double.class;
      case "DATE" -> LocalDate.class;
      case "DATETIME" -> Moment.class;
      case "BLOB" -> byte[].class;
      default -> declared.contains("INT") ? Long.class : String.class;
    };
  }
}

package org.labelpack.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.feature.Names;
import org.labelpack.geo.Crs;
import org.labelpack.io.Postgres;
import org.labelpack.io.Sql;

/**
 * Layers on their way to PostGIS, where they arrive in one transaction. An earlier table with the
 * same columns only has its rows replaced, so that its grants, its views and its readers go on.
 */
public final class PostgisOutput implements Destination {
  private final Postgres address;
  private final Staging staging;

  /** Holds the new rows from {@link #prepare} until {@link #publish}. */
  private @Nullable Connection transaction;

  private final String schema;
  private final String stem;
  private final Map<String, PostgisTable> tables = new LinkedHashMap<>();

  /**
   * Checks what is in the way, before any work is done. The first layer gets the table's name, and
   * each further one that name with its own added.
   */
  public PostgisOutput(
      Postgres address,
      String table,
      List<SimpleFeatureType> layers,
      Staging staging,
      Consumer<String> notes) {
    this.address = address;
    this.staging = staging;
    stem = Postgres.split(table).get(1);
    schema =
        address.attempt(
            "write",
            () -> {
              try (Connection connection = address.connect()) {
                int srid = srid(connection, layers.get(0).getCoordinateReferenceSystem(), notes);
                layers.forEach(
                    layer ->
                        tables.put(
                            layer.getTypeName(),
                            new PostgisTable(
                                tables.isEmpty() ? stem : name(layer.getTypeName()),
                                layer,
                                srid,
                                notes)));
                String found = schema(connection, Postgres.split(table).get(0));
                for (PostgisTable one : tables.values()) {
                  isReplaceable(connection, found, one.name);
                }
                return found;
              }
            });
  }

  @Override
  public void add(SimpleFeature feature) {
    requireNonNull(tables.get(feature.getType().getTypeName())).add(feature);
  }

  @Override
  public void prepare() {
    address.attempt(
        "write",
        () -> {
          Connection connection = address.connect();
          transaction = connection;
          Sql.run(
              connection,
              "SELECT pg_advisory_xact_lock(hashtext(?))",
              "labelpack " + whole(schema, stem));
          for (PostgisTable table : tables.values()) {
            write(connection, table);
          }
          // An earlier run's symbols must not outlive its labels.
          String symbols = name("label_symbols");
          if (!tables.containsKey("label_symbols")
              && comment(connection, schema, symbols)
                  .filter(text -> text.startsWith(Output.STAMP_START))
                  .isPresent()) {
            Sql.run(connection, "DELETE FROM " + whole(schema, symbols));
          }
          return true;
        });
  }

  @Override
  public void publish() {
    address.attempt(
        "write",
        () -> {
          requireNonNull(transaction).commit();
          return true;
        });
  }

  @Override
  public void close() {
    tables.values().forEach(PostgisTable::close);
    Connection connection = transaction;
    if (connection != null) {
      address.attempt(
          "write",
          () -> {
            connection.close();
            return true;
          });
    }
  }

  private void write(Connection connection, PostgisTable table) throws SQLException, IOException {
    String whole = whole(schema, table.name);
    boolean exists = isReplaceable(connection, schema, table.name);
    String columns =
        "SELECT attname, format_type(atttypid, atttypmod) FROM pg_attribute WHERE attrelid ="
            + " to_regclass(?) AND attnum > 0 AND NOT attisdropped ORDER BY attnum";
    if (exists && Sql.rows(connection, columns, whole).equals(table.columns)) {
      Sql.run(connection, "DELETE FROM " + whole);
      table.copyTo(connection, whole);
    } else {
      Sql.run(connection, "DROP TABLE IF EXISTS " + whole);
      Sql.run(
          connection,
          table.columns.stream()
              .map(column -> Sql.quote(column.get(0)) + " " + column.get(1))
              .collect(Collectors.joining(", ", "CREATE TABLE " + whole + " (", ")")));
      Sql.run(connection, "COMMENT ON TABLE " + whole + " IS '" + Output.STAMP + "'");
      table.copyTo(connection, whole);
      for (String sql : table.indexes(whole)) {
        Sql.run(connection, sql);
      }
    }
    Sql.run(connection, "ANALYZE " + whole);
  }

  /** Whether there is such a table. Throws if it may not be replaced. */
  private boolean isReplaceable(Connection connection, String inSchema, String table)
      throws SQLException {
    if (table.getBytes(UTF_8).length > PostgisTable.MAX_NAME_BYTES) {
      throw new IllegalArgumentException(
          "the name " + table + " is too long for PostgreSQL; give a shorter --table");
    }
    Optional<String> comment = comment(connection, inSchema, table);
    if (comment.isPresent() && !comment.get().startsWith(Output.STAMP_START)) {
      throw new IllegalArgumentException(
          "the table %s.%s is not Labelpack's, and is never replaced; give another name with --table"
              .formatted(inSchema, table));
    }
    comment.ifPresent(
        ours -> staging.requireOverwrite("the table " + inSchema + "." + table + " exists"));
    return comment.isPresent();
  }

  private String name(String layer) {
    return stem.equals("labels") ? layer : stem + "_" + layer;
  }

  /** Empty if there is no such table. */
  private static Optional<String> comment(Connection connection, String schema, String table)
      throws SQLException {
    return Sql.rows(
            connection,
            "SELECT obj_description(oid, 'pg_class') FROM pg_class WHERE oid = to_regclass(?)",
            whole(schema, table))
        .stream()
        .map(row -> row.get(0))
        .findFirst();
  }

  private static String schema(Connection connection, String wanted) throws SQLException {
    String sql =
        "SELECT nspname FROM pg_namespace WHERE has_schema_privilege(oid, 'CREATE')"
            + " AND nspname !~ '^pg_|^information_schema$' ORDER BY 1";
    List<String> open = Sql.rows(connection, sql).stream().map(row -> row.get(0)).toList();
    String name =
        wanted.isEmpty() ? Sql.rows(connection, "SELECT current_schema").get(0).get(0) : wanted;
    if (!open.contains(name)) {
      throw new IllegalArgumentException(
          "the schema '%s' does not exist, or you may not create tables in it; with --table schema.labels, name one that is open to you: %s"
              .formatted(name, Names.list(open)));
    }
    return name;
  }

  private static int srid(
      Connection connection, @Nullable CoordinateReferenceSystem crs, Consumer<String> notes)
      throws SQLException {
    Sql.run(connection, "SELECT NULL::geometry");
    int code = crs == null ? 0 : crs.equals(Crs.WGS84) ? 4326 : Crs.epsgCode(crs).orElse(0);
    List<List<String>> found =
        Sql.rows(
            connection,
            "SELECT srid FROM spatial_ref_sys WHERE auth_srid = ? AND auth_name = 'EPSG'",
            code);
    if (crs != null && found.isEmpty()) {
      notes.accept(
          "the database has no SRID for "
              + Crs.describe(crs)
              + ", so the tables have none; give a --crs with an EPSG code");
    }
    return found.isEmpty() ? 0 : Integer.parseInt(found.get(0).get(0));
  }

  private static String whole(String schema, String table) {
    return Sql.quote(schema) + "." + Sql.quote(table);
  }
}

package org.labelpack.io.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.labelpack.attribute.Numeral;
import org.labelpack.io.FileFault;
import org.labelpack.io.Postgres;
import org.labelpack.io.Sql;
import org.labelpack.spill.Codec;
import org.labelpack.spill.SpillFile;
import org.locationtech.jts.geom.Envelope;

/**
 * Reads tables and queries from one snapshot of a database, which it cannot change. Rows come
 * through a cursor into a temporary file, so that further passes see them in the same order.
 */
final class PostgisReader implements AutoCloseable {
  private static final int ROWS_PER_FETCH = 2000;
  private static final String SHAPES = "(.*\\.)?\"?geo(metry|graphy)\"?";

  private final Postgres address;
  private final Consumer<String> notes;
  private final Connection connection;
  private final Map<String, SpillFile> fetched = new HashMap<>();
  private final Set<String> tablesRead = new HashSet<>();

  /** A column whose name is quoted for SQL. */
  private record QuotedColumn(String name, String type) {}

  /** What a layer is read from. The id is an SQL expression, or empty to number the rows. */
  private record SqlSource(
      String from, String id, QuotedColumn geometry, int srid, List<QuotedColumn> columns) {
    List<Class<?>> types() {
      return columns.stream().<Class<?>>map(column -> type(column.type)).toList();
    }
  }

  PostgisReader(Postgres address, Consumer<String> notes) {
    this.address = address;
    this.notes = notes;
    connection = address.attempt("read", address::connect);
    address.perform(
        "read",
        () -> {
          Sql.run(connection, "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
          // A cursor is read to its end, so it should be planned for all rows.
          Sql.run(connection, "SET LOCAL cursor_tuple_fraction = 1");
        });
  }

  /** The tables and views with a geometry that the user may read, each as schema.name. */
  Map<String, FileFault.FileAction<Table>> tables() {
    Map<String, FileFault.FileAction<Table>> tables = new LinkedHashMap<>();
    String sql =
        """
        SELECT DISTINCT n.nspname, c.relname, c.oid FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
        JOIN pg_attribute a ON a.attrelid = c.oid AND NOT a.attisdropped JOIN pg_type t ON t.oid = a.atttypid
        WHERE t.typname IN ('geometry', 'geography') AND c.relkind IN ('r', 'v', 'm', 'f', 'p')
        AND has_any_column_privilege(c.oid, 'SELECT') ORDER BY 1, 2\
        """;
    for (List<String> row : address.attempt("read", () -> Sql.rows(connection, sql))) {
      String from = Sql.quote(row.get(0)) + "." + Sql.quote(row.get(1));
      tables.put(
          row.get(0) + "." + row.get(1),
          () -> address.attempt("read", () -> table(from, key(row.get(2)))));
    }
    return tables;
  }

  Table query(String sql) {
    return address.attempt(
        "read", () -> table("(" + sql.strip().replaceFirst(";+$", "") + "\n) AS query", ""));
  }

  /** The {@link Postgres#TABLE_IDENTITY} of each table that has been read so far. */
  Set<String> tablesRead() {
    return Set.copyOf(tablesRead);
  }

  @Override
  public void close() {
    fetched.values().forEach(SpillFile::close);
    address.perform("read", connection::close);
  }

  /** Finds the tables by the transaction's locks, even those behind views and functions. */
  private void recordTablesRead() throws SQLException {
    String sql =
        "SELECT "
            + Postgres.TABLE_IDENTITY
            + " FROM pg_locks l JOIN pg_class c ON c.oid = l.relation WHERE l.pid ="
            + " pg_backend_pid()";
    tablesRead.addAll(Sql.column(connection, sql));
  }

  private String key(String oid) throws SQLException {
    String sql =
        """
        SELECT a.attname FROM pg_index i JOIN pg_attribute a ON a.attrelid = i.indrelid AND a.attnum = i.indkey[0]
        WHERE i.indrelid = ?::oid AND i.indisprimary AND i.indnatts = 1\
        """;
    return Sql.column(connection, sql, oid).stream().map(Sql::quote).findFirst().orElse("");
  }

  private Table table(String from, String key) throws SQLException {
    List<String> names = new ArrayList<>();
    List<QuotedColumn> columns = new ArrayList<>();
    List<QuotedColumn> shapes = new ArrayList<>();
    try (Statement statement = statement();
        ResultSet none = statement.executeQuery("SELECT * FROM " + from + " LIMIT 0")) {
      ResultSetMetaData head = none.getMetaData();
      for (int i = 1; i <= head.getColumnCount(); i++) {
        QuotedColumn column =
            new QuotedColumn(Sql.quote(head.getColumnLabel(i)), head.getColumnTypeName(i));
        if (column.type.matches(SHAPES)) {
          shapes.add(column);
        } else {
          names.add(head.getColumnLabel(i));
          columns.add(column);
        }
      }
    }
    if (shapes.isEmpty()) {
      throw new SQLException("the query gives no column of type geometry");
    }
    int srid = srid(from, shapes.get(0));
    recordTablesRead();
    String id = key.isEmpty() && names.contains("id") ? Sql.quote("id") : key;
    if (id.isEmpty()) {
      notes.accept(
          (from.startsWith("(") ? "the query" : from)
              + " has no primary key or column id, so source_id is only a row's number; to join the"
              + " labels, --keep a key");
    }
    SqlSource origin = new SqlSource(from, id, shapes.get(0), srid, columns);
    String sql =
        "SELECT auth_name || ':' || auth_srid, srtext, proj4text"
            + " FROM spatial_ref_sys WHERE srid = ?";
    String crs =
        Sql.rows(connection, sql, srid).stream()
            .flatMap(List::stream)
            .collect(Collectors.joining(DeclaredCrs.OR));
    return new Table(
        true, names, origin.types(), crs, false, "UTF-8", wanted -> rows(origin, wanted));
  }

  private int srid(String from, QuotedColumn shape) throws SQLException {
    String sql = "SELECT ST_SRID(%s) FROM %s WHERE %1$s IS NOT NULL LIMIT 1";
    try (Statement statement = statement();
        ResultSet first = statement.executeQuery(sql.formatted(shape.name, from))) {
      if (first.next()) {
        return first.getInt(1);
      }
    }
    if (from.startsWith("(")) {
      return 0;
    }
    String declared =
        "SELECT postgis_typmod_srid(atttypmod) FROM pg_attribute WHERE attrelid = ?::regclass"
            + " AND attname = (parse_ident(?))[1]";
    return Integer.parseInt(Sql.value(connection, declared, from, shape.name));
  }

  private Rows rows(SqlSource origin, Table.Wanted wanted) {
    String shape = origin.geometry.name + "::geometry";
    StringBuilder sql =
        new StringBuilder(
            "SELECT %s::text, ST_SRID(%s), ST_AsBinary(%2$s)"
                .formatted(origin.id.isEmpty() ? "NULL" : origin.id, shape));
    for (int i = 0; i < origin.columns.size(); i++) {
      QuotedColumn column = origin.columns.get(i);
      Class<?> type = type(column.type);
      boolean isJson = type == Moment.class || type == JsonText.class;
      String value = isJson ? "to_json(" + column.name + ") #>> '{}'" : column.name;
      sql.append(", ").append(wanted.columns().contains(i) ? value : "NULL");
    }
    sql.append(" FROM ").append(origin.from);
    Envelope area = wanted.area();
    if (area != null) {
      String edges =
          "%s, %s, %s, %s"
              .formatted(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY());
      sql.append(" WHERE %s && ST_MakeEnvelope(%s, %s)".formatted(shape, edges, origin.srid));
    }
    SpillFile rows = fetched.get(sql.toString());
    SpillFile all =
        rows != null ? rows : address.attempt("read", () -> fetch(sql.toString(), origin));
    return new Rows() {
      private int next;

      @Override
      public @Nullable Row next() throws IOException {
        if (next == all.size()) {
          return null;
        }
        List<@Nullable Object> values = Codec.decode(all.get(next++));
        String id = Objects.toString(values.remove(0), String.valueOf(next));
        values.set(0, values.get(0) instanceof byte[] wkb ? Wkb.read(ByteBuffer.wrap(wkb)) : null);
        return new Row(id, values);
      }

      @Override
      public void close() {}
    };
  }

  private SpillFile fetch(String sql, SqlSource origin) throws SQLException {
    SpillFile rows = new SpillFile();
    fetched.put(sql, rows);

    // The driver's own cursors leave a named statement behind, which breaks a pool's next client.
    try (Statement statement = statement()) {
      statement.execute("DECLARE features NO SCROLL CURSOR FOR " + sql);
      long before;
      do {
        before = rows.size();
        fetchSome(statement, origin, rows);
      } while (rows.size() - before == ROWS_PER_FETCH);
      statement.execute("CLOSE features");
    }
    recordTablesRead();
    return rows;
  }

  private void fetchSome(Statement statement, SqlSource origin, SpillFile rows)
      throws SQLException {
    List<Class<?>> types = origin.types();
    try (ResultSet result = statement.executeQuery("FETCH " + ROWS_PER_FETCH + " FROM features")) {
      while (result.next()) {
        byte[] wkb = result.getBytes(3);
        if (wkb != null && result.getInt(2) != origin.srid) {
          throw new FileFault(
              "cannot read %s: its shapes have the SRIDs %d and %d; bring them to one with ST_Transform in a --query"
                  .formatted(address, origin.srid, result.getInt(2)));
        }
        List<@Nullable Object> values =
            new ArrayList<>(Arrays.<@Nullable Object>asList(result.getString(1), wkb));
        for (Class<?> type : types) {
          int column = values.size() + 2;
          boolean isBinary = type == byte[].class;
          values.add(isBinary ? result.getBytes(column) : value(type, result.getString(column)));
        }
        rows.add(Codec.encode(values));
      }
    }
  }

  /** A user's query may hold question marks and braces, so the driver must leave it as it is. */
  private Statement statement() throws SQLException {
    Statement statement = connection.createStatement();
    statement.setEscapeProcessing(false);
    return statement;
  }

  private static Class<?> type(String name) {
    return switch (name) {
      case "int2", "int4", "int8", "smallserial", "serial", "bigserial", "oid" -> Long.class;
      case "float4", "float8", "numeric" -> Double.class;
      case "bool" -> Boolean.class;
      case "date" -> LocalDate.class;
      case "timestamp", "timestamptz" -> Moment.class;
      case "bytea" -> byte[].class;
      default -> name.matches("jsonb?|_.*|.*hstore\"?") ? JsonText.class : String.class;
    };
  }

  private static @Nullable Object value(Class<?> type, @Nullable String text) {
    if (text == null || type == String.class) {
      return text;
    }
    return switch (type.getSimpleName()) {
      case "Long" -> Long.valueOf(text);
      case "Double" ->
          text.matches("-?\\d+(\\.\\d+)?")
              ? new Numeral(Double.valueOf(text), text, text)
              : Double.valueOf(text);
      case "Boolean" -> text.equals("t");
      case "JsonText" -> JsonText.orText(text);
      default -> Moment.orText(text.replace("+00:00", "Z"));
    };
  }
}

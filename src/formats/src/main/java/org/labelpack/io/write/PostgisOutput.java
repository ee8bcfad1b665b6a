package org.labelpack.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Names;
import org.labelpack.geo.Crs;
import org.labelpack.io.Postgres;
import org.labelpack.io.Sql;

/**
 * Writes layers to PostGIS in one transaction. An existing table has its rows replaced, so that its
 * grants, indexes and views survive.
 */
public final class PostgisOutput implements Destination {
  private static final String SYMBOLS = "label_symbols";

  private final Postgres address;
  private final Staging staging;

  /** Holds the new rows from {@link #prepare} until {@link #publish}. */
  private @Nullable Connection transaction;

  private final String schema;
  private final String stem;
  private final Map<String, PostgisTable> tables = new LinkedHashMap<>();

  /**
   * Checks rights and existing tables, before any label is placed. The first layer goes into the
   * named table, and each further layer into one whose name ends in the layer's.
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
    try {
      schema =
          address.attempt("write", () -> planTables(Postgres.split(table).get(0), layers, notes));
    } catch (RuntimeException e) {
      tables.values().forEach(PostgisTable::close);
      throw e;
    }
  }

  /** Sets up the tables, and returns the name of their schema. */
  private String planTables(
      String wantedSchema, List<SimpleFeatureType> layers, Consumer<String> notes)
      throws SQLException {
    try (Connection connection = address.connect()) {
      PostgisLocks.limitWaits(connection);
      if (Sql.value(connection, "SHOW transaction_read_only").equals("on")) {
        throw new IllegalArgumentException(
            address + " is read-only; write to the primary server, as a user who may write");
      }
      int srid = srid(connection, layers.get(0).getCoordinateReferenceSystem(), notes);
      for (SimpleFeatureType layer : layers) {
        String name = tables.isEmpty() ? stem : name(layer.getTypeName());
        tables.put(layer.getTypeName(), new PostgisTable(name, layer, srid, notes));
      }
      tables.values().forEach(PostgisOutput::requireWithinLimits);
      String found = schema(connection, wantedSchema);
      // Two addresses may lead to one database, so a server is identified by its start time.
      String database = "SELECT extract(epoch FROM pg_postmaster_start_time()), current_database()";
      if (!staging.claimTables(Sql.rows(connection, database) + qualified(found, stem))) {
        throw new IllegalArgumentException(
            "the table %s.%s of %s would be written twice; name each database once"
                .formatted(found, stem, address));
      }
      check(connection, found);
      connection.rollback();
      return found;
    }
  }

  @Override
  public void add(SimpleFeature feature) {
    requireNonNull(tables.get(feature.getType().getTypeName())).add(feature);
  }

  @Override
  public void prepare() {
    address.perform("write", this::writeAll);
  }

  private void writeAll() throws SQLException, IOException {
    Connection connection = address.connect();
    transaction = connection;
    PostgisLocks locks = PostgisLocks.limitWaits(connection);
    locks.awaitTurn(qualified(schema, stem));
    locks.takeAll(check(connection, schema));
    // Each table is checked again as it is written, now that nobody can change it.
    for (PostgisTable table : tables.values()) {
      write(connection, table);
    }
    if (hasStaleSymbols(connection, schema)) {
      Sql.run(connection, "DELETE FROM " + qualified(schema, name(SYMBOLS)));
    }
    // A deferred constraint must fail now, and not after another output has been published.
    Sql.run(connection, "SET CONSTRAINTS ALL IMMEDIATE");
  }

  @Override
  public void publish() {
    address.perform("write", requireNonNull(transaction)::commit);
  }

  @Override
  public void close() {
    tables.values().forEach(PostgisTable::close);
    if (transaction != null) {
      address.perform("write", transaction::close);
    }
  }

  /** Throws if a table cannot be replaced. Returns the statements that lock the existing tables. */
  private List<String> check(Connection connection, String inSchema) throws SQLException {
    List<String> locks = new ArrayList<>();
    String lock = "LOCK TABLE %s IN %s EXCLUSIVE MODE";
    for (PostgisTable table : tables.values()) {
      Optional<PostgisOldTable> old = earlier(connection, inSchema, table.name);
      if (old.isPresent()) {
        boolean fits = old.get().fits(table);
        old.get().requireRoom(table);
        old.get().requireRights(fits);
        // Both keep writers out. Readers need to wait only for a change of columns.
        String mode = fits ? "SHARE ROW" : "ACCESS";
        locks.add(lock.formatted(qualified(inSchema, table.name), mode));
      }
    }
    if (hasStaleSymbols(connection, inSchema)) {
      locks.add(lock.formatted(qualified(inSchema, name(SYMBOLS)), "SHARE ROW"));
    }
    return locks;
  }

  /** Whether an earlier run left a table of symbols that this run does not write. */
  private boolean hasStaleSymbols(Connection connection, String inSchema) throws SQLException {
    return !tables.containsKey(SYMBOLS)
        && comment(connection, inSchema, name(SYMBOLS))
            .filter(text -> text.startsWith(Output.STAMP_START))
            .isPresent()
        && earlier(connection, inSchema, name(SYMBOLS)).isPresent();
  }

  private void write(Connection connection, PostgisTable table) throws SQLException, IOException {
    String qualified = qualified(schema, table.name);
    Optional<PostgisOldTable> old = earlier(connection, schema, table.name);
    if (old.isPresent() && (old.get().fits(table) || !old.get().isUntouched())) {
      List<String> changes = old.get().changes(table);
      Sql.run(connection, "DELETE FROM " + qualified);
      for (String sql : changes) {
        Sql.run(connection, sql);
      }
      table.copyTo(connection, qualified);
    } else {
      if (old.isPresent()) {
        Sql.run(connection, "DROP TABLE " + qualified);
      }
      Sql.run(
          connection,
          table.columns.stream()
              .map(column -> Sql.quote(column.name()) + " " + column.type())
              .collect(Collectors.joining(", ", "CREATE TABLE " + qualified + " (", ")")));
      Sql.run(connection, "COMMENT ON TABLE " + qualified + " IS '" + Output.STAMP + "'");
      table.copyTo(connection, qualified);
      for (String sql : table.indexes(qualified)) {
        Sql.run(connection, sql);
      }
    }
    Sql.run(connection, "ANALYZE " + qualified);
  }

  /** The table that has this name now, if any. Throws if its rows may not be replaced. */
  private Optional<PostgisOldTable> earlier(Connection connection, String inSchema, String table)
      throws SQLException {
    Optional<String> comment = comment(connection, inSchema, table);
    if (comment.isEmpty()) {
      return Optional.empty();
    }
    String qualified = qualified(inSchema, table);
    String shown = inSchema + "." + table;
    String identity =
        "SELECT " + Postgres.TABLE_IDENTITY + " FROM pg_class c WHERE c.oid = to_regclass(?)";
    if (staging.isInputTable(Sql.value(connection, identity, qualified))) {
      throw new IllegalArgumentException(
          "the table " + shown + " is an input of this run; give another name with --table");
    } else if (!comment.get().startsWith(Output.STAMP_START)) {
      throw new IllegalArgumentException(
          "the table %s is not Labelpack's, and is never replaced; give another name with --table"
              .formatted(shown));
    }
    staging.requireOverwrite("the table " + shown + " exists");
    PostgisOldTable old = new PostgisOldTable(connection, qualified, shown);
    old.requireNoValuesOfUsers();
    return Optional.of(old);
  }

  private static void requireWithinLimits(PostgisTable table) {
    if (table.name.getBytes(UTF_8).length > PostgisTable.MAX_NAME_BYTES) {
      throw new IllegalArgumentException(
          "the name " + table.name + " is too long for PostgreSQL; give a shorter --table");
    } else if (table.columns.size() > PostgisTable.MAX_COLUMNS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the table %s would have %,d columns, and PostgreSQL allows %,d; keep fewer columns,"
                  + " or write a file",
              table.name,
              table.columns.size(),
              PostgisTable.MAX_COLUMNS));
    }
  }

  private String name(String layer) {
    return stem.equals("labels") ? layer : stem + "_" + layer;
  }

  /** Empty if there is no such table. */
  private static Optional<String> comment(Connection connection, String schema, String table)
      throws SQLException {
    String sql = "SELECT obj_description(oid, 'pg_class') FROM pg_class WHERE oid = to_regclass(?)";
    return Sql.column(connection, sql, qualified(schema, table)).stream().findFirst();
  }

  private static String schema(Connection connection, String wanted) throws SQLException {
    String sql =
        "SELECT nspname FROM pg_namespace WHERE has_schema_privilege(oid, 'CREATE')"
            + " AND nspname !~ '^pg_|^information_schema$' ORDER BY 1";
    List<String> open = Sql.column(connection, sql);
    String name = wanted.isEmpty() ? Sql.value(connection, "SELECT current_schema") : wanted;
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
    int code = crs == null ? 0 : Crs.epsgCode(crs).orElse(0);
    String sql = "SELECT srid FROM spatial_ref_sys WHERE auth_srid = ? AND auth_name = 'EPSG'";
    List<String> found = Sql.column(connection, sql, code);
    if (crs != null && found.isEmpty()) {
      notes.accept(
          "the database has no SRID for "
              + Crs.describe(crs)
              + ", so the tables have none; give a --crs with an EPSG code");
    }
    return found.isEmpty() ? 0 : Integer.parseInt(found.get(0));
  }

  private static String qualified(String schema, String table) {
    return Sql.quote(schema) + "." + Sql.quote(table);
  }
}

package org.labelpack.io;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteJDBCLoader;

/** JDBC helpers. Pass values as parameters, and names through {@link #quote}. */
public final class Sql {
  private static final int BUSY_MILLISECONDS = 5000;

  private Sql() {}

  /** Opens a SQLite file by its URI, so that a question mark in its name starts no options. */
  public static Connection open(Path file, boolean readOnly) throws SQLException {
    return open(file.toUri().toString(), readOnly);
  }

  public static Connection open(String uri, boolean readOnly) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(readOnly);
    config.setBusyTimeout(BUSY_MILLISECONDS);
    config.setGetGeneratedKeys(false);
    return config.createConnection("jdbc:sqlite:" + uri);
  }

  /**
   * Loads SQLite's native library early. A failure is reported later, at its first use. The loader
   * registers files for deletion on exit, which fails during a shutdown. So a shutdown waits for
   * the loading, and no loading starts during one.
   */
  public static void load() {
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(ended::join));
      SQLiteJDBCLoader.initialize();
    } catch (Exception | LinkageError e) {
      Logger.getLogger("org.labelpack").log(Level.FINE, "SQLite did not load", e);
    } finally {
      ended.complete(true);
    }
  }

  public static String quote(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  public static void run(Connection connection, String sql, @Nullable Object... parameters)
      throws SQLException {
    try (PreparedStatement statement = prepare(connection, sql, parameters)) {
      statement.execute();
    }
  }

  /** All rows as text, with null as an empty text. */
  public static List<List<String>> rows(
      Connection connection, String sql, @Nullable Object... parameters) throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    try (PreparedStatement statement = prepare(connection, sql, parameters);
        ResultSet result = statement.executeQuery()) {
      while (result.next()) {
        List<String> row = new ArrayList<>();
        for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
          row.add(Objects.toString(result.getString(column), ""));
        }
        rows.add(row);
      }
    }
    return rows;
  }

  /** Returns the first value of each row. */
  public static List<String> column(
      Connection connection, String sql, @Nullable Object... parameters) throws SQLException {
    return rows(connection, sql, parameters).stream().map(row -> row.get(0)).toList();
  }

  /** Returns the first value of a query that always has a row. */
  public static String value(Connection connection, String sql, @Nullable Object... parameters)
      throws SQLException {
    return column(connection, sql, parameters).get(0);
  }

  public static boolean hasRows(Connection connection, String sql, @Nullable Object... parameters)
      throws SQLException {
    return !rows(connection, sql, parameters).isEmpty();
  }

  public static boolean hasTable(Connection sqlite, String name) throws SQLException {
    return hasRows(sqlite, "SELECT 1 FROM main.sqlite_master WHERE name = ? COLLATE NOCASE", name);
  }

  public static boolean hasColumn(Connection sqlite, String table, String name)
      throws SQLException {
    return hasRows(
        sqlite, "SELECT 1 FROM pragma_table_info(?, 'main') WHERE name = ?", table, name);
  }

  public static PreparedStatement prepare(
      Connection connection, String sql, @Nullable Object... parameters) throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    for (int i = 0; i < parameters.length; i++) {
      statement.setObject(i + 1, parameters[i]);
    }
    return statement;
  }
}

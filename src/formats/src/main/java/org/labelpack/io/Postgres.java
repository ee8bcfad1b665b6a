package org.labelpack.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URLEncoder;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A PostgreSQL database, given by a libpq URI. What the URI leaves out comes from the PG
 * environment variables and from .pgpass. {@link #toString} never shows the password.
 */
public final class Postgres {
  /**
   * An SQL expression that identifies the table {@code pg_class c}. Its value is the same through
   * every address of a database, and on its replicas.
   */
  public static final String TABLE_IDENTITY =
      "concat_ws(' ', (SELECT oid FROM pg_database WHERE datname = current_database()), c.oid,"
          + " c.relname)";

  /** A scheme that is meant to be PostgreSQL's, however it is spelt. */
  private static final Pattern OWN_SCHEME =
      Pattern.compile(
          "(?is)(jdbc:)?(pg|psql|postg|p\\w*(gr|sql|gis))[\\w+-]*(:/.*|(:|//).*(:.*@|password=).*)");

  /** Any other scheme with a password, apart from those of files that Spark can read. */
  private static final Pattern OTHER_SCHEME =
      Pattern.compile(
          "(?is)(?!s3|s?ftp)[a-z][\\w+:-]+://([^/]*:(?!\\d+/).*@|.*[?&;]\\w*password=).*");

  private static final Pattern KEYWORDS =
      Pattern.compile("(?is)(PG:.*|(.*\\s)?(dbname|(ssl)?password)\\s*)=.*");

  private final Properties properties;
  private final String shown;

  /** Takes the environment's variables. */
  public Postgres(String address, Map<String, String> environment) {
    PostgresAddress parts = new PostgresAddress(address);
    shown = parts.toString();
    properties = PostgresSettings.properties(parts, environment);
  }

  /** Also recognizes other tools' forms, so that they are refused without showing a password. */
  public static boolean isAddress(String text) {
    return isUri(text) || OTHER_SCHEME.matcher(text).matches() || KEYWORDS.matcher(text).matches();
  }

  static boolean isUri(String text) {
    return OWN_SCHEME.matcher(text).matches();
  }

  /** Removes any password from an input or output. For a whole message, see {@link Passwords}. */
  public static String redact(String input) {
    try {
      return isAddress(input) ? new PostgresAddress(input).toString() : input;
    } catch (IllegalArgumentException e) {
      return "(an address)";
    }
  }

  /** Splits a name into its schema, which may be empty, and its table. Either may be quoted. */
  public static List<String> split(String table) {
    Matcher parts =
        Pattern.compile("(?s)(?:(\"(?:[^\"]|\"\")++\"|[^.\"]+)\\.)?(.+)").matcher(table);
    if (!parts.matches()) {
      throw new IllegalArgumentException("a table needs a name, such as public.towns");
    }
    return List.of(unquoted(Objects.toString(parts.group(1), "")), unquoted(parts.group(2)));
  }

  private static String unquoted(String name) {
    boolean isQuoted = name.matches("(?s)\".+\"");
    return isQuoted ? name.substring(1, name.length() - 1).replace("\"\"", "\"") : name;
  }

  /**
   * A connection in a transaction, with times in UTC. It sets nothing that outlasts the
   * transaction, as a pool may then hand the server's connection to someone else.
   */
  public Connection connect() throws SQLException {
    Connection connection =
        requireNonNull(
            new org.postgresql.Driver().connect("jdbc:postgresql://" + service(), properties));
    connection.setAutoCommit(false);
    Sql.run(connection, "SET LOCAL TIME ZONE 'UTC'");
    return connection;
  }

  /** Runs a step, and turns its failure into a message. The verb is "read" or "write". */
  public <T> T attempt(String verb, FileFault.FileAction<T> step) {
    try {
      return step.run();
    } catch (IOException | SQLException e) {
      Throwable fault =
          e instanceof IOException && e.getCause() instanceof SQLException inner ? inner : e;
      String state =
          fault instanceof SQLException sql ? Objects.toString(sql.getSQLState(), "") : "";
      String firstLine = String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
      String cause = firstLine.replaceFirst("^(ERROR|FATAL): ", "").replaceFirst("\\.$", "");
      throw new FileFault(
          "cannot %s %s: %s; %s".formatted(verb, shown, cause, remedy(state, cause)), e);
    }
  }

  public void perform(String verb, FileFault.VoidAction step) {
    attempt(verb, step.withResult());
  }

  @Override
  public String toString() {
    return shown;
  }

  private static String remedy(String state, String cause) {
    if (cause.matches("(?i)channel binding.*")) {
      return "channel_binding=require needs a server with SSL and SCRAM passwords";
    } else if (cause.contains("targetServerType")) {
      return "check the hosts, and target_session_attrs";
    } else if (state.startsWith("28") || cause.contains("password")) {
      return "check the user, and give the password in PGPASSWORD or .pgpass";
    } else if (state.matches("(08|57P).*")) {
      return "check the server and the network, and run again";
    } else if (state.matches("42704|42883") && cause.matches("(?i).*(geometry|st_).*")) {
      return "install PostGIS in the database with CREATE EXTENSION postgis";
    }
    return switch (state) {
      case "55P03", "40P01" -> "another session holds a table; end its transaction, and run again";
      case "42P05", "26000" -> "through a pool, leave prepareThreshold out of the address";
      case "54000", "54011" -> "keep fewer columns, or write a file";
      case "23502", "23503", "23505", "23514" -> "drop that constraint, or give another --table";
      case "42501" -> "ask for that right";
      default -> "check the names, or the query";
    };
  }

  /** The driver reads a service only from the address. */
  private String service() {
    String service = properties.getProperty("service");
    return service == null ? "" : "?service=" + URLEncoder.encode(service, UTF_8);
  }
}

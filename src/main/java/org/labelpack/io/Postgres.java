package org.labelpack.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.ParseException;

/**
 * The address of a PostgreSQL database, as its own tools take it. What the address leaves out comes
 * from the PG variables, and the driver looks in .pgpass. Its text has no password.
 */
public final class Postgres {
  private static final Pattern FORM =
      Pattern.compile(
          "(?s)postgres(?:ql)?://(?:([^:/?]*)(?::(.*))?@)?(\\[[^\\]]*]|[^:/?@]*)(?::(\\d{1,5}))?(?:/([^?@]*))?(?:\\?(.*))?");

  /** The settings that may follow a question mark. Each has a variable: PGHOST and so on. */
  private static final List<String> KEYS =
      List.of(
          "host",
          "port",
          "dbname",
          "user",
          "password",
          "sslmode",
          "sslrootcert",
          "sslcert",
          "sslkey",
          "options",
          "connect_timeout",
          "service");

  private final Map<String, String> settings = new HashMap<>();
  private final String shown;

  /** Takes the environment's variables. */
  public Postgres(String address, Map<String, String> environment) {
    shown = redact(address);
    Matcher parts = FORM.matcher(address);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "the address " + shown + " is not of the form postgresql://user@host:port/database");
    }
    for (String key : KEYS) {
      put(
          key,
          environment.get(
              key.equals("dbname") ? "PGDATABASE" : "PG" + key.toUpperCase(Locale.ROOT)));
    }
    List<String> inOrder = List.of("user", "password", "host", "port", "dbname");
    for (int i = 0; i < inOrder.size(); i++) {
      put(inOrder.get(i), decode(parts.group(i + 1)));
    }
    for (String pair : parts.group(6) == null ? new String[0] : parts.group(6).split("&", -1)) {
      String[] halves = pair.split("=", 2);
      if (halves.length < 2 || !KEYS.contains(halves[0])) {
        throw new IllegalArgumentException(
            "the address "
                + shown
                + " has an unknown setting; it may have "
                + String.join(", ", KEYS));
      }
      put(halves[0], decode(halves[1]));
    }
  }

  /** Also in the forms of other tools, which are then refused without showing their password. */
  public static boolean isAddress(String text) {
    return text.matches(
        "(?is)(jdbc:)?postg(res|is)[\\w+]*://.*|(PG:.*|(.* )?(dbname|password))=.*");
  }

  /** A text without the passwords of the addresses in it. */
  public static String redact(String text) {
    return text.replaceAll("(?i)(postg(?:res|is)[\\w+]*:/+[^:/@\\s]*):.*@", "$1@")
        .replaceAll("(?<=[?&])password=[^&\\s]*&?", "")
        .replaceAll("(?i)\\bpassword\\s*=\\s*('(?:[^'\\\\]|\\\\.)*+'|\\S*)", "");
  }

  /** A table's schema, or an empty text, and its name. Either may be in double quotes. */
  public static List<String> split(String table) {
    Matcher parts =
        Pattern.compile("(?s)(?:(\"(?:[^\"]|\"\")++\"|[^.\"]+)\\.)?(.+)").matcher(table);
    if (!parts.matches()) {
      throw new IllegalArgumentException("a table needs a name, such as public.towns");
    }
    return Stream.of(Objects.toString(parts.group(1), ""), parts.group(2))
        .map(
            name ->
                name.matches("(?s)\".+\"")
                    ? name.substring(1, name.length() - 1).replace("\"\"", "\"")
                    : name)
        .toList();
  }

  /** A connection with a transaction of its own, and times in UTC. */
  public Connection connect() throws SQLException {
    String host = settings.getOrDefault("host", "localhost");
    if (!host.matches("[\\w.:\\[\\]-]+")
        || !settings.getOrDefault("port", "1").matches("\\d{1,5}")) {
      throw new IllegalArgumentException(
          "the host of "
              + shown
              + " must be a name such as localhost, with a number as its port; sockets are not"
              + " supported");
    }
    Properties properties = new Properties();
    properties.putAll(
        Map.of(
            "ApplicationName",
            "labelpack",
            "tcpKeepAlive",
            "true",
            "logServerErrorDetail",
            "false"));
    Map<String, String> drivers =
        Map.of(
            "host",
            "PGHOST",
            "port",
            "PGPORT",
            "dbname",
            "PGDBNAME",
            "connect_timeout",
            "connectTimeout");
    settings.forEach((key, value) -> properties.put(drivers.getOrDefault(key, key), value));
    Connection connection =
        requireNonNull(
            new org.postgresql.Driver().connect("jdbc:postgresql://" + service(), properties));
    Sql.run(connection, "SET TIME ZONE 'UTC'");
    connection.setAutoCommit(false);
    return connection;
  }

  /** Runs a step, and words its failure. The verb is read or write. */
  public <T> T attempt(String verb, FileFault.Step<T> step) {
    try {
      return step.run();
    } catch (IOException | SQLException | ParseException e) {
      SQLException sql =
          e instanceof SQLException own
              ? own
              : e.getCause() instanceof SQLException cause ? cause : null;
      String state = sql == null ? "" : Objects.toString(sql.getSQLState(), "");
      String cause =
          String.valueOf((sql == null ? e : sql).getMessage())
              .lines()
              .findFirst()
              .orElse("")
              .replaceFirst("^(ERROR|FATAL): ", "")
              .replaceFirst("\\.$", "");
      throw new FileFault(
          "cannot %s %s: %s; %s".formatted(verb, shown, cause, remedy(state, cause)), e);
    }
  }

  @Override
  public String toString() {
    return shown;
  }

  private static String remedy(String state, String cause) {
    if (state.startsWith("28") || cause.contains("password")) {
      return "check the user, and give the password in PGPASSWORD or .pgpass";
    } else if (state.matches("(08|57P).*")) {
      return "check the server and the network, and run again";
    } else if (state.matches("42704|42883") && cause.matches("(?i).*(geometry|st_).*")) {
      return "install PostGIS in the database with CREATE EXTENSION postgis";
    }
    if (state.equals("2BP01")) {
      return "its columns change, so drop the views on it first, or keep the same columns and CRS";
    }
    return state.equals("42501") ? "ask for that right" : "check the names, or the query";
  }

  /** The driver reads a service only from the address. */
  private String service() {
    String service = settings.get("service");
    return service == null ? "" : "?service=" + URLEncoder.encode(service, UTF_8);
  }

  private void put(String key, @Nullable String value) {
    if (value != null && !value.isEmpty()) {
      settings.put(key, value);
    }
  }

  private @Nullable String decode(@Nullable String part) {
    if (part != null && Pattern.compile("%(?!\\p{XDigit}{2})").matcher(part).find()) {
      throw new IllegalArgumentException(
          "the address " + shown + " has a bare percent sign; write it as %25");
    }
    return part == null ? null : URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
  }
}

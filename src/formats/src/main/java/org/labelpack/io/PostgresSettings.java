package org.labelpack.io;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** Turns libpq's settings and variables into the properties of the JDBC driver. */
final class PostgresSettings {
  /** A libpq setting, its environment variable (or an empty text), and its JDBC property. */
  private record Key(String name, String variable, String property) {}

  private static final List<Key> ALL =
      List.of(
          new Key("host", "PGHOST", "PGHOST"),
          new Key("port", "PGPORT", "PGPORT"),
          new Key("dbname", "PGDATABASE", "PGDBNAME"),
          new Key("user", "PGUSER", "user"),
          new Key("password", "PGPASSWORD", "password"),
          new Key("sslmode", "PGSSLMODE", "sslmode"),
          new Key("sslrootcert", "PGSSLROOTCERT", "sslrootcert"),
          new Key("sslcert", "PGSSLCERT", "sslcert"),
          new Key("sslkey", "PGSSLKEY", "sslkey"),
          new Key("sslpassword", "", "sslpassword"),
          new Key("channel_binding", "PGCHANNELBINDING", "channelBinding"),
          new Key("gssencmode", "PGGSSENCMODE", "gssEncMode"),
          new Key("options", "PGOPTIONS", "options"),
          new Key("connect_timeout", "PGCONNECT_TIMEOUT", "connectTimeout"),
          new Key("service", "PGSERVICE", "service"),
          new Key("application_name", "PGAPPNAME", "ApplicationName"),
          new Key("target_session_attrs", "PGTARGETSESSIONATTRS", "targetServerType"),
          new Key("prepareThreshold", "", "prepareThreshold"));

  /** The settings that an address may have. */
  static final List<String> KEYS = ALL.stream().map(Key::name).toList();

  private PostgresSettings() {}

  /** A setting in the address overrides its environment variable. */
  static Properties properties(PostgresAddress address, Map<String, String> environment) {
    Map<String, String> values = new HashMap<>();
    values.put("ApplicationName", "labelpack");
    values.put("tcpKeepAlive", "true");
    values.put("logServerErrorDetail", "false");
    // A named statement stays on the server's connection, which a pool hands to the next client.
    values.put("prepareThreshold", "0");
    Map<String, String> given = address.settings();
    for (Key key : ALL) {
      String value = given.getOrDefault(key.name, environment.getOrDefault(key.variable, ""));
      if (!value.isEmpty()) {
        values.put(key.property, translate(key.name, value));
      }
    }
    pairHostsWithPorts(values, address);
    Properties properties = new Properties();
    properties.putAll(values);
    return properties;
  }

  private static String translate(String key, String value) {
    return switch (key) {
      case "target_session_attrs" ->
          switch (value) {
            case "any" -> "any";
            case "read-write", "primary" -> "primary";
            case "read-only", "standby" -> "secondary";
            case "prefer-standby" -> "preferSecondary";
            default ->
                throw refusal(
                    key, "any, read-write, read-only, primary, standby or prefer-standby");
          };
      case "channel_binding", "gssencmode" ->
          require(key, value, "disable|prefer|require", "disable, prefer or require");
      case "prepareThreshold" -> require(key, value, "\\d{1,9}", "0 or more");
      default -> value;
    };
  }

  private static String require(String key, String value, String form, String wanted) {
    if (!value.matches(form)) {
      throw refusal(key, wanted);
    }
    return value;
  }

  /** The driver wants as many ports as hosts, where libpq lets one port serve all. */
  private static void pairHostsWithPorts(Map<String, String> values, PostgresAddress address) {
    List<String> hosts = list(values.getOrDefault("PGHOST", ""), "localhost");
    List<String> ports = list(values.getOrDefault("PGPORT", ""), "5432");
    if (!hosts.stream().allMatch(host -> host.matches("[\\w.:\\[\\]-]+"))
        || !ports.stream().allMatch(port -> port.matches("\\d{1,5}"))
        || (ports.size() > 1 && ports.size() != hosts.size())) {
      throw new IllegalArgumentException(
          "each host of "
              + address
              + " must be a name such as localhost, with a number as its port; sockets are not"
              + " supported");
    }
    if (hosts.size() > 1) {
      values.put("PGHOST", String.join(",", hosts));
      List<String> paired =
          ports.size() > 1 ? ports : Collections.nCopies(hosts.size(), ports.get(0));
      values.put("PGPORT", String.join(",", paired));
    }
  }

  private static List<String> list(String text, String usual) {
    return Arrays.stream(text.split(",", -1)).map(one -> one.isEmpty() ? usual : one).toList();
  }

  private static IllegalArgumentException refusal(String key, String wanted) {
    return new IllegalArgumentException("a database's " + key + " must be " + wanted);
  }
}

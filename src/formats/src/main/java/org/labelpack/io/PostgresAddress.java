package org.labelpack.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A database's address, taken apart as libpq does. Beyond libpq, a user's name may hold a bare @,
 * and a password before the host a bare @ or /.
 *
 * <p>Its text is put together from the parts that are no secret. An error never quotes the address,
 * as nobody can tell where the password is in one that does not parse.
 */
final class PostgresAddress {
  private static final Pattern SCHEME = Pattern.compile("(?i)(postgres(?:ql)?)://");
  private static final String SERVER = "(?:\\[[^\\]@]*]|[^:/?@,\\[]*)(?::\\d{0,5})?";

  /** All that stands between the scheme and the settings. */
  private static final Pattern HEAD =
      Pattern.compile(
          "(?s)(?:(?<user>[^:/?]*)(?::(?<password>.*))?@)?"
              + ("(?<servers>" + SERVER + "(?:," + SERVER + ")*+)")
              + "(?:/(?<dbname>[^?]*))?");

  private static final Pattern QUESTION = Pattern.compile("\\?(?:([\\w%]+)=|\\z)");
  private static final List<String> SECRETS = List.of("password", "sslpassword");

  private final String scheme;
  private final Map<String, String> settings = new LinkedHashMap<>();

  PostgresAddress(String text) {
    Matcher start = SCHEME.matcher(text);
    if (!start.lookingAt()) {
      throw malformed();
    }
    scheme = start.group(1).toLowerCase(Locale.ROOT);
    String rest = text.substring(start.end());
    int end = endOfHead(rest);
    Matcher head = HEAD.matcher(rest.substring(0, end));
    if (!head.matches()) {
      throw malformed();
    }
    // The @ of a password among the settings must not be taken for the end of the user's part.
    if (rest.substring(0, end).matches("(?is).*[?&;](ssl)?password=.*")) {
      throw refusal(
          "has a password outside its settings, or an unknown setting before it; start the settings"
              + " with ?, and put & between them");
    }
    for (String key : List.of("user", "password", "dbname")) {
      put(key, head.group(key));
    }
    putServers(head.group("servers"));
    if (end < rest.length()) {
      putSettings(rest.substring(end + 1));
    }
  }

  /** The decoded settings under libpq's names. Several hosts or ports are separated by commas. */
  Map<String, String> settings() {
    return Map.copyOf(settings);
  }

  boolean hasSecret() {
    return SECRETS.stream().anyMatch(settings::containsKey);
  }

  /** An address that means the same, but has no password. */
  @Override
  public String toString() {
    Map<String, String> rest = new LinkedHashMap<>(settings);
    SECRETS.forEach(rest::remove);
    StringBuilder text = new StringBuilder(scheme + "://");
    if (rest.containsKey("user")) {
      text.append(encode(rest.remove("user"))).append('@');
    }
    String[] hosts = rest.getOrDefault("host", "").split(",", -1);
    String port = rest.getOrDefault("port", "");
    String[] ports = port.split(",", -1);
    boolean isPaired = ports.length == hosts.length && port.matches("[\\d,]*");
    for (int i = 0; i < hosts.length; i++) {
      text.append(i == 0 ? "" : ",")
          .append(hosts[i].matches("\\[[\\w:.]*]") ? hosts[i] : encode(hosts[i]))
          .append(isPaired && !ports[i].isEmpty() ? ":" + ports[i] : "");
    }
    rest.remove("host");
    if (isPaired) {
      rest.remove("port");
    }
    if (rest.containsKey("dbname")) {
      text.append('/').append(encode(rest.remove("dbname")));
    }
    return text
        + rest.entrySet().stream()
            .map(one -> one.getKey() + "=" + encode(one.getValue()).replace("%2F", "/"))
            .collect(Collectors.joining("&", rest.isEmpty() ? "" : "?", ""));
  }

  /** Finds the question mark that starts the settings. An earlier one is part of a password. */
  private static int endOfHead(String text) {
    Matcher mark = QUESTION.matcher(text);
    while (mark.find()) {
      Matcher head = HEAD.matcher(text.substring(0, mark.start()));
      if (head.matches()
          && (text.indexOf('@', mark.start()) < 0
              || head.group("dbname") != null
              || "ssl".equals(mark.group(1))
              || PostgresSettings.KEYS.contains(mark.group(1)))) {
        return mark.start();
      }
    }
    return text.length();
  }

  private void putServers(String servers) {
    List<String> hosts = new ArrayList<>();
    List<String> ports = new ArrayList<>();
    for (String server : servers.split(",", -1)) {
      int colon = server.endsWith("]") ? -1 : server.lastIndexOf(':');
      hosts.add(colon < 0 ? server : server.substring(0, colon));
      ports.add(colon < 0 ? "" : server.substring(colon + 1));
    }
    put("host", String.join(",", hosts));
    if (!String.join("", ports).isEmpty()) {
      put("port", String.join(",", ports));
    }
  }

  private void putSettings(String query) {
    boolean followsSecret = false;
    for (String pair : query.split("&", -1)) {
      String[] halves = pair.split("=", 2);
      String key = decode(halves[0]);
      if (pair.equals("ssl=true")) {
        put("sslmode", "require");
      } else if (halves.length == 2 && PostgresSettings.KEYS.contains(key)) {
        put(key, halves[1]);
        followsSecret |= SECRETS.contains(key);
      } else if (!pair.isEmpty()) {
        boolean mayBeSecret = followsSecret || query.contains("@") || halves.length < 2;
        throw refusal(
            "has an unknown setting"
                + (mayBeSecret ? "; write an & in a password as %26" : ", " + encode(key))
                + "; it may have "
                + String.join(", ", PostgresSettings.KEYS));
      }
    }
  }

  private void put(String key, @Nullable String encoded) {
    if (encoded == null || encoded.isEmpty()) {
      return;
    }
    String value = decode(encoded);
    // A wrong separator must not carry a password into a part that is shown.
    if (!SECRETS.contains(key) && value.matches("(?is).*(password\\s*=|://).*")) {
      throw refusal(
          "has a password or a second address inside its "
              + key
              + "; start the settings with ?, and put & between them");
    }
    settings.put(key, value);
  }

  private static String decode(String part) {
    if (Pattern.compile("%(?!\\p{XDigit}{2})|%00").matcher(part).find()) {
      throw refusal("has a bare percent sign; write it as %25");
    }
    return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
  }

  private static String encode(String part) {
    return URLEncoder.encode(part, UTF_8).replace("+", "%20");
  }

  private static IllegalArgumentException malformed() {
    return refusal("is in another form; write it as postgresql://user@host:port/database");
  }

  private static IllegalArgumentException refusal(String problem) {
    return new IllegalArgumentException("a database's address " + problem);
  }
}

package org.labelpack.io;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Keeps passwords out of messages that quote what the user wrote. An address in its proper place
 * needs none of this, as {@link Postgres} prints it from its parts.
 */
public final class Passwords {
  /** The name and the colon after a scheme, up to the last @. A port is no password. */
  private static final Pattern BEFORE_HOST =
      Pattern.compile("(?<=\\w\\w:/{1,3})([^\\s/:\\[]*+):(?!\\d*+(?:[/?,:;'\\s]|$)).*@");

  /** Nothing tells where such a password ends, so the rest of the line goes. */
  private static final Pattern IN_SETTINGS = Pattern.compile("(?i)([?&;](?:ssl)?password=).*");

  private static final Pattern AS_KEYWORD =
      Pattern.compile("(?i)\\b((?:ssl)?password\\s*=\\s*)(?:'(?:[^'\\\\]|\\\\.)*+'|\\S+)");

  private Passwords() {}

  /** A message without the passwords in the words of the command line, or in any other address. */
  public static String hide(String message, List<String> words) {
    String text = message;
    List<String> addresses =
        words.stream()
            .map(word -> word.replaceFirst("^(--?[\\w-]+=|-o)", ""))
            .filter(word -> Postgres.isAddress(word) && mayHaveOne(word))
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
    for (String address : addresses) {
      text = text.replace(address, Postgres.redact(address));
    }
    text = BEFORE_HOST.matcher(text).replaceAll("$1@");
    text = IN_SETTINGS.matcher(text).replaceAll("$1...");
    return AS_KEYWORD.matcher(text).replaceAll("$1...");
  }

  /**
   * Refuses an address with a password where no database is expected. As a file's name or a formula
   * it would be cut up and quoted in ways that cannot be undone.
   */
  public static void requireNone(String key, String value) {
    if (value.lines().map(String::strip).anyMatch(one -> Postgres.isUri(one) && mayHaveOne(one))) {
      throw new IllegalArgumentException(
          key
              + " cannot be a database here; only the input and the -o of labelpack place or select"
              + " can");
    }
  }

  private static boolean mayHaveOne(String address) {
    try {
      return new PostgresAddress(address).hasSecret();
    } catch (IllegalArgumentException e) {
      return address.matches("(?is).*(@|%|password).*");
    }
  }
}

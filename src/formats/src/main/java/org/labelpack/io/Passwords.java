package org.labelpack.io;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Removes passwords from messages that quote the user's input. An address that was parsed needs
 * none of this, as {@link Postgres} prints it without its password.
 */
public final class Passwords {
  /** Matches user:password@ after a scheme, up to the last @, but not host:port. */
  private static final Pattern BEFORE_HOST =
      Pattern.compile("(?<=\\w\\w:/{1,3})([^\\s/:\\[]*+):(?!\\d*+(?:[/?,:;'\\s]|$)).*@");

  /** The end of a password among the settings is unknown, so the rest of the line is hidden. */
  private static final Pattern IN_SETTINGS = Pattern.compile("(?i)([?&;](?:ssl)?password=).*");

  private static final Pattern AS_KEYWORD =
      Pattern.compile("(?i)\\b((?:ssl)?password\\s*=\\s*)(?:'(?:[^'\\\\]|\\\\.)*+'|\\S+)");

  private Passwords() {}

  /** Hides the passwords in a message, whether from these arguments or from other addresses. */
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
   * Refuses an address with a password where no database is expected. If it were taken for a file
   * name or a formula, messages would quote pieces of it that {@link #hide} cannot recognize.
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

package org.labelpack.attribute;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;

/** Matches the names of columns and layers, and formats names for messages. */
public final class Names {
  private static final int MAX_LISTED = 40;
  private static final int MAX_LENGTH = 60;

  private Names() {}

  /** Finds the exact name, or else one that differs only in letter case or Unicode form. */
  public static Optional<String> match(String wanted, Collection<String> names) {
    return names.contains(wanted)
        ? Optional.of(wanted)
        : names.stream()
            .filter(name -> Operand.normalized(name).equalsIgnoreCase(Operand.normalized(wanted)))
            .findFirst();
  }

  public static String list(Collection<String> names) {
    if (names.isEmpty()) {
      return "none";
    }
    return names.stream().limit(MAX_LISTED).map(Names::shorten).collect(Collectors.joining(", "))
        + (names.size() > MAX_LISTED ? ", ..." : "");
  }

  /** Shortens a text to one line that fits in a message. */
  public static String shorten(String text) {
    String line = text.replaceAll("\\p{Cntrl}+", " ");
    return line.length() <= MAX_LENGTH
        ? line
        : line.substring(0, line.offsetByCodePoints(0, line.codePointCount(0, MAX_LENGTH) - 1))
            + "...";
  }

  /** Quotes a text so that a POSIX shell takes it as one word. */
  public static String quoted(String word) {
    return word.matches("[\\w./:-]+")
        ? word
        : "'" + word.replaceAll("\\p{Cntrl}", "?").replace("'", "'\\''") + "'";
  }

  /** Appends a number to a name that is taken in any letter case, and marks the result as taken. */
  public static String unique(String name, Collection<String> taken) {
    String unique = name;
    for (int number = 2; match(unique, taken).isPresent(); number++) {
      unique = name + "_" + number;
    }
    taken.add(unique);
    return unique;
  }
}

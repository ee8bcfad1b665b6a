package org.labelpack.attribute;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;

/** Helps a message to name things. */
public final class Names {
  private static final int MAX_LISTED = 40;
  private static final int MAX_LENGTH = 60;

  private Names() {}

  /** The name in its own letter case, or else in any, however its accents are encoded. */
  public static Optional<String> match(String wanted, Collection<String> names) {
    return names.contains(wanted)
        ? Optional.of(wanted)
        : names.stream()
            .filter(name -> Operand.composed(name).equalsIgnoreCase(Operand.composed(wanted)))
            .findFirst();
  }

  public static String list(Collection<String> names) {
    if (names.isEmpty()) {
      return "none";
    }
    return names.stream().limit(MAX_LISTED).map(Names::shorten).collect(Collectors.joining(", "))
        + (names.size() > MAX_LISTED ? ", ..." : "");
  }

  /** The start of a text, on one line. */
  public static String shorten(String text) {
    String line = text.replaceAll("\\p{Cntrl}+", " ");
    return line.length() <= MAX_LENGTH
        ? line
        : line.substring(0, line.offsetByCodePoints(0, line.codePointCount(0, MAX_LENGTH) - 1))
            + "...";
  }

  /** As one word for a POSIX shell. */
  public static String quoted(String word) {
    return word.matches("[\\w./:-]+")
        ? word
        : "'" + word.replaceAll("\\p{Cntrl}", "?").replace("'", "'\\''") + "'";
  }

  /** The name, with a number if it is taken in any letter case. It is then added to the taken. */
  public static String unique(String name, Collection<String> taken) {
    String unique = name;
    for (int number = 2; match(unique, taken).isPresent(); number++) {
      unique = name + "_" + number;
    }
    taken.add(unique);
    return unique;
  }
}

package org.labelpack.attribute;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date with a time, in ISO 8601 as its file has it, and so with its precision and its zone. */
public record Moment(String text) implements Serializable {
  private static final Pattern FORM =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)(?:[T"
              + " ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)(Z|[+-]\\d\\d(?::?\\d\\d)?)?)?");

  /** A {@link LocalDate} or a moment if the text is one, and else the text. */
  public static Object orText(String text) {
    return clock(text)
        .<Object>map(time -> text.length() == 10 ? time.toLocalDate() : new Moment(text))
        .orElse(text);
  }

  /** The date and time that a text names, in its own zone. A date starts at midnight. */
  static Optional<LocalDateTime> clock(String text) {
    Matcher parts = text.length() >= 10 && text.charAt(4) == '-' ? FORM.matcher(text) : null;
    if (parts == null || !parts.matches()) {
      return Optional.empty();
    }
    try {
      String time = Objects.toString(parts.group(2), "00:00");
      return Optional.of(LocalDateTime.parse(parts.group(1) + "T" + time));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  /**
   * The point in time that a text names. Without a zone it is in the machine's, as ECQL's dates
   * are.
   */
  static Optional<Instant> instant(String text) {
    return instant(text, ZoneId.systemDefault());
  }

  /** The same, with another zone for a text that names none. */
  public static Optional<Instant> instant(String text, ZoneId usual) {
    Matcher parts = FORM.matcher(text);
    String zone = parts.matches() ? parts.group(3) : null;
    return clock(text).map(time -> time.atZone(zone == null ? usual : ZoneId.of(zone)).toInstant());
  }

  @Override
  public String toString() {
    return text;
  }
}

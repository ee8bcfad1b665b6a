package org.labelpack.attribute;

import java.io.Serializable;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A timestamp kept as its ISO 8601 text, so that its precision and time zone are not lost. */
public record Moment(String text) implements Serializable {
  private static final Pattern FORM =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)(?:[T"
              + " ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)(Z|[+-]\\d\\d(?::?\\d\\d)?)?)?");

  /** Parses a {@link LocalDate} or a timestamp. Any other text is returned as it is. */
  public static Object orText(String text) {
    return localDateTime(text)
        .<Object>map(time -> text.length() == 10 ? time.toLocalDate() : new Moment(text))
        .orElse(text);
  }

  /** Parses the date and time, and ignores the zone. A date alone means midnight. */
  static Optional<LocalDateTime> localDateTime(String text) {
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

  /** Parses an instant. A text without a zone is in the system's zone, as ECQL's dates are. */
  static Optional<Instant> instant(String text) {
    return instant(text, ZoneId.systemDefault());
  }

  /** Parses an instant, in the given zone if the text names none. */
  public static Optional<Instant> instant(String text, ZoneId usual) {
    Matcher parts = FORM.matcher(text);
    String zone = parts.matches() ? parts.group(3) : null;
    try {
      ZoneId own = zone == null ? usual : ZoneId.of(zone);
      return localDateTime(text).map(time -> time.atZone(own).toInstant());
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  @Override
  public String toString() {
    return text;
  }
}

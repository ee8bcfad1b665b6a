package org.labelpack.io.write;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.labelpack.attribute.Numeral;
import org.labelpack.markup.Json;

/** Counts the values that a format has to change, and reports each column and change once. */
final class Losses {
  private final String file;
  private final List<String> columns;
  private final List<Class<?>> types;
  private final Consumer<String> notes;
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  Losses(String file, SimpleFeatureType layer, Consumer<String> notes) {
    this.file = file;
    columns = Features.attributeNames(layer);
    types = Features.attributeTypes(layer);
    this.notes = notes;
  }

  /** Adds a note about the file as a whole. */
  void note(String message) {
    notes.accept(file + ": " + message);
  }

  /** Counts one changed value. The change is worded for the note, as in "were shortened". */
  void add(int column, String change) {
    // An empty label text is already reported as the reason why its feature is unplaced.
    if (columns.get(column).equals("text") && change.startsWith("are empty")) {
      return;
    }
    counts.merge(columns.get(column) + " " + change, 1, Integer::sum);
  }

  /** Converts a value to its column's type. One that does not fit is counted and dropped. */
  @Nullable Object typed(int column, @Nullable Object value) {
    Class<?> type = types.get(column);
    Object bare = Numeral.bare(value);
    if (bare == null || type.isInstance(bare)) {
      return bare;
    } else if (type.equals(Double.class) && bare instanceof Number number) {
      return number.doubleValue();
    } else if (type.equals(String.class)
        || type.equals(JsonText.class)
        || (type.equals(Moment.class) && bare instanceof LocalDate)) {
      return Formula.format(bare);
    }
    add(column, "are not of its type, and were left out");
    return null;
  }

  /** Converts a timestamp to microseconds in UTC. One without a zone is taken to be in UTC. */
  Optional<Instant> inUtc(int column, String text) {
    Optional<Instant> time =
        Moment.instant(text, ZoneOffset.UTC).map(exact -> exact.truncatedTo(ChronoUnit.MICROS));
    if (time.isEmpty()) {
      add(column, "are not of its type, and were left out");
    } else if (!time.get().toString().equals(text)) {
      add(column, "are now spelt as times in UTC");
    }
    return time;
  }

  /** Returns valid JSON. Anything but an object or an array becomes a JSON string. */
  String asJson(int column, Object value) {
    if (JsonText.orText(value.toString()) instanceof JsonText) {
      return value.toString();
    }
    add(column, "are no JSON, and were put in quotes");
    return Json.write(value.toString(), false).strip();
  }

  void report() {
    String remedy = file.endsWith(".gpkg") ? "" : "; a .gpkg keeps them whole";
    counts.forEach(
        (kind, count) ->
            note(String.format(Locale.ROOT, "%,d values of %s%s", count, kind, remedy)));
  }
}

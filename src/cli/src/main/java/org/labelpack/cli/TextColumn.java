package org.labelpack.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Guesses which of a layer's columns a map would show, by their headings and first values. */
final class TextColumn {
  /** The headings of keys, codes, coordinates and measures that a GIS adds. */
  private static final Pattern TECHNICAL =
      Pattern.compile(
          "(.*[_."
              + " -])?([fgou]?id|[gu]uid|(object|global|geo|geoname)id|pk|key|index|\\w*code|cd|iso\\w*|fips|[xyz]|lat|lon|lng|long|latitude|longitude|easting|northing|wkt)([_."
              + " -]?\\d*)|(id|code)[_ -].*|shape_(area|len\\w*)");

  /** Values with letters that are no words: short capitals, keys with digits, links and flags. */
  private static final Pattern CODE =
      Pattern.compile("[A-Z]{1,3}|[\\p{ASCII}&&\\S]*\\d[\\p{ASCII}&&\\S]*|\\w+://.*|true|false");

  private static final Pattern LETTER = Pattern.compile("\\p{L}");

  private TextColumn() {}

  /** Names come first, then other words, then numbers such as heights. Empty if there are none. */
  static Optional<String> of(Map<String, ColumnSamples> columns, Predicate<String> isText) {
    List<Map.Entry<String, ColumnSamples>> usable =
        columns.entrySet().stream()
            .filter(one -> !one.getValue().values.isEmpty() && !isTechnical(one.getKey()))
            .toList();
    Predicate<Map.Entry<String, ColumnSamples>> text = one -> isText.test(one.getKey());
    Predicate<Map.Entry<String, ColumnSamples>> words = text.and(one -> hasWords(one.getValue()));
    return Stream.of(
            text.and(headed("name|label|title")),
            text.and(headed("names\\.primary|.*\\.name")),
            words.and(headed(".*(name|label|title|text).*")),
            words.and(one -> one.getValue().values.size() > 1),
            headed(
                ".*(name|label|title|text|number|height|elev|depth).*|ele|ref|(.*_)?(no|nr|num)"),
            words)
        .flatMap(wanted -> usable.stream().filter(wanted))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Predicate<Map.Entry<String, ColumnSamples>> headed(String pattern) {
    return one -> one.getKey().matches("(?i)" + pattern) && one.getValue().members.isEmpty();
  }

  private static boolean isTechnical(String heading) {
    String words = heading.replaceAll("(\\p{Ll})(\\p{Lu})", "$1_$2").toLowerCase(Locale.ROOT);
    return TECHNICAL.matcher(words).matches();
  }

  private static boolean hasWords(ColumnSamples column) {
    return column.values.stream()
        .anyMatch(value -> LETTER.matcher(value).find() && !CODE.matcher(value).matches());
  }
}

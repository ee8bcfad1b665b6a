package org.labelpack.io.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Where a CSV's header is, what separates its cells, and which columns hold the geometry.
 *
 * @param skip the records before the header, such as a title
 * @param x the column of x or longitude, or -1
 * @param wkt the column of well-known text, or -1
 */
record CsvLayout(
    char delimiter, int skip, List<String> names, int x, int y, int wkt, boolean hasBoxes) {
  private static final int MAX_TITLE_ROWS = 20;
  private static final List<String> XS =
      List.of("longitude|lon|lng|long", "x|xcoord|pointx|easting");
  private static final List<String> YS = List.of("latitude|lat", "y|ycoord|pointy|northing");

  /**
   * Guesses from the start of a file. The header is the first row that names a geometry, if any.
   */
  static CsvLayout detect(String start) throws IOException {
    List<CsvLayout> guesses = new ArrayList<>();
    for (char delimiter : ",;\t| ".toCharArray()) {
      try (CSVParser parser =
          CSVParser.parse(start, format(delimiter).builder().setLenientEof(true).get())) {
        for (CSVRecord row : parser.stream().limit(MAX_TITLE_ROWS).toList()) {
          guesses.add(of(delimiter, (int) row.getRecordNumber() - 1, row.toList()));
        }
      }
    }
    return guesses.stream()
        .filter(guess -> !guess.names.isEmpty())
        .filter(guess -> guess.delimiter != ' ' || (guess.hasGeometry() && guess.skip == 0))
        .min(
            Comparator.comparing((CsvLayout guess) -> !guess.hasGeometry() && !guess.hasBoxes())
                .thenComparing(guess -> guess.delimiter == ' ')
                .thenComparing(guess -> guess.names.size() < 2)
                .thenComparingInt(CsvLayout::skip)
                .thenComparingInt(guess -> -guess.names.size()))
        .orElseThrow(() -> new IOException("it has no header row"));
  }

  CSVFormat format() {
    return format(delimiter);
  }

  boolean hasGeometry() {
    return !hasBoxes() && (wkt >= 0 || (x >= 0 && y >= 0));
  }

  /** Whether a column holds coordinates. */
  boolean isGeometry(int column) {
    return column == x
        || column == y
        || find(names.subList(column, column + 1), "m(in|ax)[xy]") == 0;
  }

  boolean namesDegrees() {
    return wkt < 0 && x >= 0 && x == find(names, XS.get(0));
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setTrailingData(true)
        .setIgnoreSurroundingSpaces(delimiter != ' ')
        .get();
  }

  private static CsvLayout of(char delimiter, int skip, List<String> cells) {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isBlank()) {
      end--;
    }
    List<String> names = cells.subList(0, end);
    int pair = find(names, XS.get(0)) >= 0 && find(names, YS.get(0)) >= 0 ? 0 : 1;
    return new CsvLayout(
        delimiter,
        skip,
        names,
        find(names, XS.get(pair)),
        find(names, YS.get(pair)),
        find(names, "wkt") >= 0 ? find(names, "wkt") : find(names, "wktgeom|geometry|geom|thegeom"),
        Stream.of("minx", "miny", "maxx", "maxy").allMatch(edge -> find(names, edge) >= 0));
  }

  private static int find(List<String> names, String pattern) {
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i).toLowerCase(Locale.ROOT).replaceAll("[\\s_\\u00a0]|\\(.*\\)", "");
      if (name.matches(pattern)) {
        return i;
      }
    }
    return -1;
  }
}

package org.labelpack.render.sld;

import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.geotools.api.feature.Feature;
import org.geotools.api.feature.Property;
import org.labelpack.render.tiled.Collected.SortValue;

/**
 * The order in which the renderer draws a layer's features, which decides between labels of equal
 * priority. A store may return features in any order, so a tile must work it out from their values.
 *
 * @param signs 1 for each attribute of {@code sortBy} that rises, and -1 for each that falls
 */
public record SortOrder(List<String> attributes, List<Integer> signs) {
  private static final int MAX_DIGITS = 18;

  /** Parses a value of {@code sortBy}, such as "rank D, name". It may be empty. */
  public static SortOrder of(String sortBy) {
    List<String> attributes = new ArrayList<>();
    List<Integer> signs = new ArrayList<>();
    for (String part : sortBy.split(",", -1)) {
      String[] words = part.strip().split("\\s+", -1);
      if (!words[0].isEmpty()) {
        attributes.add(words[0]);
        signs.add(words.length > 1 && words[1].matches("(?i)D|DESC") ? -1 : 1);
      }
    }
    return new SortOrder(attributes, signs);
  }

  /** The number at the end of an ID such as "towns.12", or 0. IDs of other forms may not last. */
  public static long row(Feature feature) {
    String id = feature.getIdentifier() == null ? null : feature.getIdentifier().getID();
    int start = id == null ? 0 : id.lastIndexOf('.') + 1;
    if (id == null || id.length() - start > MAX_DIGITS) {
      return 0;
    }
    long row = 0;
    for (int i = start; i < id.length(); i++) {
      int digit = id.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return 0;
      }
      row = 10 * row + digit;
    }
    return row;
  }

  public List<SortValue> values(Feature feature) {
    if (attributes.isEmpty()) {
      return List.of();
    }
    List<SortValue> values = new ArrayList<>();
    for (int i = 0; i < attributes.size(); i++) {
      Property property = feature.getProperty(attributes.get(i));
      Object value = property == null ? null : property.getValue();
      double number = Double.NEGATIVE_INFINITY;
      if (value instanceof Number given) {
        number = given.doubleValue();
      } else if (value instanceof Date date) {
        number = millis(date);
      }
      boolean isText = value != null && !(value instanceof Number || value instanceof Date);
      values.add(new SortValue(number, isText ? String.valueOf(value) : "", signs.get(i)));
    }
    return values;
  }

  @SuppressWarnings("JavaUtilDate") // The stores of GeoTools give their dates as this class.
  private static double millis(Date date) {
    return (double) date.getTime();
  }
}

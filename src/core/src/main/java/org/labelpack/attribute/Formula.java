package org.labelpack.attribute;

import java.math.BigDecimal;
import java.util.Base64;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;

/** A value for each feature: a constant, a column, or an ECQL expression. */
@FunctionalInterface
public interface Formula {
  /** Null if the feature has no value, or if the expression fails on it. */
  @Nullable Object value(SimpleFeature feature);

  /** Returns NaN if the value is neither a number nor the text of one. */
  default double number(SimpleFeature feature) {
    Object value = value(feature);
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    return value instanceof Boolean flag
        ? (flag ? 1 : 0)
        : parse(value == null ? "" : value.toString());
  }

  /** Empty if there is no value. Whole numbers have no decimal point. */
  default String text(SimpleFeature feature) {
    return format(value(feature));
  }

  /**
   * Formats a value, with numbers in plain decimals and bytes in Base64. Null, NaN and infinity
   * give an empty text.
   */
  static String format(@Nullable Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : "";
    }
    if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    }
    return value == null ? "" : value.toString();
  }

  /** Parses a decimal number, or returns NaN. Java's own parser would accept "1d" and "0x1p3". */
  static double parse(String text) {
    String plain = text.strip();
    char last = plain.isEmpty() ? ' ' : plain.charAt(plain.length() - 1);
    try {
      return (Character.isDigit(last) || last == '.') && plain.indexOf('x') < 0
          ? Double.parseDouble(plain)
          : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}

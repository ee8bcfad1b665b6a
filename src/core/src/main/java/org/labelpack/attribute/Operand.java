package org.labelpack.attribute;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.sql.Timestamp;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.function.Function;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.ExpressionVisitor;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;

/**
 * A part of an ECQL expression that is evaluated here, as GeoTools' conversions would change it.
 *
 * @param source the original expression, which visitors see in place of this one
 * @param isStored whether the value comes straight from a column
 */
record Operand(
    Expression source, boolean isStored, Function<@Nullable Object, @Nullable Object> value)
    implements Expression {
  /** Computed numbers are rounded to this many digits, which hides floating-point error. */
  private static final int SURE_DIGITS = 12;

  /** An expression as text. Left alone, GeoTools would write a number as 1.4E8. */
  static Operand asText(Expression part) {
    return new Operand(part, false, feature -> text(part, feature));
  }

  /** Converts one side of a comparison to the other side's type, or to null if that fails. */
  static Operand comparedWith(Expression side, Expression other) {
    return new Operand(side, false, feature -> comparable(side, other, feature));
  }

  @SuppressWarnings("JavaUtilDate") // ECQL's dates are of that class.
  private static @Nullable Object comparable(
      Expression side, Expression other, @Nullable Object feature) {
    Object value = side.evaluate(feature);
    Object theirs =
        value instanceof String || value instanceof Date ? other.evaluate(feature) : null;
    if (value instanceof String text && theirs instanceof Number) {
      return Double.isNaN(Formula.parse(text)) ? null : Formula.parse(text);
    } else if (value instanceof String text && theirs instanceof Date) {
      return Moment.instant(text).map(Instant::toEpochMilli).orElse(null);
    }
    if (value instanceof String one
        && theirs instanceof String two
        && Moment.localDateTime(one).isPresent()
        && Moment.localDateTime(two).isPresent()) {
      // A date and a timestamp are compared as text, and two timestamps as instants.
      return Math.min(one.length(), two.length()) > 10
          ? Moment.instant(one).orElseThrow().toEpochMilli()
          : value;
    }
    boolean isTime =
        theirs instanceof Date
            || (theirs instanceof String text && Moment.localDateTime(text).isPresent());
    return value instanceof Date date && isTime ? (Object) date.getTime() : value;
  }

  /** An expression as the point in time that its text names. */
  static Operand asInstant(Expression part) {
    return new Operand(
        part,
        false,
        feature ->
            part.evaluate(feature) instanceof String text
                ? Moment.instant(text).map(Date::from).orElse(null)
                : part.evaluate(feature));
  }

  /** Formats a stored value as it was written, and a computed number after rounding. */
  static String text(Expression part, @Nullable Object feature) {
    if (part instanceof Operand operand && operand.isStored) {
      return Formula.format(operand.value.apply(feature));
    }
    Object result = part.evaluate(feature);
    if (result instanceof Double number && Double.isFinite(number)) {
      BigDecimal exact = BigDecimal.valueOf(number);
      int digits = Math.max(SURE_DIGITS, exact.precision() - exact.scale() + 2);
      result = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).doubleValue();
    }
    return Formula.format(result);
  }

  /** Normalizes to NFC, so that the two encodings of a letter such as ü are equal. */
  static String normalized(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  @Override
  public @Nullable Object evaluate(@Nullable Object feature) {
    Object found = Numeral.bare(value.apply(feature));
    if (found instanceof Moment || found instanceof JsonText || found instanceof LocalDate) {
      found = found.toString();
    }
    return isStored && found instanceof String text ? normalized(text) : found;
  }

  @Override
  public <T> @Nullable T evaluate(@Nullable Object feature, Class<T> type) {
    Object found = type.equals(String.class) && isStored ? spelled(feature) : evaluate(feature);
    if (found instanceof String text && type.equals(Date.class)) {
      return type.cast(date(text));
    }
    return Converters.convert(found, type);
  }

  @Override
  public Object accept(ExpressionVisitor visitor, @Nullable Object extra) {
    return source.accept(visitor, extra);
  }

  private @Nullable String spelled(@Nullable Object feature) {
    Object found = value.apply(feature);
    return found == null ? null : normalized(Formula.format(found));
  }

  /**
   * Returns a date that GeoTools will format as the time that was written. GeoTools uses the
   * system's zone, and the Julian calendar for old dates.
   */
  private static @Nullable Date date(String text) {
    return Moment.localDateTime(text).map(time -> Timestamp.valueOf(time)).orElse(null);
  }
}

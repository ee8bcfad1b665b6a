package org.labelpack.rule;

import java.util.List;
import java.util.Locale;

/**
 * A value that its {@link ValueType} has parsed.
 *
 * @param spelling the value as it is usually written, with lengths in pixels
 * @param number NaN unless the value is a plain number
 * @param words the words or names, if the type takes any
 */
public record RuleValue(String spelling, double number, List<String> words) {
  /** The value of a rule that is not set and has no default. */
  public static final RuleValue NONE = new RuleValue("", Double.NaN, List.of());

  /** Leaves the choice to Labelpack. */
  public static final RuleValue AUTO = new RuleValue("auto", Double.NaN, List.of());

  public boolean is(String word) {
    return spelling.equals(word);
  }

  public double numberOr(double fallback) {
    return Double.isNaN(number) ? fallback : number;
  }

  /** The constants that the words name. */
  public <E extends Enum<E>> List<E> constants(Class<E> type) {
    return words.stream().map(word -> Enum.valueOf(type, word.toUpperCase(Locale.ROOT))).toList();
  }

  @Override
  public String toString() {
    return spelling;
  }
}

package org.labelpack.rule;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.labelpack.attribute.Formula;

/**
 * What a rule or a setting takes. It parses the value, and tells the flags and the map file's
 * schema what to offer.
 *
 * @param form what a value looks like, for help texts
 * @param words the allowed words, or empty if the value is not made of fixed words
 * @param parser throws an {@link IllegalArgumentException} whose message follows the rule's name
 */
public record ValueType(
    Syntax syntax, String form, List<String> words, Function<String, RuleValue> parser) {
  /** A flag without a value. In a map file it is true or false. */
  public static final ValueType SWITCH = unchecked(Syntax.SWITCH, "");

  public static final ValueType FILE = unchecked(Syntax.FILE, "FILE");

  /** A column name or ECQL. It can be checked only against a layer's columns. */
  public static final ValueType EXPRESSION = text("EXPR");

  private static final Pattern EXPRESSION_WITH_UNIT = Pattern.compile("(.*\\))\\s*(pt|mm)");
  private static final Pattern NUMBER_WITH_UNIT =
      Pattern.compile("(?<![\\w.\"'])('?)(\\d*\\.?\\d+)\\s*(pt|mm)\\b\\1");

  /** How a value is written on the command line and in a map file. */
  public enum Syntax {
    SWITCH,
    BOOLEAN,
    ONE_WORD,
    WORD_LIST,
    FILE,
    TEXT
  }

  /** Any text. */
  public static ValueType text(String form) {
    return unchecked(Syntax.TEXT, form);
  }

  /** Names that are separated by commas. */
  public static ValueType names(String form) {
    return text(form).withParser(text -> new RuleValue(text, Double.NaN, splitNames(text)));
  }

  public static ValueType number(double min, double max) {
    return text("N").withParser(text -> number(text, min, max, "a number"));
  }

  /** A share from 0 to 1, or a word that stands for 1. */
  public static ValueType shareOr(String word) {
    return text(word + "|SHARE")
        .withParser(
            text -> number(text.equalsIgnoreCase(word) ? "1" : text, 0, 1, word + " or a share"));
  }

  /** An expression, which must lie in a range if it is a plain number. */
  public static ValueType expression(double min, double max) {
    return EXPRESSION.withParser(
        text ->
            text.matches("[-+\\d.eE]*\\d")
                ? number(text, min, max, "a number")
                : EXPRESSION.parse(text));
  }

  /** True or false. Help texts name the usual value first. */
  public static ValueType trueOrFalse(boolean usual) {
    return words(Syntax.BOOLEAN, List.of(String.valueOf(usual), String.valueOf(!usual)));
  }

  public static ValueType oneOf(String... words) {
    return words(Syntax.ONE_WORD, List.of(words));
  }

  /** Some of the words, separated by commas, in the user's order. */
  public static ValueType listOf(String... words) {
    return words(Syntax.WORD_LIST, List.of(words));
  }

  /** The same type, which also takes the word auto. */
  public ValueType orAuto() {
    return withParser(text -> text.equalsIgnoreCase("auto") ? RuleValue.AUTO : parse(text));
  }

  /** The same type for a length, in which pt and mm become pixels of a 96th of an inch. */
  public ValueType inPixels() {
    return withParser(text -> parse(toPixels(text)));
  }

  /** Checks what can be checked without the data. */
  public RuleValue parse(String text) {
    return parser.apply(text.strip());
  }

  private ValueType withParser(Function<String, RuleValue> other) {
    return new ValueType(syntax, form, words, other);
  }

  private static ValueType unchecked(Syntax syntax, String form) {
    return new ValueType(
        syntax, form, List.of(), text -> new RuleValue(text, Formula.parse(text), List.of()));
  }

  private static ValueType words(Syntax syntax, List<String> words) {
    boolean isList = syntax == Syntax.WORD_LIST;
    String form = String.join(isList ? "," : "|", words);
    return new ValueType(syntax, form, words, text -> parseWords(text, words, isList));
  }

  private static RuleValue parseWords(String text, List<String> words, boolean isList) {
    List<String> given = List.of(text.toLowerCase(Locale.ROOT).split("\\s*,\\s*", -1));
    if (!words.containsAll(given) || (!isList && given.size() > 1)) {
      throw refusal(text, (isList ? "a list of " : "one of ") + String.join(", ", words));
    }
    List<String> distinct = given.stream().distinct().toList();
    return new RuleValue(String.join(",", distinct), Double.NaN, distinct);
  }

  private static RuleValue number(String given, double min, double max, String kind) {
    String text = given.toLowerCase(Locale.ROOT);
    double number;
    try {
      // BigDecimal refuses what Java's parser of doubles would also take, such as 1d and NaN.
      number = Double.parseDouble(new BigDecimal(text).toString());
    } catch (NumberFormatException e) {
      number = Double.NaN;
    }
    if (!(number >= min && number <= max)) {
      throw refusal(text, String.format(Locale.ROOT, "%s from %.0f to %.0f", kind, min, max));
    }
    return new RuleValue(text, number, List.of());
  }

  private static List<String> splitNames(String text) {
    Stream<String> names = Arrays.stream(text.split(",", -1)).map(String::strip);
    return names.filter(name -> !name.isEmpty()).toList();
  }

  private static String toPixels(String text) {
    Matcher whole = EXPRESSION_WITH_UNIT.matcher(text);
    if (whole.matches()) {
      return "(" + whole.group(1) + ") * " + pixelsPer(whole.group(2));
    }
    return NUMBER_WITH_UNIT.matcher(text).replaceAll(ValueType::toPixels);
  }

  private static String toPixels(MatchResult length) {
    double pixels = pixelsPer(length.group(3)) * Double.parseDouble(length.group(2));
    return String.format(Locale.ROOT, "%.6f", pixels).replaceFirst("\\.?0+$", "");
  }

  private static double pixelsPer(String unit) {
    return unit.equals("pt") ? 96 / 72.0 : 96 / 25.4;
  }

  private static IllegalArgumentException refusal(String text, String wanted) {
    return new IllegalArgumentException("must be " + wanted + ", but is '" + text + "'");
  }
}

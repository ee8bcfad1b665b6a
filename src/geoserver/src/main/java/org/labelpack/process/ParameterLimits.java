package org.labelpack.process;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.labelpack.setting.Arguments;
import org.labelpack.text.Fonts;

/** What the parameters of a style may ask of a server. */
final class ParameterLimits {
  private static final int MAX_PARAMETER_LENGTH = 2000;
  private static final int MAX_NESTING = 12;

  /** Functions that read nothing, take no regular expression, and cannot blow a value up. */
  private static final Pattern FUNCTIONS =
      Pattern.compile(
          "(?i)(abs|min|max|round)(_\\d)?|sqrt|log|exp|pow|floor|ceil|rint|if_then_else|in\\d*|isNull|not|between"
              + "|(greater|less)(Equal)?Than|(not)?equalTo|Categorize|Recode|Interpolate|Concatenate|parse(Double|Int|Long|Boolean)"
              + "|str(Concat|ToUpperCase|ToLowerCase|Capitalize|Trim|Length|Substring|SubstringStart|IndexOf|StartsWith|EndsWith|EqualsIgnoreCase)"
              + "|area|geomLength|getX|getY|env");

  private ParameterLimits() {}

  static boolean allowsFunction(String name) {
    return FUNCTIONS.matcher(name).matches();
  }

  /** The parameters that are text, once they are known to be safe. */
  static Map<String, String> texts(Map<String, Object> input) {
    Map<String, String> texts = new TreeMap<>(Map.of("effort", "fast"));
    for (Map.Entry<String, Object> entry : input.entrySet()) {
      String key = entry.getKey();
      if (entry.getValue() != null
          && !key.matches("data|output(BBOX|Width|Height)|time-limit|threads|max-labels")) {
        texts.put(key, check(key, entry.getValue().toString()));
      }
    }
    Arguments arguments = new Arguments(texts);
    arguments.word("effort", List.of("fast", "normal"));
    arguments.word("solver", List.of("auto", "pas", "quick", "greedy"));
    return texts;
  }

  private static String check(String key, String value) {
    int depth = 0;
    int deepest = 0;
    for (int i = 0; i < value.length(); i++) {
      char letter = value.charAt(i);
      int step = letter == '(' || letter == '[' ? 1 : letter == ')' || letter == ']' ? -1 : 0;
      depth = Math.max(0, depth + step);
      deepest = Math.max(deepest, depth);
    }
    if (value.length() > MAX_PARAMETER_LENGTH || deepest > MAX_NESTING) {
      throw new IllegalArgumentException(
          "%s may have at most %d characters and %d levels of brackets"
              .formatted(key, MAX_PARAMETER_LENGTH, MAX_NESTING));
    } else if (key.endsWith("font")
        && Arrays.stream(value.split(",", -1)).anyMatch(name -> Fonts.isFileName(name.strip()))) {
      throw new IllegalArgumentException(
          key
              + " must name an installed font, as a style may not read files; put the file into the"
              + " server's styles folder");
    } else if (key.equals("filter")
        && value.matches("(?is).*\\bi?like\\b.*")
        && value.chars().filter(letter -> letter == '%').count() > 4) {
      throw new IllegalArgumentException(
          "filter may have at most 4 wildcards, as more can take unbounded time; filter the layer"
              + " itself");
    }
    return value;
  }
}

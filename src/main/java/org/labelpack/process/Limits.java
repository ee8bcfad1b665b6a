package org.labelpack.process;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.geotools.api.util.ProgressListener;
import org.jspecify.annotations.Nullable;
import org.labelpack.setting.Arguments;
import org.labelpack.text.Fonts;

/** What a request may cost. An administrator changes the figures with system properties. */
final class Limits {
  static final int MAX_FEATURES = Integer.getInteger("labelpack.maxFeatures", 200_000);
  static final int MAX_SECONDS = Integer.getInteger("labelpack.maxSeconds", 30);
  static final int CACHE_SIZE = Integer.getInteger("labelpack.cacheSize", 100_000);

  private static final int MAX_PARAMETER_LENGTH = 2000;
  private static final int MAX_NESTING = 12;

  /** Functions that read nothing, take no regular expression, and cannot blow a value up. */
  private static final Pattern FUNCTIONS =
      Pattern.compile(
          "(?i)(abs|min|max|round)(_\\d)?|sqrt|log|exp|pow|floor|ceil|rint|if_then_else|in\\d*|isNull|not|between"
              + "|(greater|less)(Equal)?Than|(not)?equalTo|Categorize|Recode|Interpolate|Concatenate|parse(Double|Int|Long|Boolean)"
              + "|str(Concat|ToUpperCase|ToLowerCase|Capitalize|Trim|Length|Substring|SubstringStart|IndexOf|StartsWith|EndsWith|EqualsIgnoreCase)"
              + "|area|geomLength|getX|getY|env");

  private final long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(MAX_SECONDS);
  private final @Nullable ProgressListener monitor;

  /** Starts the clock of one request. */
  Limits(@Nullable ProgressListener monitor) {
    this.monitor = monitor;
  }

  static boolean allowsFunction(String name) {
    return FUNCTIONS.matcher(name).matches();
  }

  /** The parameters that are text, once they are known to be safe. */
  static Map<String, String> texts(Map<String, Object> input) {
    Map<String, String> texts = new TreeMap<>(Map.of("effort", "fast"));
    input.forEach(
        (key, value) -> {
          if (value != null
              && !key.matches("data|output(BBOX|Width|Height)|time-limit|threads|max-labels")) {
            texts.put(key, check(key, value.toString()));
          }
        });
    Arguments arguments = new Arguments(texts);
    arguments.word("effort", List.of("fast", "normal"));
    arguments.word("solver", List.of("auto", "pas", "greedy"));
    return texts;
  }

  /** Whether the request was cancelled or has run out of time. */
  boolean mustStop() {
    return (monitor != null && monitor.isCanceled())
        || Thread.currentThread().isInterrupted()
        || isLate();
  }

  /** Throws unless the request may go on, after so many features. */
  void check(int features) {
    if (features > MAX_FEATURES) {
      throw new IllegalArgumentException(
          "the request needs more than "
              + MAX_FEATURES
              + " features; give the style a scale limit, or raise labelpack.maxFeatures");
    } else if (mustStop()) {
      throw new CancellationException();
    }
  }

  String whyStopped() {
    return isLate()
        ? "labelling took more than "
            + MAX_SECONDS
            + " s; give the style a scale limit, or raise labelpack.maxSeconds"
        : "labelling was cancelled";
  }

  private boolean isLate() {
    return System.nanoTime() - deadline > 0;
  }

  private static String check(String key, String value) {
    int depth = 0;
    int deepest = 0;
    for (int i = 0; i < value.length(); i++) {
      depth =
          Math.max(
              0,
              depth
                  + ("([".indexOf(value.charAt(i)) >= 0
                      ? 1
                      : ")]".indexOf(value.charAt(i)) >= 0 ? -1 : 0));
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

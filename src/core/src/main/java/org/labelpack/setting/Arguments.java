package org.labelpack.setting;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Names;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.Rule;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SolveOptions;

/** Named values as a user wrote them: flags, keys of a map file, or parameters of a process. */
public final class Arguments implements Serializable {
  private static final long serialVersionUID = 1;

  private final Map<String, String> values;

  public Arguments(Map<String, String> values) {
    this.values = Map.copyOf(values);
  }

  /** These values, and the others' where these have none. */
  public Arguments over(Arguments others) {
    Map<String, String> merged = new HashMap<>(others.values);
    merged.putAll(values);
    return new Arguments(merged);
  }

  public Arguments without(String... keys) {
    Map<String, String> rest = new HashMap<>(values);
    List.of(keys).forEach(rest::remove);
    return new Arguments(rest);
  }

  /** Empty if it is not given. */
  public String text(String key) {
    return values.getOrDefault(key, "").strip();
  }

  /** The values of a key that may be given several times. They are stored one on each line. */
  public List<String> texts(String key) {
    return text(key).lines().map(String::strip).distinct().toList();
  }

  /** The same with one value replaced. */
  public Arguments with(String key, String value) {
    return new Arguments(Map.of(key, value)).over(this);
  }

  public boolean has(String key) {
    return !text(key).isEmpty();
  }

  public boolean isOn(String key) {
    return word(key, List.of("false", "true")).equals("true");
  }

  public double number(String key, double fallback) {
    double number = has(key) ? Formula.parse(text(key)) : fallback;
    if (Double.isNaN(number)) {
      throw refusal(key, "a number");
    }
    return number;
  }

  public int whole(String key, int fallback) {
    double number = number(key, fallback);
    if (number != (int) number) {
      throw refusal(key, "a whole number of at most 2147483647");
    }
    return (int) number;
  }

  /** The first of the words unless another is given. */
  public String word(String key, List<String> words) {
    return has(key)
        ? Names.match(text(key), words)
            .orElseThrow(() -> refusal(key, "one of " + String.join(", ", words)))
        : words.get(0);
  }

  public IllegalArgumentException refusal(String key, String wanted) {
    return new IllegalArgumentException(
        key + " must be " + wanted + ", but is '" + Names.shorten(text(key)) + "'");
  }

  /** The rules among the values. */
  public LabelRules rules() {
    LabelRules rules = LabelRules.none();
    for (Rule rule : Rule.values()) {
      rules = has(rule.key()) ? rules.with(rule, text(rule.key())) : rules;
    }
    return rules;
  }

  /** The solver's options among the values. */
  public SolveOptions solveOptions() {
    SolveOptions options = SolveOptions.defaults();
    if (has("effort")) {
      String effort = word("effort", Setting.EFFORT.type.words());
      options = options.withEffort(Effort.valueOf(effort.toUpperCase(Locale.ROOT)));
    }
    if (has("seed") && !text("seed").matches("-?\\d{1,18}")) {
      throw refusal("seed", "a whole number");
    }
    return options
        .withAlgorithm(
            Algorithm.valueOf(word("solver", Setting.SOLVER.type.words()).toUpperCase(Locale.ROOT)))
        .withK(whole("k", options.k()))
        .withEpsilon(number("epsilon", options.epsilon()))
        .withTimeLimit(number("time-limit", options.timeLimitSeconds()))
        .withMaxLabels(whole("max-labels", options.maxLabels()))
        .withThreads(whole("threads", options.threads()))
        .withSeed(has("seed") ? Long.parseLong(text("seed")) : options.seed());
  }
}

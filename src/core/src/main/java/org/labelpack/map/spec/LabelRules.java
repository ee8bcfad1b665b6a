package org.labelpack.map.spec;

import java.util.EnumMap;
import java.util.Map;

/** The {@link Rule}s of one layer. Immutable. */
public final class LabelRules {
  private final Map<Rule, String> values;

  private LabelRules(Map<Rule, String> values) {
    this.values = values;
  }

  /** No text, and every other rule at its default: for a layer that is only drawn or avoided. */
  public static LabelRules none() {
    return new LabelRules(new EnumMap<>(Rule.class));
  }

  /** Labels with the text of a column or an ECQL expression. */
  public static LabelRules text(String expression) {
    return none().with(Rule.TEXT, expression);
  }

  /**
   * A copy with a rule set, to a string, a number or a boolean as the command line would take it.
   *
   * @throws IllegalArgumentException if the rule cannot have this value
   */
  public LabelRules with(Rule rule, Object value) {
    Map<Rule, String> changed = new EnumMap<>(values);
    changed.put(rule, rule.check(value.toString()));
    return new LabelRules(changed);
  }

  /** The rule's value, or its default. Empty if it has neither. */
  public String get(Rule rule) {
    return values.getOrDefault(rule, rule.defaultValue());
  }

  /** Whether the rule was given a value. */
  public boolean isSet(Rule rule) {
    return values.containsKey(rule);
  }

  @Override
  public String toString() {
    return values.toString();
  }
}

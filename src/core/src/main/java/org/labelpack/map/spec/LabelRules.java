package org.labelpack.map.spec;

import java.util.EnumMap;
import java.util.Map;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.rule.RuleValue;

/** The {@link Rule}s of one layer. Immutable. */
public final class LabelRules {
  private final Map<Rule, RuleValue> values;

  private LabelRules(Map<Rule, RuleValue> values) {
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
    Map<Rule, RuleValue> changed = new EnumMap<>(values);
    changed.put(rule, rule.parse(value.toString()));
    return new LabelRules(changed);
  }

  /** The rule's value, or its default. Empty if it has neither. */
  public String get(Rule rule) {
    return value(rule).spelling();
  }

  /** Whether the rule was given a value. */
  public boolean isSet(Rule rule) {
    return values.containsKey(rule);
  }

  /**
   * For Labelpack's own pipeline. It is no public API.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Error Prone does not know that Javadoc takes @hidden here.
  public LabelStyle toStyle(String name) {
    return new RuleCompiler(this).compile(name);
  }

  RuleValue value(Rule rule) {
    return values.getOrDefault(rule, rule.parsedDefault());
  }

  @Override
  public String toString() {
    return values.toString();
  }
}

package org.labelpack.map.spec;

import java.util.function.BiFunction;
import org.labelpack.candidate.AreaCandidates;
import org.labelpack.candidate.LineCandidates;
import org.labelpack.candidate.Position;
import org.labelpack.map.style.EcqlProperties;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.map.style.LabelStyle.AvoidedDots;
import org.labelpack.map.style.LabelStyle.FontRules;
import org.labelpack.map.style.LabelStyle.HaloRules;
import org.labelpack.map.style.LabelStyle.KeptColumns;
import org.labelpack.map.style.LabelStyle.LineRules;
import org.labelpack.map.style.LabelStyle.PaintRules;
import org.labelpack.map.style.LabelStyle.PinRules;
import org.labelpack.map.style.LabelStyle.PlacementRules;
import org.labelpack.map.style.LabelStyle.PointRules;
import org.labelpack.map.style.LabelStyle.ShieldRules;
import org.labelpack.map.style.LabelStyle.SymbolRules;
import org.labelpack.map.style.LabelStyle.TextRules;
import org.labelpack.map.style.LabelStyle.VisibilityRules;
import org.labelpack.map.style.Property;
import org.labelpack.rule.RuleValue;
import org.labelpack.solve.problem.Problem;
import org.labelpack.text.StyledText;
import org.labelpack.text.TextMeasurer;
import org.labelpack.text.TextStyle;

/**
 * Makes the {@link LabelStyle} of some {@link LabelRules}. The defaults that depend on other rules,
 * and the checks between rules, are here.
 */
final class RuleCompiler {
  private static final double LINE_MIN_DISTANCE = 120;
  private static final double USUAL_GAP = 3;
  private static final double AREA_GAP = 2;

  private final LabelRules rules;

  RuleCompiler(LabelRules rules) {
    this.rules = rules;
  }

  LabelStyle compile(String name) {
    check(name);
    return new LabelStyle(
        name,
        new VisibilityRules(
            property(Rule.FILTER, true, (key, source) -> EcqlProperties.filter(source)),
            value(Rule.MINZOOM).number(),
            value(Rule.MAXZOOM).number()),
        number(Rule.WEIGHT),
        number(Rule.PRIORITY),
        text(),
        font(),
        halo(),
        placement(),
        points(),
        lines(),
        areas(),
        new PinRules(number(Rule.PIN_X), number(Rule.PIN_Y), number(Rule.PIN_ANGLE)),
        symbol(),
        shield(),
        new PaintRules(color(Rule.FILL), color(Rule.STROKE), number(Rule.STROKE_WIDTH)),
        value(Rule.OBSTACLE).number(),
        new KeptColumns(value(Rule.KEEP).is("all"), value(Rule.KEEP).words()));
  }

  private void check(String name) {
    double size = value(Rule.SIZE).numberOr(1);
    if (isGiven(Rule.PIN_X) != isGiven(Rule.PIN_Y)) {
      throw new IllegalArgumentException("layer " + name + ": a pin needs both pin-x and pin-y");
    } else if (value(Rule.MINZOOM).number() > value(Rule.MAXZOOM).number()) {
      throw new IllegalArgumentException("layer " + name + ": minzoom is above maxzoom; swap them");
    } else if (size < 1 || size > LabelStyle.MAX_FONT_SIZE) {
      throw new IllegalArgumentException("size must be from 1 to 500, but is " + value(Rule.SIZE));
    } else if (!Problem.isValidWeight(value(Rule.WEIGHT).numberOr(1))) {
      throw new IllegalArgumentException("weight must be positive, but is " + value(Rule.WEIGHT));
    }
  }

  private TextRules text() {
    return new TextRules(
        property(Rule.TEXT, StyledText.of(""), EcqlProperties::styledText),
        property(Rule.SHORT_TEXT, "", EcqlProperties::text),
        (int) value(Rule.WRAP).numberOr(0),
        value(Rule.ALIGN).constants(TextStyle.Align.class).get(0));
  }

  private FontRules font() {
    return new FontRules(
        EcqlProperties.font(value(Rule.FONT).spelling()),
        value(Rule.FALLBACK_FONT).words(),
        number(Rule.SIZE),
        value(Rule.MIN_SIZE).number(),
        color(Rule.COLOR),
        value(Rule.LETTER_SPACING).number(),
        value(Rule.KERNING).is("true"),
        TextMeasurer.AWT);
  }

  /** Text on a shield has no halo unless it asks for one. */
  private HaloRules halo() {
    return new HaloRules(
        rules.isSet(Rule.SHIELD) && !rules.isSet(Rule.HALO) ? 0 : value(Rule.HALO).number(),
        color(Rule.HALO_COLOR),
        new Property.Constant<>(value(Rule.HALO_OPACITY).number(), isGiven(Rule.HALO_OPACITY)),
        value(Rule.PADDING).number());
  }

  private PlacementRules placement() {
    return new PlacementRules(
        value(Rule.PLACEMENT).is("point"),
        value(Rule.PACKING).is("clear"),
        value(Rule.PARTS).is("all"),
        value(Rule.MIN_DISTANCE).numberOr(0),
        value(Rule.CALLOUT).numberOr(0));
  }

  private PointRules points() {
    return value(Rule.POSITIONS).is("auto")
        ? new PointRules(Position.SLIDING, value(Rule.GAP).number())
        : new PointRules(
            value(Rule.POSITIONS).constants(Position.class), value(Rule.GAP).numberOr(USUAL_GAP));
  }

  /** A line that is labelled like a point has one label, unless it has shields or a repeat. */
  private LineRules lines() {
    return new LineRules(
        new LineCandidates(
            !value(Rule.PLACEMENT).is("straight"),
            value(Rule.LINE_SIDE).constants(LineCandidates.Side.class),
            value(Rule.GAP).numberOr(USUAL_GAP),
            Math.toRadians(value(Rule.MAX_BEND).number()),
            value(Rule.DIRECTION).is("line")),
        !value(Rule.PLACEMENT).is("point") || rules.isSet(Rule.REPEAT) || rules.isSet(Rule.SHIELD),
        value(Rule.REPEAT).number(),
        value(Rule.MERGE).is("true"),
        value(Rule.MIN_DISTANCE).numberOr(LINE_MIN_DISTANCE));
  }

  private AreaCandidates.AreaRules areas() {
    return new AreaCandidates.AreaRules(
        value(Rule.OUTSIDE).is("true"),
        value(Rule.GAP).numberOr(AREA_GAP),
        value(Rule.PACKING).is("clear") && value(Rule.CALLOUT).is("auto"),
        !value(Rule.PLACEMENT).is("straight"),
        value(Rule.PLACEMENT).is("along"),
        value(Rule.SPREAD).number());
  }

  private SymbolRules symbol() {
    RuleValue optional = value(Rule.OPTIONAL);
    return new SymbolRules(
        value(Rule.SYMBOLS).constants(AvoidedDots.class).get(0),
        number(Rule.SYMBOL_SIZE),
        property(Rule.ICON, "", EcqlProperties::image),
        value(Rule.ICON_FOLDER).spelling(),
        !isGiven(Rule.TEXT) || optional.is("text") || optional.is("both"),
        optional.is("icon") || optional.is("both"));
  }

  private ShieldRules shield() {
    return new ShieldRules(
        value(Rule.SHIELD).is(ShieldRules.BOX)
            ? new Property.Constant<>(ShieldRules.BOX, true)
            : property(Rule.SHIELD, "", EcqlProperties::image),
        color(Rule.SHIELD_FILL),
        color(Rule.SHIELD_STROKE));
  }

  private Property<Double> number(Rule rule) {
    return property(rule, value(rule).number(), EcqlProperties::number);
  }

  private Property<String> color(Rule rule) {
    String fallback = rule.defaultValue();
    return property(rule, fallback, (key, source) -> EcqlProperties.color(key, source, fallback));
  }

  /** Compiles the rule's key and source if it is given. Otherwise it is the usual constant. */
  private <T> Property<T> property(
      Rule rule, T fallback, BiFunction<String, String, Property<T>> compiler) {
    return isGiven(rule)
        ? compiler.apply(rule.key(), value(rule).spelling())
        : new Property.Constant<>(fallback, false);
  }

  /** A rule without a default counts as not given if it was set to an empty value. */
  private boolean isGiven(Rule rule) {
    return rules.isSet(rule) && !(value(rule).is("") && rule.defaultValue().isEmpty());
  }

  private RuleValue value(Rule rule) {
    return rules.value(rule);
  }
}

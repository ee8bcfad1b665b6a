package org.labelpack.map.spec;

import static org.labelpack.rule.ValueType.EXPRESSION;
import static org.labelpack.rule.ValueType.expression;
import static org.labelpack.rule.ValueType.listOf;
import static org.labelpack.rule.ValueType.names;
import static org.labelpack.rule.ValueType.number;
import static org.labelpack.rule.ValueType.oneOf;
import static org.labelpack.rule.ValueType.shareOr;
import static org.labelpack.rule.ValueType.text;
import static org.labelpack.rule.ValueType.trueOrFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.labelpack.rule.RuleValue;
import org.labelpack.rule.ValueType;

/**
 * The rules of a layer. A rule has the same name as a flag of the command line, a key of a map file
 * and a parameter of the process. Sizes are pixels, unless they end in pt or mm. An expression is a
 * column name or ECQL.
 */
public enum Rule {
  TEXT(EXPRESSION, "", "The label's text. A layer without it is only drawn or avoided."),
  WEIGHT(EXPRESSION, "1", "What the label is worth."),
  PRIORITY(EXPRESSION, "0", "A rank: no label is left out for the sake of lower ranks."),
  FILTER(text("CQL"), "", "Which features to use."),
  FONT(text("FONT"), "DejaVu Sans", "An installed font, a font file, or an expression."),
  FALLBACK_FONT(names("FONTS"), "", "Fonts to try first for missing glyphs, separated by commas."),
  SIZE(EXPRESSION.inPixels(), "11", "The font size. Expressions may use zoom."),
  COLOR(EXPRESSION, "#222222", "The text's colour, as #rrggbb or an expression."),
  HALO(number(0, 50).inPixels(), "1", "The width of the halo."),
  PADDING(number(0, 200).inPixels(), "0", "Clear space around the halo."),
  PLACEMENT(
      oneOf("auto", "point", "straight", "along"),
      "auto",
      "With point, lines and areas are labelled like points. With straight, text does not bend."
          + " With along, an area's name follows its centre line."),
  PACKING(
      oneOf("clear", "bare"),
      "clear",
      "With clear, no label can be taken for another feature's. With bare, they only do not"
          + " overlap."),
  POSITIONS(
      listOf("ne", "nw", "se", "sw", "e", "w", "n", "s", "c").orAuto(),
      "auto",
      "The sides of a point to try, best first. With auto, a label slides round it."),
  GAP(
      number(0, 200).inPixels().orAuto(),
      "auto",
      "The distance from a point on each axis, or from a line or an area, to a label beside it."),
  SYMBOLS(
      oneOf("labelled", "all", "ranked", "none"),
      "labelled",
      "Which of this layer's dots labels keep clear of. Ranked is all, but a dot gives way to the"
          + " name of a far more important point."),
  SYMBOL_SIZE(
      expression(0, 200).inPixels(),
      "4",
      "The width of a dot, or of an icon, which is 15 unless set."),
  LINE_SIDE(listOf("on", "above", "below"), "on", "The sides of a line to try, best first."),
  MAX_BEND(number(0, 90), "25", "The largest angle between neighbouring letters, in degrees."),
  REPEAT(number(50, 1e9).inPixels(), "500", "The length of line for each label."),
  MERGE(trueOrFalse(true), "true", "Whether touching lines with the same text are joined."),
  MIN_DISTANCE(
      number(0, 2000).inPixels(),
      "",
      "The least gap between equal texts: 120 for lines and else 0, unless set."),
  OUTSIDE(trueOrFalse(true), "true", "Whether an area that is too small is labelled from outside."),
  WRAP(
      number(1, 5).orAuto(),
      "auto",
      "Fallback: the most lines to wrap a text onto. With auto, only long names and those of areas"
          + " wrap."),
  MIN_SIZE(number(1, 500).inPixels(), "", "Fallback: a smaller font size."),
  SHORT_TEXT(EXPRESSION, "", "Fallback: a shorter text."),
  CALLOUT(
      number(0, 200).inPixels().orAuto(),
      "auto",
      "Fallback: the length of a leader line to a label further away. With auto, only small areas"
          + " and hemmed-in points get one."),
  OBSTACLE(
      shareOr("forbid"),
      "0",
      "Makes the layer an obstacle: forbid, or the share of its weight, from 0 to 1, that a label"
          + " loses on it."),
  PIN_X(
      EXPRESSION,
      "",
      "Pins the label's middle here, in the layer's CRS, unless the value is empty."),
  PIN_Y(EXPRESSION, "", "The other coordinate of the pin."),
  MINZOOM(number(0, 30), "0", "The first zoom level with this layer."),
  MAXZOOM(number(0, 30), "30", "The last zoom level with this layer."),
  KEEP(names("COLUMNS"), "", "Columns to carry over, separated by commas, or all."),
  FILL(EXPRESSION, "", "The colour of dots and areas in a preview."),
  STROKE(EXPRESSION, "", "The colour of lines and outlines in a preview."),
  STROKE_WIDTH(EXPRESSION.inPixels(), "1", "The width of lines, in a preview and as obstacles."),
  ICON(
      EXPRESSION,
      "",
      "An SVG or PNG file to draw in place of the dot, or an expression that names one."),
  ICON_FOLDER(
      text("FOLDER"),
      "",
      "Where the files of icons and shields are. A map file's own folder, unless set."),
  OPTIONAL(
      oneOf("none", "text", "icon", "both"),
      "none",
      "Which of an icon and its text may be left out to make room."),
  SHIELD(
      EXPRESSION,
      "",
      "Sets the text on a shield: box, an SVG or PNG file, or an expression. Semicolons part a"
          + " row."),
  SHIELD_FILL(EXPRESSION, "#ffffff", "The colour of a box shield."),
  SHIELD_STROKE(EXPRESSION, "#555555", "The colour of its rim."),
  HALO_COLOR(EXPRESSION, "#ffffff", "The halo's colour."),
  HALO_OPACITY(number(0, 1), "1", "The halo's opacity."),
  LETTER_SPACING(number(0, 100).inPixels(), "0", "Room that is added between letters."),
  SPREAD(
      number(0, 5), "0", "The most ems by which the letters of an area's name spread to span it."),
  ALIGN(
      oneOf("auto", "left", "center", "right"),
      "auto",
      "The edge that a label's lines share. With auto, the one by its point."),
  KERNING(
      trueOrFalse(false), "false", "Whether the map's text is kerned. MapLibre cannot do that."),
  DIRECTION(
      oneOf("upright", "line"),
      "upright",
      "With line, text runs the way that its line does, even upside down."),
  PARTS(
      oneOf("largest", "all"),
      "largest",
      "Which parts of a feature of several areas or points get a label."),
  PIN_ANGLE(
      EXPRESSION,
      "",
      "Turns a pinned label by so many degrees clockwise. Without it, that of a line follows the"
          + " line.");

  @SuppressWarnings("ImmutableEnumChecker") // A type and a value never change.
  private final ValueType type;

  @SuppressWarnings("ImmutableEnumChecker")
  private final RuleValue parsedDefault;

  private final String description;

  Rule(ValueType type, String defaultValue, String description) {
    this.type = type;
    this.parsedDefault = defaultValue.isEmpty() ? RuleValue.NONE : type.parse(defaultValue);
    this.description = description;
  }

  /** The rule with this name, such as {@code min-size}. */
  public static Rule named(String key) {
    List<String> keys = Arrays.stream(values()).map(Rule::key).toList();
    if (!keys.contains(key)) {
      throw new IllegalArgumentException(
          "there is no rule '" + key + "'; the rules are " + String.join(", ", keys));
    }
    return values()[keys.indexOf(key)];
  }

  /** The name that users write. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The value unless set, which may be empty. */
  public String defaultValue() {
    return parsedDefault.spelling();
  }

  /** What a value looks like, for help texts. */
  public String form() {
    return type.form();
  }

  /** A sentence or two for help texts. */
  public String description() {
    return description;
  }

  /**
   * For Labelpack's own flags and schema. It is no public API.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Error Prone does not know that Javadoc takes @hidden here.
  public ValueType type() {
    return type;
  }

  RuleValue parsedDefault() {
    return parsedDefault;
  }

  RuleValue parse(String text) {
    try {
      return type.parse(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(key() + " " + e.getMessage(), e);
    }
  }
}

package org.labelpack.map.spec;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rules of a layer. A rule has the same name as a flag of the command line, a key of a map file
 * and a parameter of the process. Sizes are pixels, unless they end in pt or mm. An expression is a
 * column name or ECQL.
 */
public enum Rule {
  TEXT("", "EXPR", "The label's text. A layer without it is only drawn or avoided."),
  WEIGHT("1", "EXPR", "What the label is worth."),
  PRIORITY("0", "EXPR", "A rank: no label is left out for the sake of lower ranks."),
  FILTER("", "CQL", "Which features to use."),
  FONT("DejaVu Sans", "FONT", "An installed font, a font file, or an expression."),
  FALLBACK_FONT("", "FONTS", "Fonts to try first for missing glyphs, separated by commas."),
  SIZE("11", "EXPR", "The font size. Expressions may use zoom."),
  COLOR("#222222", "EXPR", "The text's colour, as #rrggbb or an expression."),
  HALO("1", 0, 50, "The width of the halo."),
  PADDING("0", 0, 200, "Clear space around the halo."),
  PLACEMENT(
      List.of("auto", "point", "straight", "along"),
      "With point, lines and areas are labelled like points. With straight, text does not bend."
          + " With along, an area's name follows its centre line."),
  PACKING(
      List.of("clear", "bare"),
      "With clear, no label can be taken for another feature's. With bare, they only do not"
          + " overlap."),
  POSITIONS(
      List.of("ne", "nw", "se", "sw", "e", "w", "n", "s", "c"),
      "auto",
      "The sides of a point to try, best first. With auto, a label slides round it."),
  GAP(
      "auto",
      0,
      200,
      "The distance from a point on each axis, or from a line or an area, to a label beside it."),
  SYMBOLS(
      List.of("labelled", "all", "ranked", "none"),
      "Which of this layer's dots labels keep clear of. Ranked is all, but a dot gives way to the"
          + " name of a far more important point."),
  SYMBOL_SIZE("4", "EXPR", "The width of a dot, or of an icon, which is 15 unless set."),
  LINE_SIDE(List.of("on", "above", "below"), "on", "The sides of a line to try, best first."),
  MAX_BEND("25", 0, 90, "The largest angle between neighbouring letters, in degrees."),
  REPEAT("500", 50, 1e9, "The length of line for each label."),
  MERGE(List.of("true", "false"), "Whether touching lines with the same text are joined."),
  MIN_DISTANCE(
      "", 0, 2000, "The least gap between equal texts: 120 for lines and else 0, unless set."),
  OUTSIDE(List.of("true", "false"), "Whether an area that is too small is labelled from outside."),
  WRAP(
      "auto",
      1,
      5,
      "Fallback: the most lines to wrap a text onto. With auto, only long names and those of areas"
          + " wrap."),
  MIN_SIZE("", 1, 500, "Fallback: a smaller font size."),
  SHORT_TEXT("", "EXPR", "Fallback: a shorter text."),
  CALLOUT(
      "auto",
      0,
      200,
      "Fallback: the length of a leader line to a label further away. With auto, only small areas"
          + " and hemmed-in points get one."),
  OBSTACLE(
      "0",
      "forbid|SHARE",
      "Makes the layer an obstacle: forbid, or the share of its weight, from 0 to 1, that a label"
          + " loses on it."),
  PIN_X("", "EXPR", "Pins the label's middle here, in the layer's CRS, unless the value is empty."),
  PIN_Y("", "EXPR", "The other coordinate of the pin."),
  MINZOOM("0", 0, 30, "The first zoom level with this layer."),
  MAXZOOM("30", 0, 30, "The last zoom level with this layer."),
  KEEP("", "COLUMNS", "Columns to carry over, separated by commas, or all."),
  FILL("", "EXPR", "The colour of dots and areas in a preview."),
  STROKE("", "EXPR", "The colour of lines and outlines in a preview."),
  STROKE_WIDTH("1", "EXPR", "The width of lines, in a preview and as obstacles."),
  ICON(
      "",
      "EXPR",
      "An SVG or PNG file to draw in place of the dot, or an expression that names one."),
  ICON_FOLDER(
      "",
      "FOLDER",
      "Where the files of icons and shields are. A map file's own folder, unless set."),
  OPTIONAL(
      List.of("none", "text", "icon", "both"),
      "Which of an icon and its text may be left out to make room."),
  SHIELD(
      "",
      "EXPR",
      "Sets the text on a shield: box, an SVG or PNG file, or an expression. Semicolons part a"
          + " row."),
  SHIELD_FILL("#ffffff", "EXPR", "The colour of a box shield."),
  SHIELD_STROKE("#555555", "EXPR", "The colour of its rim."),
  HALO_COLOR("#ffffff", "EXPR", "The halo's colour."),
  HALO_OPACITY("1", 0, 1, "The halo's opacity."),
  LETTER_SPACING("0", 0, 100, "Room that is added between letters."),
  SPREAD("0", 0, 5, "The most ems by which the letters of an area's name spread to span it."),
  ALIGN(
      List.of("auto", "left", "center", "right"),
      "The edge that a label's lines share. With auto, the one by its point."),
  KERNING(List.of("false", "true"), "Whether the map's text is kerned. MapLibre cannot do that."),
  DIRECTION(
      List.of("upright", "line"),
      "With line, text runs the way that its line does, even upside down."),
  PARTS(
      List.of("largest", "all"),
      "Which parts of a feature of several areas or points get a label."),
  PIN_ANGLE(
      "",
      "EXPR",
      "Turns a pinned label by so many degrees clockwise. Without it, that of a line follows the"
          + " line.");

  private static final Pattern ALL_IN_UNIT = Pattern.compile("(.*\\))\\s*(pt|mm)");
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?<![\\w.\"'])('?)(\\d*\\.?\\d+)\\s*(pt|mm)\\b\\1");

  private final String fallback;
  private final String form;
  private final String description;
  private final double min;
  private final double max;

  /** Takes free text. */
  Rule(String fallback, String form, String description) {
    this(fallback, form, description, Double.NaN, Double.NaN);
  }

  /** Takes a number. */
  Rule(String fallback, double min, double max, String description) {
    this(fallback, "N", description, min, max);
  }

  /** Takes one of some words, the first by default. */
  Rule(List<String> words, String description) {
    this(words.get(0), String.join("|", words), description);
  }

  /** Takes a list of some words. */
  Rule(List<String> words, String fallback, String description) {
    this(fallback, String.join(",", words), description);
  }

  Rule(String fallback, String form, String description, double min, double max) {
    this.fallback = fallback;
    this.form = form;
    this.description = description;
    this.min = min;
    this.max = max;
  }

  /** The rule with this name, such as {@code min-size}. */
  public static Rule named(String key) {
    return Arrays.stream(values())
        .filter(rule -> rule.key().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no rule '"
                        + key
                        + "'; the rules are "
                        + String.join(", ", Arrays.stream(values()).map(Rule::key).toList())));
  }

  /** The name that users write. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The value unless set, which may be empty. */
  public String defaultValue() {
    return fallback;
  }

  /** What a value looks like, for help texts. */
  public String form() {
    return form;
  }

  /** A sentence or two for help texts. */
  public String description() {
    return description;
  }

  /** Checks what can be checked without the data, and returns the value in its usual spelling. */
  String check(String given) {
    String value = inPixels(given.strip());
    if (this == SYMBOL_SIZE && value.matches("[-+\\d.eE]*\\d")) {
      return checkNumber(value, 0, 200, "a number");
    }
    String word = value.strip().toLowerCase(Locale.ROOT);
    if (word.equals("auto") && word.equals(fallback)) {
      return word;
    } else if (this == OBSTACLE) {
      return word.equals("forbid") ? "1" : checkNumber(word, 0, 1, "forbid or a share");
    }
    if (!Double.isNaN(min)) {
      return checkNumber(word, min, max, "a number");
    }
    if (!Character.isLowerCase(form.charAt(0))) {
      return value.strip();
    }
    List<String> words = List.of(form.split("[|,]", -1));
    List<String> named = List.of(word.split("\\s*,\\s*", -1));
    if (!words.containsAll(named) || (form.contains("|") && named.size() > 1)) {
      throw refusal(
          value, (form.contains("|") ? "one of " : "a list of ") + String.join(", ", words));
    }
    return String.join(",", new LinkedHashSet<>(named));
  }

  /** A pixel is a 96th of an inch. */
  private String inPixels(String value) {

    boolean isSize =
        List.of(
                SIZE,
                HALO,
                PADDING,
                GAP,
                SYMBOL_SIZE,
                REPEAT,
                MIN_DISTANCE,
                MIN_SIZE,
                CALLOUT,
                STROKE_WIDTH,
                LETTER_SPACING)
            .contains(this);
    if (!isSize) {
      return value;
    }
    Matcher all = ALL_IN_UNIT.matcher(value);
    return all.matches()
        ? "(" + all.group(1) + ") * " + pixels(all.group(2))
        : WITH_UNIT
            .matcher(value)
            .replaceAll(
                size ->
                    String.format(
                            Locale.ROOT,
                            "%.6f",
                            pixels(size.group(3)) * Double.parseDouble(size.group(2)))
                        .replaceFirst("\\.?0+$", ""));
  }

  private static double pixels(String unit) {
    return unit.equals("pt") ? 96 / 72.0 : 96 / 25.4;
  }

  private String checkNumber(String value, double low, double high, String kind) {
    String wanted = String.format(Locale.ROOT, "%s from %.0f to %.0f", kind, low, high);
    try {
      double number = new BigDecimal(value).doubleValue();
      if (number >= low && number <= high) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw refusal(value, wanted);
    }
    throw refusal(value, wanted);
  }

  private IllegalArgumentException refusal(String value, String wanted) {
    return new IllegalArgumentException(key() + " must be " + wanted + ", but is '" + value + "'");
  }
}

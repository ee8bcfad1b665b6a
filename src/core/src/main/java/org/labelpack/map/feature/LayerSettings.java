package org.labelpack.map.feature;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Formula;
import org.labelpack.candidate.AreaCandidates;
import org.labelpack.candidate.LineCandidates;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.candidate.Position;
import org.labelpack.geo.Scale;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.Rule;
import org.labelpack.text.TextStyle;

/** A layer's name, and those of its rules that are the same for every feature, parsed. */
public final class LayerSettings implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double LINE_MIN_DISTANCE = 120;
  private static final double USUAL_GAP = 3;
  private static final double AREA_GAP = 2;

  /** From the edge of a dot to the text that slides round it, and at least to its halo. */
  private static final double DOT_TO_TEXT = 1.2;

  private static final double DOT_TO_HALO = 0.2;

  public final String name;
  public final boolean isLabelled;
  public final double halo;
  public final double haloOpacity;
  public final double letterSpacing;
  public final TextStyle.Align align;

  /** False if a line has one label, as it does when labelled like a point without a repeat. */
  public final boolean repeats;

  public final boolean labelsAllParts;

  /** Whether an icon may stand without its text, and a text without its icon. */
  public final boolean mayLoseText;

  public final boolean mayLoseIcon;

  /** Whether the layer gives its dots a size, so that they belong in the output. */
  public final boolean stylesDots;

  /** Whether lines and areas are labelled like points. */
  public final boolean asPoints;

  /** Whether the rules against misreading hold. */
  public final boolean isClear;

  /** Whether a point's label may take any side. */
  public final boolean slides;

  public final double margin;
  public final Symbols symbols;
  public final LineCandidates lines;
  public final AreaCandidates.Rules areas;
  public final double repeat;
  public final boolean merge;

  /** The most lines to wrap onto, or 0 if that is left open. */
  public final int maxLines;

  public final double minSize;
  public final double callout;
  public final double maxZoom;
  public final double obstacleCost;
  public final List<String> fallbackFonts;
  private final List<Position> positions;
  private final double pointGap;
  private final double minDistance;
  private final double minZoom;

  /** Which of a layer's dots labels keep clear of. */
  public enum Symbols {
    LABELLED,
    ALL,
    RANKED,
    NONE
  }

  LayerSettings(String name, LabelRules rules) {
    ToDoubleFunction<Rule> number = rule -> Formula.parse(rules.get(rule));
    this.name = name;
    boolean hasText = !rules.get(Rule.TEXT).isEmpty();
    symbols = Symbols.valueOf(rules.get(Rule.SYMBOLS).toUpperCase(Locale.ROOT));
    isLabelled = hasText || (!rules.get(Rule.ICON).isEmpty() && symbols == Symbols.LABELLED);
    halo =
        rules.isSet(Rule.SHIELD) && !rules.isSet(Rule.HALO) ? 0 : number.applyAsDouble(Rule.HALO);
    haloOpacity = number.applyAsDouble(Rule.HALO_OPACITY);
    letterSpacing = number.applyAsDouble(Rule.LETTER_SPACING);
    align = TextStyle.Align.valueOf(rules.get(Rule.ALIGN).toUpperCase(Locale.ROOT));
    labelsAllParts = rules.get(Rule.PARTS).equals("all");
    mayLoseText = !hasText || rules.get(Rule.OPTIONAL).matches("text|both");
    mayLoseIcon = rules.get(Rule.OPTIONAL).matches("icon|both");
    stylesDots = rules.isSet(Rule.SYMBOL_SIZE);
    asPoints = rules.get(Rule.PLACEMENT).equals("point");
    margin = halo + number.applyAsDouble(Rule.PADDING);
    isClear = rules.get(Rule.PACKING).equals("clear");
    slides = rules.get(Rule.POSITIONS).equals("auto");
    boolean leads = isClear && rules.get(Rule.CALLOUT).equals("auto");
    double gap = or(number.applyAsDouble(Rule.GAP), USUAL_GAP);
    positions =
        slides
            ? Position.SLIDING
            : words(rules.get(Rule.POSITIONS).toUpperCase(Locale.ROOT)).stream()
                .map(Position::valueOf)
                .toList();
    pointGap = slides && rules.get(Rule.GAP).equals("auto") ? Double.NaN : gap;
    lines =
        new LineCandidates(
            !rules.get(Rule.PLACEMENT).equals("straight"),
            words(rules.get(Rule.LINE_SIDE).toUpperCase(Locale.ROOT)).stream()
                .map(LineCandidates.Side::valueOf)
                .toList(),
            gap,
            Math.toRadians(number.applyAsDouble(Rule.MAX_BEND)),
            rules.get(Rule.DIRECTION).equals("line"));
    repeats = !asPoints || rules.isSet(Rule.REPEAT) || rules.isSet(Rule.SHIELD);
    repeat = number.applyAsDouble(Rule.REPEAT);
    merge = Boolean.parseBoolean(rules.get(Rule.MERGE));
    areas =
        new AreaCandidates.Rules(
            Boolean.parseBoolean(rules.get(Rule.OUTSIDE)),
            or(number.applyAsDouble(Rule.GAP), AREA_GAP),
            leads,
            !rules.get(Rule.PLACEMENT).equals("straight"),
            rules.get(Rule.PLACEMENT).equals("along"),
            number.applyAsDouble(Rule.SPREAD));
    maxLines = (int) or(number.applyAsDouble(Rule.WRAP), 0);
    minSize = number.applyAsDouble(Rule.MIN_SIZE);
    callout = or(number.applyAsDouble(Rule.CALLOUT), 0);
    obstacleCost = number.applyAsDouble(Rule.OBSTACLE);
    fallbackFonts = words(rules.get(Rule.FALLBACK_FONT));
    minDistance = number.applyAsDouble(Rule.MIN_DISTANCE);
    minZoom = number.applyAsDouble(Rule.MINZOOM);
    maxZoom = number.applyAsDouble(Rule.MAXZOOM);
    if (rules.get(Rule.PIN_X).isEmpty() != rules.get(Rule.PIN_Y).isEmpty()) {
      throw new IllegalArgumentException("layer " + name + ": a pin needs both pin-x and pin-y");
    } else if (minZoom > maxZoom) {
      throw new IllegalArgumentException("layer " + name + ": minzoom is above maxzoom; swap them");
    }
  }

  /** The parts of a list that is separated by commas. */
  static List<String> words(String list) {
    return Arrays.stream(list.split(",", -1))
        .map(String::strip)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  boolean isShownAt(Scale scale) {
    double zoom = Math.max(0, Math.min(30, Math.floor(scale.zoomEquivalent())));
    return zoom >= minZoom && zoom <= maxZoom;
  }

  /** Whether a feature's icon comes and goes with its label, and is not drawn in any case. */
  public boolean placesIcon(LabelFeature feature) {
    return !feature.symbology().icon().isEmpty()
        && feature.pin() == null
        && (feature.geometry().getDimension() > 0
            || (feature.geometry().getNumPoints() == 1
                && (symbols == Symbols.LABELLED || symbols == Symbols.NONE)));
  }

  /**
   * Whether a feature's dots or fixed icons are drawn. Takes why it has no label, if it wants one.
   */
  public boolean showsDots(LabelFeature feature, @Nullable UnplacedReason miss) {
    return feature.geometry().getDimension() == 0
        && !placesIcon(feature)
        && (symbols != Symbols.NONE || stylesDots || !feature.symbology().icon().isEmpty())
        && (miss == null
            || symbols == Symbols.ALL
            || (symbols == Symbols.RANKED && miss != UnplacedReason.DOT_HIDDEN));
  }

  public double minDistance(boolean isLine) {
    return or(minDistance, isLine ? LINE_MIN_DISTANCE : 0);
  }

  /** Whether a point that is hemmed in takes a leader, which a given side or gap rules out. */
  public boolean leadsPoints() {
    return areas.leads() && Double.isNaN(pointGap);
  }

  /** The distance from a point to its label is never less than its dot or its square icon needs. */
  public PointCandidates points(LabelFeature.Symbology details) {
    double radius = details.symbolSize() / 2;
    if (Double.isNaN(pointGap)) {
      return new PointCandidates(
          positions,
          radius + Math.max(DOT_TO_HALO, DOT_TO_TEXT - margin),
          details.icon().isEmpty());
    }
    return new PointCandidates(
        positions,
        Math.max(pointGap, symbols == Symbols.NONE && details.icon().isEmpty() ? 0 : radius + 0.5),
        false);
  }

  private static double or(double value, double fallback) {
    return Double.isNaN(value) ? fallback : value;
  }
}

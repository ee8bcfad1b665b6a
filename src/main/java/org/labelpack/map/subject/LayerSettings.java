package org.labelpack.map.subject;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.labelpack.candidate.LineCandidates;
import org.labelpack.candidate.Position;
import org.labelpack.feature.Formula;
import org.labelpack.geo.Scale;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.Rule;

/** A layer's name, and those of its rules that are the same for every feature, parsed. */
public final class LayerSettings implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double LINE_MIN_DISTANCE = 120;

  public final String name;
  public final boolean isLabelled;
  public final double halo;
  public final double symbolSize;

  /** Whether lines and areas are labelled like points. */
  public final boolean asPoints;

  public final double margin;
  public final double gap;
  public final List<Position> positions;
  public final Symbols symbols;
  public final LineCandidates lines;
  public final double repeat;
  public final boolean merge;
  public final boolean outside;
  public final int maxLines;
  public final double minSize;
  public final double callout;
  public final double obstacleCost;
  public final List<String> fallbackFonts;
  private final double minDistance;
  private final double minZoom;
  private final double maxZoom;

  /** Which of a layer's dots labels keep clear of. */
  public enum Symbols {
    LABELLED,
    ALL,
    NONE
  }

  LayerSettings(String name, LabelRules rules) {
    ToDoubleFunction<Rule> number = rule -> Formula.parse(rules.get(rule));
    this.name = name;
    isLabelled = !rules.get(Rule.TEXT).isEmpty();
    halo = number.applyAsDouble(Rule.HALO);
    symbolSize = number.applyAsDouble(Rule.SYMBOL_SIZE);
    asPoints = rules.get(Rule.PLACEMENT).equals("point");
    margin = halo + number.applyAsDouble(Rule.PADDING);
    gap = number.applyAsDouble(Rule.GAP);
    positions =
        words(rules.get(Rule.POSITIONS).toUpperCase(Locale.ROOT)).stream()
            .map(Position::valueOf)
            .toList();
    symbols = Symbols.valueOf(rules.get(Rule.SYMBOLS).toUpperCase(Locale.ROOT));
    lines =
        new LineCandidates(
            !rules.get(Rule.PLACEMENT).equals("straight"),
            words(rules.get(Rule.LINE_SIDE).toUpperCase(Locale.ROOT)).stream()
                .map(LineCandidates.Side::valueOf)
                .toList(),
            gap,
            Math.toRadians(number.applyAsDouble(Rule.MAX_BEND)));
    repeat = number.applyAsDouble(Rule.REPEAT);
    merge = Boolean.parseBoolean(rules.get(Rule.MERGE));
    outside = Boolean.parseBoolean(rules.get(Rule.OUTSIDE));
    maxLines = (int) number.applyAsDouble(Rule.WRAP);
    minSize = number.applyAsDouble(Rule.MIN_SIZE);
    callout = number.applyAsDouble(Rule.CALLOUT);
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

  public double minDistance(boolean isLine) {
    return Double.isNaN(minDistance) ? (isLine ? LINE_MIN_DISTANCE : 0) : minDistance;
  }

  /** The distance from a point to its label, which is never less than its dot needs. */
  public double pointGap() {
    return symbols == Symbols.NONE ? gap : Math.max(gap, symbolSize / 2 + 0.5);
  }
}

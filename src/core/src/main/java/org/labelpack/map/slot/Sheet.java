package org.labelpack.map.slot;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Area;
import org.labelpack.candidate.Fallback;
import org.labelpack.candidate.Variant;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.LayerSettings;
import org.labelpack.map.feature.Layers;
import org.labelpack.map.feature.Subject;
import org.labelpack.map.feature.Typesetter;
import org.labelpack.map.feature.Warnings;
import org.labelpack.solve.problem.Box;
import org.labelpack.text.TextStyle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * All that the sites of one level depend on besides the subjects.
 *
 * @param frame what labels stay inside, in pixels
 * @param worldPixels the width at which the map repeats, or infinity
 * @param middle the x that such a map is centred on
 * @param history what the previous result holds for the level
 */
public record Sheet(
    List<LayerSettings> layers,
    Typesetter typesetter,
    Warnings warnings,
    @Nullable Envelope frame,
    double worldPixels,
    double middle,
    History history)
    implements Serializable {
  /** A name that wraps unasked has no line shorter than this many ems. */
  private static final double MIN_LINE = 1.75;

  /** The name of a point or an area wraps unasked if it is longer than this many ems. */
  private static final double MAX_LINE = 20;

  private static final int MAX_LINES = 3;

  /** A label keeps so many pixels from the seam of a map that repeats. */
  private static final double SEAM_GAP = 2;

  public Sheet(Layers layers, Scale scale, @Nullable Envelope frame) {
    this(
        layers.settings(),
        layers.typesetter(),
        layers.warnings(),
        frame,
        scale.worldPixels(),
        scale.middle() / scale.resolution(),
        new History());
  }

  public boolean wantsLabel(Subject subject) {
    return subject.flaw() == null && layer(subject).isLabelled;
  }

  /** Whether a site at this point can have a label. */
  public boolean isInFrame(Coordinate anchor) {
    return frame == null || frame.contains(anchor);
  }

  /** Whether the subject is merged with its namesakes, and labelled stretch by stretch. */
  public boolean isLine(Subject subject) {
    return subject.geometry().getDimension() == 1 && subject.pin() == null;
  }

  /** Whether the subject's label sits on it, or stands by its outline. */
  boolean isArea(Subject subject) {
    return subject.geometry().getDimension() == 2 && subject.pin() == null && !isLikePoint(subject);
  }

  /** Whether the subject's label stands by one point of it, whatever its shape. */
  boolean isLikePoint(Subject subject) {
    return layer(subject).asPoints || !subject.details().icon().isEmpty();
  }

  /** Whether labels of any kind keep off the subject. */
  public boolean isObstacle(Subject subject) {
    return layer(subject).obstacleCost > 0 || hasFixedDots(subject);
  }

  /** Whether the labels of other lines, or of other areas, could be taken for the subject's. */
  public boolean isNeighbour(Subject subject) {
    int dimension = subject.geometry().getDimension();
    return dimension == 1 || (dimension == 2 && layer(subject).isLabelled);
  }

  /** A box around the subject as it is drawn. */
  public Envelope extent(Subject subject) {
    Envelope extent = subject.geometry().getEnvelopeInternal();
    extent.expandBy(isObstacle(subject) ? thickness(subject) : 0);
    return extent;
  }

  /** Whether the subject has a dot, which labels keep clear of at least while it has a label. */
  boolean hasDots(Subject subject) {
    return subject.geometry().getDimension() == 0
        && layer(subject).symbols != LayerSettings.Symbols.NONE;
  }

  /** Whether they do so whatever gets a label, as the dots are drawn anyway or lie far from it. */
  boolean hasFixedDots(Subject subject) {
    LayerSettings layer = layer(subject);
    if (!hasDots(subject) || layer.symbols != LayerSettings.Symbols.LABELLED) {
      return hasDots(subject);
    } else if (!layer.isLabelled) {
      return layer.isClear && layer.obstacleCost == 0;
    }
    return subject.flaw() == null
        && (subject.pin() != null || (layer.isClear && subject.geometry().getNumPoints() > 1));
  }

  /** How far off a label across the seam shows again, if both edges are in view. Else 0. */
  double shiftAcrossSeam(Box extent) {
    if (Double.isInfinite(worldPixels)
        || (frame != null && frame.getWidth() < worldPixels - 2 * SEAM_GAP)) {
      return 0;
    }
    double left = Math.rint((extent.minX() - SEAM_GAP - middle) / worldPixels);
    double right = Math.rint((extent.maxX() + SEAM_GAP - middle) / worldPixels);
    return left == right ? 0 : -Math.signum(left + right) * worldPixels;
  }

  Optional<Area> area(Subject subject) {
    return Area.of(subject.geometry(), frame, worldPixels);
  }

  /** The width of the subject's dots or lines. */
  double thickness(Subject subject) {
    return subject.geometry().getDimension() == 0
        ? subject.details().symbolSize()
        : subject.look().strokeWidth();
  }

  LayerSettings layer(Subject subject) {
    return layers.get(subject.layer());
  }

  List<Variant> variants(Subject subject) {
    LayerSettings layer = layer(subject);
    TextStyle style = typesetter.style(subject, layer);
    IntFunction<List<Variant>> onto =
        lines -> Variant.of(subject.text(), subject.shortText(), style, layer.minSize, lines);
    boolean isNarrowed =
        layer.isClear && subject.pin() == null && (!isLine(subject) || isLikePoint(subject));
    if (layer.maxLines > 0) {
      return isNarrowed ? narrow(onto.apply(layer.maxLines)) : onto.apply(layer.maxLines);
    } else if (isArea(subject)) {
      return narrow(onto.apply(MAX_LINES).stream().filter(one -> !hasStump(one)).toList());
    }
    List<Variant> plain = onto.apply(1);
    double lines = Math.ceil(ems(plain.get(0)) / MAX_LINE);
    return lines > 1 && isNarrowed ? narrow(onto.apply((int) Math.min(MAX_LINES, lines))) : plain;
  }

  /** Leaves out the variants that are too long, unless they cannot take more lines. */
  private static List<Variant> narrow(List<Variant> variants) {
    int most = variants.stream().mapToInt(one -> one.block().lines().size()).max().orElseThrow();
    return variants.stream()
        .filter(one -> ems(one) <= MAX_LINE || one.block().lines().size() == most)
        .toList();
  }

  private static double ems(Variant variant) {
    TextStyle style = variant.block().style();
    return (variant.block().width() - 2 * style.margin()) / style.size();
  }

  private static boolean hasStump(Variant variant) {
    TextStyle style = variant.block().style();
    return variant.fallbacks().contains(Fallback.WRAPPED)
        && variant.block().lines().stream()
            .anyMatch(line -> style.measure(line.text()).advance() < MIN_LINE * style.size());
  }
}

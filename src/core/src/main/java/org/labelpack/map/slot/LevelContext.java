package org.labelpack.map.slot;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.AreaShape;
import org.labelpack.candidate.Fallback;
import org.labelpack.candidate.TextVariant;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.Typesetter;
import org.labelpack.map.feature.Warnings;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.solve.problem.Box;
import org.labelpack.text.TextStyle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * All that the slots of one level depend on besides the features.
 *
 * @param frame what labels stay inside, in pixels
 * @param worldPixels the width at which the map repeats, or infinity
 * @param middle the x that such a map is centred on
 * @param history what the previous result holds for the level
 */
public record LevelContext(
    List<LabelStyle> layers,
    Typesetter typesetter,
    Warnings warnings,
    @Nullable Envelope frame,
    double worldPixels,
    double middle,
    PreviousLabels history)
    implements Serializable {
  /** A name that wraps unasked has no line shorter than this many ems. */
  private static final double MIN_LINE = 1.75;

  /** The name of a point or an area wraps unasked if it is longer than this many ems. */
  private static final double MAX_LINE = 20;

  private static final int MAX_LINES = 3;

  /** A label keeps so many pixels from the border of a map that repeats. */
  private static final double BORDER_GAP = 2;

  public LevelContext(JobLayers layers, Scale scale, @Nullable Envelope frame) {
    this(
        layers.styles(),
        layers.typesetter(),
        layers.warnings(),
        frame,
        scale.worldPixels(),
        scale.middle() / scale.resolution(),
        new PreviousLabels());
  }

  public boolean wantsLabel(LabelFeature feature) {
    return feature.defect() == null && layer(feature).isLabelled();
  }

  /** Whether a slot at this point can have a label. */
  public boolean isInFrame(Coordinate anchor) {
    return frame == null || frame.contains(anchor);
  }

  /** Whether the feature is merged with its namesakes, and labelled stretch by stretch. */
  public boolean isLine(LabelFeature feature) {
    return feature.geometry().getDimension() == 1 && feature.pin() == null;
  }

  /** Whether the feature's label sits on it, or stands by its outline. */
  boolean isArea(LabelFeature feature) {
    return feature.geometry().getDimension() == 2 && feature.pin() == null && !isLikePoint(feature);
  }

  /** Whether the feature's label stands by one point of it, whatever its shape. */
  boolean isLikePoint(LabelFeature feature) {
    return layer(feature).placement().asPoints() || !feature.symbology().icon().isEmpty();
  }

  /** Whether labels of any kind keep off the feature. */
  public boolean isObstacle(LabelFeature feature) {
    return layer(feature).obstacleCost() > 0 || hasFixedDots(feature);
  }

  /** Whether the labels of other lines, or of other areas, could be taken for the feature's. */
  public boolean isNeighbour(LabelFeature feature) {
    int dimension = feature.geometry().getDimension();
    return dimension == 1 || (dimension == 2 && layer(feature).isLabelled());
  }

  /** A box around the feature as it is drawn. */
  public Envelope extent(LabelFeature feature) {
    Envelope extent = feature.geometry().getEnvelopeInternal();
    extent.expandBy(isObstacle(feature) ? thickness(feature) : 0);
    return extent;
  }

  /** Whether the feature has a dot, which labels keep clear of at least while it has a label. */
  boolean hasDots(LabelFeature feature) {
    return feature.geometry().getDimension() == 0
        && layer(feature).symbol().avoided() != LabelStyle.AvoidedDots.NONE;
  }

  /** Whether they do so whatever gets a label, as the dots are drawn anyway or lie far from it. */
  boolean hasFixedDots(LabelFeature feature) {
    LabelStyle layer = layer(feature);
    if (!hasDots(feature) || layer.symbol().avoided() != LabelStyle.AvoidedDots.LABELLED) {
      return hasDots(feature);
    } else if (!layer.isLabelled()) {
      return layer.placement().isClear() && layer.obstacleCost() == 0;
    }
    return feature.defect() == null
        && (feature.pin() != null
            || (layer.placement().isClear() && feature.geometry().getNumPoints() > 1));
  }

  /** How far off a label across the border shows again, if both edges are in view. Else 0. */
  double shiftAcrossBorder(Box extent) {
    if (Double.isInfinite(worldPixels)
        || (frame != null && frame.getWidth() < worldPixels - 2 * BORDER_GAP)) {
      return 0;
    }
    double left = Math.rint((extent.minX() - BORDER_GAP - middle) / worldPixels);
    double right = Math.rint((extent.maxX() + BORDER_GAP - middle) / worldPixels);
    return left == right ? 0 : -Math.signum(left + right) * worldPixels;
  }

  Optional<AreaShape> area(LabelFeature feature) {
    return AreaShape.of(feature.geometry(), frame, worldPixels);
  }

  /** The width of the feature's dots or lines. */
  double thickness(LabelFeature feature) {
    return feature.geometry().getDimension() == 0
        ? feature.symbology().symbolSize()
        : feature.appearance().strokeWidth();
  }

  LabelStyle layer(LabelFeature feature) {
    return layers.get(feature.layer());
  }

  List<TextVariant> variants(LabelFeature feature) {
    LabelStyle layer = layer(feature);
    TextStyle style = typesetter.style(feature, layer);
    IntFunction<List<TextVariant>> onto =
        lines ->
            TextVariant.of(
                feature.content(), feature.shortText(), style, layer.font().minSize(), lines);
    boolean isNarrowed =
        layer.placement().isClear()
            && feature.pin() == null
            && (!isLine(feature) || isLikePoint(feature));
    if (layer.text().maxLines() > 0) {
      return isNarrowed
          ? narrow(onto.apply(layer.text().maxLines()))
          : onto.apply(layer.text().maxLines());
    } else if (isArea(feature)) {
      return narrow(onto.apply(MAX_LINES).stream().filter(one -> !hasStump(one)).toList());
    }
    List<TextVariant> plain = onto.apply(1);
    double lines = Math.ceil(ems(plain.get(0)) / MAX_LINE);
    return lines > 1 && isNarrowed ? narrow(onto.apply((int) Math.min(MAX_LINES, lines))) : plain;
  }

  /** Leaves out the variants that are too long, unless they cannot take more lines. */
  private static List<TextVariant> narrow(List<TextVariant> variants) {
    int most = variants.stream().mapToInt(one -> one.block().lines().size()).max().orElseThrow();
    return variants.stream()
        .filter(one -> ems(one) <= MAX_LINE || one.block().lines().size() == most)
        .toList();
  }

  private static double ems(TextVariant variant) {
    TextStyle style = variant.block().style();
    return (variant.block().width() - 2 * style.margin()) / style.size();
  }

  private static boolean hasStump(TextVariant variant) {
    TextStyle style = variant.block().style();
    return variant.fallbacks().contains(Fallback.WRAPPED)
        && variant.block().lines().stream()
            .anyMatch(line -> style.measure(line.text()).advance() < MIN_LINE * style.size());
  }
}

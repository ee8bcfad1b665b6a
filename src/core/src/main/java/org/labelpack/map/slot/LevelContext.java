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
 * @param previous what the previous result holds for the level
 */
public record LevelContext(
    List<LabelStyle> styles,
    Typesetter typesetter,
    Warnings warnings,
    @Nullable Envelope frame,
    double worldPixels,
    double middle,
    PreviousLabels previous)
    implements Serializable {
  /** A name that wraps by default has no line shorter than this. */
  private static final double MIN_LINE_EMS = 1.75;

  /** The name of a point or an area wraps by default if it is longer than this. */
  private static final double MAX_LINE_EMS = 20;

  private static final int MAX_LINES = 3;

  /** A label keeps this many pixels from the antimeridian of a map that repeats. */
  private static final double ANTIMERIDIAN_GAP = 2;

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

  void warn(String warning) {
    warnings.add(warning);
  }

  public boolean wantsLabel(LabelFeature feature) {
    return feature.defect() == null && style(feature).isLabelled();
  }

  /** Whether a slot at this point can have a label. */
  public boolean isInFrame(Coordinate anchor) {
    return frame == null || frame.contains(anchor);
  }

  /** Whether the feature is merged with the lines of its name, and labelled section by section. */
  public boolean isLine(LabelFeature feature) {
    return feature.geometry().getDimension() == 1 && feature.pin() == null;
  }

  /** Whether the feature's label sits on it, or stands by its outline. */
  boolean isArea(LabelFeature feature) {
    return feature.geometry().getDimension() == 2 && feature.pin() == null && !isLikePoint(feature);
  }

  /** Whether the feature's label stands by one point of it, whatever its shape. */
  boolean isLikePoint(LabelFeature feature) {
    return style(feature).placement().asPoints() || !feature.symbology().icon().isEmpty();
  }

  /** Whether labels of any kind keep off the feature. */
  public boolean isObstacle(LabelFeature feature) {
    return style(feature).obstacleCost() > 0 || hasFixedDots(feature);
  }

  /** Whether the labels of other lines, or of other areas, could be taken for the feature's. */
  public boolean isNeighbour(LabelFeature feature) {
    int dimension = feature.geometry().getDimension();
    return dimension == 1 || (dimension == 2 && style(feature).isLabelled());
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
        && style(feature).symbol().avoided() != LabelStyle.AvoidedDots.NONE;
  }

  /**
   * Whether labels keep clear of the feature's dots even if it has no label. That is so if the dots
   * are drawn in any case, or may lie far from its label.
   */
  boolean hasFixedDots(LabelFeature feature) {
    LabelStyle labelStyle = style(feature);
    if (!hasDots(feature) || labelStyle.symbol().avoided() != LabelStyle.AvoidedDots.LABELLED) {
      return hasDots(feature);
    } else if (!labelStyle.isLabelled()) {
      return labelStyle.placement().isClear() && labelStyle.obstacleCost() == 0;
    }
    return feature.defect() == null
        && (feature.pin() != null
            || (labelStyle.placement().isClear() && feature.geometry().getNumPoints() > 1));
  }

  /**
   * How far to the side a label that crosses the antimeridian shows again. It is 0 if the label
   * does not cross, or if only one edge of the world is in view.
   */
  double shiftAcrossAntimeridian(Box extent) {
    if (Double.isInfinite(worldPixels)
        || (frame != null && frame.getWidth() < worldPixels - 2 * ANTIMERIDIAN_GAP)) {
      return 0;
    }
    double left = Math.rint((extent.minX() - ANTIMERIDIAN_GAP - middle) / worldPixels);
    double right = Math.rint((extent.maxX() + ANTIMERIDIAN_GAP - middle) / worldPixels);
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

  LabelStyle style(LabelFeature feature) {
    return styles.get(feature.labelClass());
  }

  List<TextVariant> textVariants(LabelFeature feature) {
    LabelStyle labelStyle = style(feature);
    TextStyle style = typesetter.style(feature, labelStyle);
    IntFunction<List<TextVariant>> onto =
        lines ->
            TextVariant.of(
                feature.content(), feature.shortText(), style, labelStyle.font().minSize(), lines);
    boolean isNarrowed =
        labelStyle.placement().isClear()
            && feature.pin() == null
            && (!isLine(feature) || isLikePoint(feature));
    if (labelStyle.text().maxLines() > 0) {
      List<TextVariant> wrapped = onto.apply(labelStyle.text().maxLines());
      return isNarrowed ? withoutLongLines(wrapped) : wrapped;
    } else if (isArea(feature)) {
      return withoutLongLines(
          onto.apply(MAX_LINES).stream().filter(one -> !hasShortLine(one)).toList());
    }
    List<TextVariant> plain = onto.apply(1);
    double lines = Math.ceil(ems(plain.get(0)) / MAX_LINE_EMS);
    return lines > 1 && isNarrowed
        ? withoutLongLines(onto.apply((int) Math.min(MAX_LINES, lines)))
        : plain;
  }

  /** Leaves out the variants that are too long, unless they cannot take more lines. */
  private static List<TextVariant> withoutLongLines(List<TextVariant> variants) {
    int most = variants.stream().mapToInt(one -> one.block().lines().size()).max().orElseThrow();
    return variants.stream()
        .filter(one -> ems(one) <= MAX_LINE_EMS || one.block().lines().size() == most)
        .toList();
  }

  private static double ems(TextVariant variant) {
    TextStyle style = variant.block().style();
    return (variant.block().width() - 2 * style.margin()) / style.size();
  }

  private static boolean hasShortLine(TextVariant variant) {
    TextStyle style = variant.block().style();
    return variant.fallbacks().contains(Fallback.WRAPPED)
        && variant.block().lines().stream()
            .anyMatch(line -> style.measure(line.text()).advance() < MIN_LINE_EMS * style.size());
  }
}

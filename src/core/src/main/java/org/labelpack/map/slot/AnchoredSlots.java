package org.labelpack.map.slot;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.labelpack.candidate.AreaCandidates;
import org.labelpack.candidate.AreaShape;
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.Fallback;
import org.labelpack.candidate.LineCandidates;
import org.labelpack.candidate.MeasuredLine;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.candidate.StraightCandidate;
import org.labelpack.candidate.TextVariant;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.shape.Shapes;
import org.labelpack.text.TextBlock;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Makes the slot of a point, an area or a pinned feature, or one slot for each of its parts. */
public final class AnchoredSlots {
  /** The pixels from the edge of a dot to a text that slides round it, and at least to its halo. */
  private static final double DOT_TO_TEXT = 1.2;

  private static final double DOT_TO_HALO = 0.2;
  private static final double WITHOUT_ICON_VALUE = 0.6;
  private static final double WITHOUT_TEXT_VALUE = 0.4;

  private final LevelContext context;

  /** What one label is for: a feature, or a part of it, and the point of its slot. */
  private record AnchoredPart(LabelFeature feature, Optional<AreaShape> area, Coordinate anchor) {}

  public AnchoredSlots(LevelContext context) {
    this.context = context;
  }

  /** The anchor of each of the feature's slots. */
  public List<Coordinate> anchors(LabelFeature feature) {
    return parts(feature, context::area).stream().map(AnchoredPart::anchor).toList();
  }

  /** Those of the feature's slots that are in the region. */
  List<SlotCandidates> slots(LabelFeature feature, BlockRegion region, Surroundings surroundings) {
    List<AnchoredPart> parts = parts(feature, part -> surroundings.area(part).area());
    List<SlotCandidates> slots = new ArrayList<>(parts.size());
    for (int i = 0; i < parts.size(); i++) {
      AnchoredPart part = parts.get(i);
      if (region.contains(part.anchor)) {
        List<Candidate> candidates = candidates(part, context.textVariants(feature), surroundings);
        SlotCandidates slot =
            SlotCandidates.of(part.feature, part.anchor, candidates)
                .withPrevious(context, (owner, home) -> part.equals(nearest(parts, home)));
        slots.add(i == 0 ? slot : slot.repeated());
      }
    }
    return slots;
  }

  private static AnchoredPart nearest(List<AnchoredPart> parts, Coordinate point) {
    return Collections.min(parts, Comparator.comparingDouble(part -> part.anchor.distance(point)));
  }

  /** The distance from a point to its label is never less than its dot or its square icon needs. */
  static PointCandidates pointCandidates(LabelStyle style, LabelFeature.Symbology symbology) {
    LabelStyle.PointRules rules = style.points();
    double radius = symbology.symbolSize() / 2;
    boolean isDot = symbology.icon().isEmpty();
    if (Double.isNaN(rules.gap())) {
      double gap = radius + Math.max(DOT_TO_HALO, DOT_TO_TEXT - style.halo().margin());
      return new PointCandidates(rules.positions(), gap, isDot);
    }
    boolean isIgnored = isDot && style.symbol().avoided() == LabelStyle.AvoidedDots.NONE;
    return new PointCandidates(
        rules.positions(), Math.max(rules.gap(), isIgnored ? 0 : radius + 0.5), false);
  }

  /** The positions round a point, and those of an icon or a text that stands alone. */
  static List<Candidate> around(
      LabelStyle style, LabelFeature feature, Coordinate point, List<TextVariant> variants) {
    List<Candidate> candidates = new ArrayList<>();
    LabelFeature.Symbology symbology = feature.symbology();
    TextVariant text = variants.get(0);
    boolean hasText = !feature.text().isEmpty();
    Consumer<TextVariant> addCentred =
        variant -> candidates.add(StraightCandidate.at(variant, point.x, point.y, 0));
    boolean isShieldOnShape =
        !symbology.shield().isEmpty()
            && symbology.icon().isEmpty()
            && feature.geometry().getDimension() > 0;
    if (hasText && isShieldOnShape && style.points().slides()) {
      addCentred.accept(text);
    } else if (hasText) {
      candidates.addAll(pointCandidates(style, symbology).around(point, variants));
    }
    if (feature.placesIcon(style) && style.symbol().isIconOptional() && hasText) {
      addCentred.accept(text.with(Fallback.WITHOUT_ICON, WITHOUT_ICON_VALUE));
    }
    if (feature.placesIcon(style) && style.symbol().isTextOptional()) {
      TextBlock room = TextBlock.blank(text.block().style(), symbology.symbolSize());
      TextVariant blank = new TextVariant(room, 1, Set.of());
      addCentred.accept(hasText ? blank.with(Fallback.WITHOUT_TEXT, WITHOUT_TEXT_VALUE) : blank);
    }
    return candidates;
  }

  private List<Candidate> candidates(
      AnchoredPart part, List<TextVariant> variants, Surroundings surroundings) {
    LabelFeature feature = part.feature;
    LabelStyle style = context.style(feature);
    if (feature.pin() != null) {
      return List.of(pinned(feature, part.anchor, variants.get(0)));
    }
    boolean isPoint = feature.geometry().getDimension() == 0;
    List<Candidate> candidates = new ArrayList<>();
    if (part.area.isPresent() && !context.isLikePoint(feature)) {
      candidates.addAll(
          AreaCandidates.of(
              style.areas(), surroundings.area(feature), variants, surroundings.neighbours(style)));
    } else if (isPoint || context.isLikePoint(feature) || style.areas().mayLeave()) {
      candidates.addAll(around(style, feature, part.anchor, variants));
    }
    if (style.placement().callout() > 0 && !feature.text().isEmpty()) {
      boolean isSolid = context.hasDots(feature) || feature.placesIcon(style);
      double radius = isPoint || isSolid ? feature.symbology().symbolSize() / 2 : 0;
      candidates.addAll(
          PointCandidates.callouts(
              part.anchor, variants.get(0), radius, isSolid, style.placement().callout()));
    }
    return candidates;
  }

  private Candidate pinned(LabelFeature feature, Coordinate pin, TextVariant variant) {
    double angle = feature.symbology().pinAngle();
    if (!feature.symbology().shield().isEmpty()) {
      return StraightCandidate.at(variant, pin.x, pin.y, 0);
    } else if (Double.isFinite(angle)
        || feature.geometry().getDimension() != 1
        || context.isLikePoint(feature)) {
      double turn = Double.isFinite(angle) ? 0 - Math.toRadians(Math.IEEEremainder(angle, 360)) : 0;
      return StraightCandidate.at(variant, pin.x, pin.y, turn);
    }
    Point point = Shapes.FACTORY.createPoint(pin);
    List<LineString> lines = Shapes.parts(feature.geometry(), LineString.class);
    LineString line = Collections.min(lines, Comparator.comparingDouble(point::distance));
    LineCandidates along = context.style(feature).lines().candidates();
    return along.pinned(new MeasuredLine(line.getCoordinates()), pin, variant);
  }

  /**
   * The parts that want a label, the most important first. The anchor of each is its pin, the
   * middle of its area, or its central point.
   */
  private List<AnchoredPart> parts(
      LabelFeature feature, Function<LabelFeature, Optional<AreaShape>> areas) {
    Geometry geometry = feature.geometry();
    Coordinate pin = feature.pin();
    if (pin != null && hasFreeParts(context, feature)) {
      // The pin takes the place of the nearest part's anchor.
      List<AnchoredPart> parts = new ArrayList<>(parts(feature.unpinned(), areas));
      Point point = Shapes.FACTORY.createPoint(pin);
      ToDoubleFunction<AnchoredPart> distance =
          geometry.getDimension() == 0
              ? part -> part.anchor.distance(pin)
              : part -> part.feature.geometry().distance(point);
      parts.stream().min(Comparator.comparingDouble(distance)).ifPresent(parts::remove);
      parts.add(0, new AnchoredPart(feature, Optional.empty(), pin));
      return parts;
    } else if (pin != null || geometry instanceof Point) {
      Coordinate anchor = requireNonNullElse(pin, geometry.getCoordinate());
      return List.of(new AnchoredPart(feature, Optional.empty(), anchor));
    } else if (!context.style(feature).placement().labelsAllParts()) {
      boolean isPolygonal = geometry.getDimension() == 2;
      return List.of(anchored(feature, isPolygonal ? areas.apply(feature) : Optional.empty()));
    } else if (geometry.getDimension() == 0) {
      return Arrays.stream(geometry.getCoordinates())
          .distinct()
          .map(point -> new AnchoredPart(feature, Optional.empty(), point))
          .toList();
    }
    return Shapes.parts(geometry, Polygon.class).stream()
        .sorted(Comparator.comparingDouble(part -> -part.getArea()))
        .map(part -> feature.with(part))
        .map(part -> anchored(part, areas.apply(part)))
        .toList();
  }

  /** Whether a pinned feature has further points or areas that want labels of their own. */
  static boolean hasFreeParts(LevelContext context, LabelFeature feature) {
    return feature.pin() != null
        && context.style(feature).placement().labelsAllParts()
        && feature.geometry().getDimension() != 1
        && feature.geometry().getNumGeometries() > 1;
  }

  private AnchoredPart anchored(LabelFeature feature, Optional<AreaShape> area) {
    Coordinate anchor =
        area.map(context.isArea(feature) ? AreaShape::middle : AreaShape::centre)
            .or(() -> feature.point().map(Point::getCoordinate))
            .orElseGet(feature.geometry()::getCoordinate);
    return new AnchoredPart(feature, area, anchor);
  }
}

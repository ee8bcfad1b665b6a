package org.labelpack.map.feature;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.spec.Rule;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * A feature at one scale, with its rules evaluated and its geometry in pixels.
 *
 * @param number its place among the job's features, which never affects a label
 * @param pin where its label's middle must be
 * @param defect why it can have no label
 */
public record LabelFeature(
    int number,
    int layer,
    String id,
    Geometry geometry,
    String text,
    String shortText,
    double weight,
    double priority,
    Appearance appearance,
    @Nullable Coordinate pin,
    List<@Nullable Object> keptValues,
    @Nullable UnplacedReason defect)
    implements Serializable {

  /** An order that does not depend on the order of the rows. Ids only break full ties. */
  public static final Comparator<LabelFeature> CANONICAL =
      Comparator.comparingInt(LabelFeature::layer)
          .thenComparing(LabelFeature::geometry, (one, other) -> one.compareTo(other))
          .thenComparing(LabelFeature::text)
          .thenComparingDouble(LabelFeature::weight)
          .thenComparingDouble(LabelFeature::priority)
          .thenComparing(LabelFeature::shortText)
          .thenComparing(feature -> feature.appearance + " " + feature.pin)
          .thenComparing(LabelFeature::id);

  /** The font, the size and the colours. Fill, stroke and its width draw the feature itself. */
  public record Appearance(
      String font,
      double size,
      String color,
      String fill,
      String stroke,
      double strokeWidth,
      Symbology symbology)
      implements Serializable {}

  /**
   * What most maps leave as it is.
   *
   * @param icon the name of a file, or empty
   * @param shield box, the name of a file, or empty
   * @param pinAngle degrees clockwise, or NaN
   */
  public record Symbology(
      double symbolSize,
      String icon,
      String shield,
      String shieldFill,
      String shieldStroke,
      String haloColor,
      double pinAngle)
      implements Serializable {
    public static final Symbology USUAL =
        new Symbology(
            4,
            "",
            "",
            Rule.SHIELD_FILL.defaultValue(),
            Rule.SHIELD_STROKE.defaultValue(),
            Rule.HALO_COLOR.defaultValue(),
            Double.NaN);
  }

  /** The same feature with a part of its geometry, or with another text. */
  public LabelFeature with(Geometry part, String other) {
    return new LabelFeature(
        number,
        layer,
        id,
        part,
        other,
        shortText,
        weight,
        priority,
        appearance,
        pin,
        keptValues,
        defect);
  }

  /** The same feature in another look. */
  public LabelFeature with(Appearance other) {
    return new LabelFeature(
        number,
        layer,
        id,
        geometry,
        text,
        shortText,
        weight,
        priority,
        other,
        pin,
        keptValues,
        defect);
  }

  public Symbology symbology() {
    return appearance.symbology;
  }

  /** Whether it is more important than a feature of this priority and weight. */
  public boolean outranks(double otherPriority, double otherWeight) {
    return priority > otherPriority || (priority == otherPriority && weight > otherWeight);
  }

  /** A point on the feature, if it has a geometry. */
  public Optional<Point> point() {
    return Optional.of(geometry.getInteriorPoint()).filter(point -> !point.isEmpty());
  }
}

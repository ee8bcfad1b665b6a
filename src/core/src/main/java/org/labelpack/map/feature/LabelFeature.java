package org.labelpack.map.feature;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.spec.Rule;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.map.style.LabelStyle.AvoidedDots;
import org.labelpack.text.StyledText;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * A feature at one scale, with its style evaluated and its geometry in pixels.
 *
 * @param number its place among the job's features, which never affects a label
 * @param labelClass the number of its label class in {@link JobLayers}
 * @param pin where its label's middle must be
 * @param keptValues the values of the columns that the output carries over
 * @param defect why it can have no label, whatever the other features do
 */
public record LabelFeature(
    int number,
    int labelClass,
    String id,
    Geometry geometry,
    StyledText content,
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
      Comparator.comparingInt(LabelFeature::labelClass)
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
   * The symbol, the shield, the halo's colour and a pin's angle, which most maps leave at their
   * defaults.
   *
   * @param icon the name of a file, or empty
   * @param shield {@code box}, the name of a file, or empty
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
    public static final Symbology DEFAULT =
        new Symbology(
            4,
            "",
            "",
            Rule.SHIELD_FILL.defaultValue(),
            Rule.SHIELD_STROKE.defaultValue(),
            Rule.HALO_COLOR.defaultValue(),
            Double.NaN);
  }

  /** The text without its styles. */
  public String text() {
    return content.plain();
  }

  /** The same feature with a part of its geometry. */
  public LabelFeature with(Geometry part) {
    return with(part, content, appearance, pin);
  }

  public LabelFeature with(StyledText other) {
    return with(geometry, other, appearance, pin);
  }

  public LabelFeature with(Appearance other) {
    return with(geometry, content, other, pin);
  }

  private LabelFeature with(
      Geometry shape, StyledText text, Appearance look, @Nullable Coordinate at) {
    return new LabelFeature(
        number,
        labelClass,
        id,
        shape,
        text,
        shortText,
        weight,
        priority,
        look,
        at,
        keptValues,
        defect);
  }

  public LabelFeature unpinned() {
    return with(geometry, content, appearance, null);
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

  /** Whether its icon comes and goes with its label. Otherwise an icon is drawn in any case. */
  public boolean placesIcon(LabelStyle style) {
    AvoidedDots avoided = style.symbol().avoided();
    return !symbology().icon().isEmpty()
        && pin == null
        && (geometry.getDimension() > 0
            || (geometry.getNumPoints() == 1
                && (avoided == AvoidedDots.LABELLED || avoided == AvoidedDots.NONE)));
  }

  /**
   * Whether its dots, or icons that do not depend on its label, are drawn.
   *
   * @param reason why it has no label, or null if it has one or wants none
   */
  public boolean showsDots(LabelStyle style, @Nullable UnplacedReason reason) {
    AvoidedDots avoided = style.symbol().avoided();
    return geometry.getDimension() == 0
        && !placesIcon(style)
        && (avoided != AvoidedDots.NONE || hasStyledDots(style))
        && (reason == null
            || avoided == AvoidedDots.ALL
            || (avoided == AvoidedDots.RANKED && reason != UnplacedReason.DOT_HIDDEN));
  }

  /** Whether its dots have an icon or a given size. Plain dots are left to the user's own style. */
  public boolean hasStyledDots(LabelStyle style) {
    return style.symbol().size().isSet() || !symbology().icon().isEmpty();
  }
}

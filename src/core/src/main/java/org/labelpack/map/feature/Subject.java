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
 * @param flaw why it can have no label
 */
public record Subject(
    int number,
    int layer,
    String id,
    Geometry geometry,
    String text,
    String shortText,
    double weight,
    double priority,
    Look look,
    @Nullable Coordinate pin,
    List<@Nullable Object> kept,
    @Nullable Reason flaw)
    implements Serializable {

  /** An order that does not depend on the order of the rows. Ids only break full ties. */
  public static final Comparator<Subject> CANONICAL =
      Comparator.comparingInt(Subject::layer)
          .thenComparing(Subject::geometry, (one, other) -> one.compareTo(other))
          .thenComparing(Subject::text)
          .thenComparingDouble(Subject::weight)
          .thenComparingDouble(Subject::priority)
          .thenComparing(Subject::shortText)
          .thenComparing(subject -> subject.look + " " + subject.pin)
          .thenComparing(Subject::id);

  /** The font, the size and the colours. Fill, stroke and its width draw the feature itself. */
  public record Look(
      String font,
      double size,
      String color,
      String fill,
      String stroke,
      double strokeWidth,
      Details details)
      implements Serializable {}

  /**
   * What most maps leave as it is.
   *
   * @param icon the name of a file, or empty
   * @param shield box, the name of a file, or empty
   * @param pinAngle degrees clockwise, or NaN
   */
  public record Details(
      double symbolSize,
      String icon,
      String shield,
      String shieldFill,
      String shieldStroke,
      String haloColor,
      double pinAngle)
      implements Serializable {
    public static final Details USUAL =
        new Details(
            4,
            "",
            "",
            Rule.SHIELD_FILL.defaultValue(),
            Rule.SHIELD_STROKE.defaultValue(),
            Rule.HALO_COLOR.defaultValue(),
            Double.NaN);
  }

  /** The same feature with a part of its geometry, or with another text. */
  public Subject with(Geometry part, String other) {
    return new Subject(
        number, layer, id, part, other, shortText, weight, priority, look, pin, kept, flaw);
  }

  /** The same feature in another look. */
  public Subject with(Look other) {
    return new Subject(
        number, layer, id, geometry, text, shortText, weight, priority, other, pin, kept, flaw);
  }

  public Details details() {
    return look.details;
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

package org.labelpack.map.subject;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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

  /** The font, the size and the colours. The last three draw the feature itself. */
  public record Look(
      String font, double size, String color, String fill, String stroke, double strokeWidth)
      implements Serializable {}

  /** Whether it is more important than a feature of this priority and weight. */
  public boolean outranks(double otherPriority, double otherWeight) {
    return priority > otherPriority || (priority == otherPriority && weight > otherWeight);
  }

  /** A point on the feature, if it has a geometry. */
  public Optional<Point> point() {
    return Optional.of(geometry.getInteriorPoint()).filter(point -> !point.isEmpty());
  }
}

package org.labelpack.map.subject;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Turns a subject into the plain values that {@link Codec} writes, and back. */
public final class SubjectCodec {
  private SubjectCodec() {}

  /** Everything about the subject but its number, which never affects a label. */
  public static List<@Nullable Object> content(Subject subject) {
    Subject.Look look = subject.look();
    List<@Nullable Object> values =
        new ArrayList<>(
            Arrays.<@Nullable Object>asList(
                subject.layer(),
                subject.id(),
                subject.geometry(),
                subject.text(),
                subject.shortText(),
                subject.weight(),
                subject.priority(),
                look.font(),
                look.size(),
                look.color(),
                look.fill(),
                look.stroke(),
                look.strokeWidth(),
                subject.pin() == null ? null : Shapes.FACTORY.createPoint(subject.pin()),
                subject.flaw()));
    values.addAll(subject.kept());
    return values;
  }

  /** The content, and then the number. */
  public static List<@Nullable Object> encode(Subject subject) {
    List<@Nullable Object> values = content(subject);
    values.add(subject.number());
    return values;
  }

  public static Subject decode(List<@Nullable Object> values) {
    IntFunction<Object> at = index -> requireNonNull(values.get(index));
    Subject.Look look =
        new Subject.Look(
            (String) at.apply(7),
            (Double) at.apply(8),
            (String) at.apply(9),
            (String) at.apply(10),
            (String) at.apply(11),
            (Double) at.apply(12));
    return new Subject(
        ((Long) at.apply(values.size() - 1)).intValue(),
        ((Long) at.apply(0)).intValue(),
        (String) at.apply(1),
        (Geometry) at.apply(2),
        (String) at.apply(3),
        (String) at.apply(4),
        (Double) at.apply(5),
        (Double) at.apply(6),
        look,
        values.get(13) instanceof Point pin ? pin.getCoordinate() : null,
        new ArrayList<>(values.subList(15, values.size() - 1)),
        values.get(14) instanceof String flaw ? Reason.valueOf(flaw) : null);
  }
}

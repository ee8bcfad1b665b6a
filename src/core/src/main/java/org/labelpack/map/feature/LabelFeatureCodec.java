package org.labelpack.map.feature;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.labelpack.spill.Codec;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Turns a feature into the plain values that a spill file holds, and back. */
public final class LabelFeatureCodec {
  private LabelFeatureCodec() {}

  /** Everything about the feature but its number, which never affects a label. */
  public static List<@Nullable Object> valuesWithoutNumber(LabelFeature feature) {
    LabelFeature.Appearance look = feature.appearance();
    List<@Nullable Object> values =
        new ArrayList<>(
            Arrays.<@Nullable Object>asList(
                feature.layer(),
                feature.id(),
                feature.geometry(),
                feature.text(),
                feature.shortText(),
                feature.weight(),
                feature.priority(),
                look.font(),
                look.size(),
                look.color(),
                look.fill(),
                look.stroke(),
                look.strokeWidth(),
                feature.pin() == null ? null : Shapes.FACTORY.createPoint(feature.pin()),
                feature.defect(),
                encode(look.symbology())));
    values.addAll(feature.keptValues());
    return values;
  }

  /** The content, and then the number. */
  public static List<@Nullable Object> encode(LabelFeature feature) {
    List<@Nullable Object> values = valuesWithoutNumber(feature);
    values.add(feature.number());
    return values;
  }

  private static byte @Nullable [] encode(LabelFeature.Symbology details) {
    return details.equals(LabelFeature.Symbology.USUAL)
        ? null
        : Codec.encode(
            Arrays.<@Nullable Object>asList(
                details.symbolSize(),
                details.icon(),
                details.shield(),
                details.shieldFill(),
                details.shieldStroke(),
                details.haloColor(),
                details.pinAngle()));
  }

  private static LabelFeature.Symbology decode(byte[] bytes) {
    List<@Nullable Object> values = Codec.decode(ByteBuffer.wrap(bytes));
    IntFunction<String> text = index -> String.valueOf(values.get(index));
    return new LabelFeature.Symbology(
        (Double) requireNonNull(values.get(0)),
        text.apply(1),
        text.apply(2),
        text.apply(3),
        text.apply(4),
        text.apply(5),
        (Double) requireNonNull(values.get(6)));
  }

  public static LabelFeature decode(List<@Nullable Object> values) {
    IntFunction<Object> at = index -> requireNonNull(values.get(index));
    LabelFeature.Appearance look =
        new LabelFeature.Appearance(
            (String) at.apply(7),
            (Double) at.apply(8),
            (String) at.apply(9),
            (String) at.apply(10),
            (String) at.apply(11),
            (Double) at.apply(12),
            values.get(15) instanceof byte[] details
                ? decode(details)
                : LabelFeature.Symbology.USUAL);
    return new LabelFeature(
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
        new ArrayList<>(values.subList(16, values.size() - 1)),
        values.get(14) instanceof String flaw ? UnplacedReason.valueOf(flaw) : null);
  }
}

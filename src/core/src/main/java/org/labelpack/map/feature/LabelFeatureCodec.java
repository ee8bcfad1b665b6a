package org.labelpack.map.feature;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.feature.LabelFeature.Symbology;
import org.labelpack.spill.RecordCodec;

/** Turns a feature into the plain values that a spill file holds, and back. */
public final class LabelFeatureCodec {
  private static final RecordCodec<LabelFeature> CODEC =
      new RecordCodec<>(LabelFeature.class, Map.of(Symbology.class, Symbology.DEFAULT));

  private LabelFeatureCodec() {}

  public static List<@Nullable Object> encode(LabelFeature feature) {
    return CODEC.encode(feature);
  }

  public static LabelFeature decode(List<@Nullable Object> values) {
    return CODEC.decode(values);
  }

  /** All that can affect the feature's label. Its number, which comes first, cannot. */
  public static List<@Nullable Object> valuesWithoutNumber(LabelFeature feature) {
    List<@Nullable Object> values = encode(feature);
    return values.subList(1, values.size());
  }
}

package org.labelpack.render;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.labelpack.render.place.Collected;
import org.labelpack.render.place.MeasuredText;
import org.labelpack.render.place.SymbolizerOptions;
import org.labelpack.tile.Fingerprint;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;

/** A label that the {@link LabelCollector} found. Its text is measured only when that is needed. */
final class CollectedLabel implements Collected.WantedLabel {
  final GeoToolsMeasurer.EvaluatedSymbolizer evaluated;

  private final GeoToolsMeasurer measurer;
  private final Geometry geometry;
  private final String text;
  private final double priority;
  private final Fingerprint key;
  private @Nullable MeasuredText measure;

  CollectedLabel(
      GeoToolsMeasurer measurer,
      GeoToolsMeasurer.EvaluatedSymbolizer evaluated,
      Geometry geometry,
      String text,
      double priority) {
    this.measurer = measurer;
    this.evaluated = evaluated;
    this.geometry = geometry;
    this.text = text;
    this.priority = Double.isNaN(priority) ? 0 : Math.max(-1e100, Math.min(1e100, priority));
    key =
        key(
            geometry,
            hasher ->
                hasher
                    .putLong(evaluated.key().high())
                    .putLong(evaluated.key().low())
                    .putDouble(priority)
                    .putInt(text.length())
                    .putUnencodedChars(text));
  }

  /** The fingerprint of a geometry, and of what {@code more} adds to the hash. */
  static Fingerprint key(Geometry geometry, Consumer<Hasher> more) {
    Hasher hasher = Hashing.murmur3_128().newHasher();
    more.accept(hasher);
    geometry.apply(
        (GeometryComponentFilter)
            part -> hasher.putInt(part.getDimension()).putInt(part.getNumPoints()));
    geometry.apply((CoordinateFilter) point -> hasher.putDouble(point.x).putDouble(point.y));
    return Fingerprint.of(hasher.hash());
  }

  @Override
  public Geometry geometry() {
    return geometry;
  }

  @Override
  public Fingerprint key() {
    return key;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public double priority() {
    return priority;
  }

  @Override
  public SymbolizerOptions options() {
    return evaluated.options();
  }

  @Override
  public MeasuredText measure(double size) {
    if (size != options().em()) {
      return measurer.measure(evaluated, text, size);
    }
    measure = measure == null ? measurer.measure(evaluated, text, size) : measure;
    return measure;
  }
}

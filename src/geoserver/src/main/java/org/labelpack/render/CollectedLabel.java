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

/** A feature's label as the pass over a neighbourhood found it. It is measured only if need be. */
final class CollectedLabel implements Collected.WantedLabel {
  final GeoToolsMeasurer.EvaluatedSymbolizer type;

  private final GeoToolsMeasurer easel;
  private final Geometry geometry;
  private final String text;
  private final double priority;
  private final Fingerprint key;
  private @Nullable MeasuredText measure;

  CollectedLabel(
      GeoToolsMeasurer easel,
      GeoToolsMeasurer.EvaluatedSymbolizer type,
      Geometry geometry,
      String text,
      double priority) {
    this.easel = easel;
    this.type = type;
    this.geometry = geometry;
    this.text = text;
    this.priority = Double.isNaN(priority) ? 0 : Math.max(-1e100, Math.min(1e100, priority));
    key =
        key(
            geometry,
            hasher ->
                hasher
                    .putLong(type.key().high())
                    .putLong(type.key().low())
                    .putDouble(priority)
                    .putInt(text.length())
                    .putUnencodedChars(text));
  }

  /** Stands for a geometry and some more. */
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
  public SymbolizerOptions look() {
    return type.look();
  }

  @Override
  public MeasuredText measure(double size) {
    if (size != look().em()) {
      return easel.measure(type, text, size);
    }
    measure = measure == null ? easel.measure(type, text, size) : measure;
    return measure;
  }
}

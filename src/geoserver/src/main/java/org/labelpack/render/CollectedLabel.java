package org.labelpack.render;

import com.google.common.base.Suppliers;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.function.Supplier;
import org.labelpack.render.GeoToolsMeasurer.EvaluatedSymbolizer;
import org.labelpack.render.place.Collected;
import org.labelpack.render.place.MeasuredText;
import org.labelpack.render.place.SymbolizerOptions;
import org.labelpack.tile.Fingerprint;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;

/** A label that the {@link LabelCollector} found. Its text is measured only when that is needed. */
record CollectedLabel(
    Geometry geometry,
    String text,
    double priority,
    Fingerprint key,
    EvaluatedSymbolizer evaluated,
    GeoToolsMeasurer measurer,
    Supplier<MeasuredText> atFullSize)
    implements Collected.WantedLabel {
  static CollectedLabel of(
      GeoToolsMeasurer measurer,
      EvaluatedSymbolizer evaluated,
      Geometry geometry,
      String text,
      double priority) {
    Hasher hasher = Hashing.murmur3_128().newHasher();
    hasher.putLong(evaluated.key().high()).putLong(evaluated.key().low());
    hasher.putDouble(priority).putInt(text.length()).putUnencodedChars(text);
    Fingerprint key = key(hasher, geometry);
    double finite = Double.isNaN(priority) ? 0 : Math.max(-1e100, Math.min(1e100, priority));
    Supplier<MeasuredText> atFullSize =
        Suppliers.memoize(() -> measurer.measure(evaluated, text, evaluated.options().em()));
    return new CollectedLabel(geometry, text, finite, key, evaluated, measurer, atFullSize);
  }

  /** The fingerprint of what a hasher holds already, and of a geometry. */
  static Fingerprint key(Hasher hasher, Geometry geometry) {
    geometry.apply(
        (GeometryComponentFilter)
            part -> hasher.putInt(part.getDimension()).putInt(part.getNumPoints()));
    geometry.apply((CoordinateFilter) point -> hasher.putDouble(point.x).putDouble(point.y));
    return Fingerprint.of(hasher.hash());
  }

  @Override
  public SymbolizerOptions options() {
    return evaluated.options();
  }

  @Override
  public MeasuredText measure(double size) {
    return size == options().em() ? atFullSize.get() : measurer.measure(evaluated, text, size);
  }
}

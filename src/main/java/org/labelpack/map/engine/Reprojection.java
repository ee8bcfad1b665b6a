package org.labelpack.map.engine;

import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Shapes;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.CoordinateSequences;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Takes geometries from one CRS to another. Without both, it leaves them as they are. */
public final class Reprojection {
  private static final double MERCATOR_LIMIT_DEGREES = 85.0511287798;

  private static final int SAMPLE_STEPS = 16;

  private final @Nullable MathTransform first;

  /** From longitude and latitude on to Web Mercator, if that is the target. */
  private final @Nullable MathTransform toMercator;

  private final double worldWidth;

  public Reprojection(
      @Nullable CoordinateReferenceSystem from, @Nullable CoordinateReferenceSystem to) {
    if (from == null
        || to == null
        || from.equals(to)
        || (Crs.isWebMercator(from) && Crs.isWebMercator(to))) {
      first = null;
      toMercator = null;
      worldWidth = Double.POSITIVE_INFINITY;
    } else {
      toMercator = Crs.isWebMercator(to) ? mercator() : null;
      first = find(from, toMercator == null ? to : Crs.WGS84);
      worldWidth = Crs.worldWidth(to);
    }
  }

  /** The geometry in the target CRS. Empty if it lies where that is not defined. */
  public Geometry apply(Geometry geometry) {
    Geometry copy = geometry.copy();
    Transformer transformer = new Transformer(geometry.getDimension() == 0);
    copy.apply(transformer);
    return transformer.failed ? Shapes.FACTORY.createPoint() : copy;
  }

  /** The bounds of a rectangle's edges, as far as the target CRS is defined on them. */
  public Envelope apply(Envelope bounds) {
    Envelope result = new Envelope();
    sample(bounds, result);
    return result;
  }

  /** The bounds of a rectangle in the target CRS, if that is defined on all of it. */
  public Optional<Envelope> enclosing(Envelope bounds) {
    Envelope result = new Envelope();
    return sample(bounds, result) ? Optional.of(result) : Optional.empty();
  }

  private boolean sample(Envelope bounds, Envelope result) {
    boolean isComplete = true;
    for (int column = 0; column <= SAMPLE_STEPS; column++) {
      for (int row = 0; row <= SAMPLE_STEPS; row++) {
        double[] point = {
          bounds.getMinX() + bounds.getWidth() * column / SAMPLE_STEPS,
          bounds.getMinY() + bounds.getHeight() * row / SAMPLE_STEPS
        };
        if (transform(point, false)) {
          result.expandToInclude(point[0], point[1]);
        } else {
          isComplete = false;
        }
      }
    }
    return isComplete;
  }

  /** Lines and areas end at Web Mercator's edge, but a point beyond it is off the map. */
  private boolean transform(double[] point, boolean isPoint) {
    try {
      if (first != null) {
        first.transform(point, 0, point, 0, 1);
      }
      if (toMercator != null) {
        if (Math.abs(point[1]) > (isPoint ? MERCATOR_LIMIT_DEGREES : 90.001)
            || Math.abs(point[0]) > 540) {
          return false;
        }
        point[1] = Math.max(-MERCATOR_LIMIT_DEGREES, Math.min(MERCATOR_LIMIT_DEGREES, point[1]));
        point[0] =
            Math.abs(point[0]) > 180.001
                ? Math.IEEEremainder(point[0], 360)
                : Math.max(-180, Math.min(180, point[0]));
        toMercator.transform(point, 0, point, 0, 1);
      }
      return Math.abs(point[0]) < 1e12 && Math.abs(point[1]) < 1e12;
    } catch (TransformException | AssertionError e) {
      // GeoTools asserts that a projection can be undone, which fails far from its area.
      return false;
    }
  }

  private final class Transformer implements CoordinateSequenceFilter {
    private final boolean isPoint;
    private final double[] point = new double[2];
    private boolean failed;

    Transformer(boolean isPoint) {
      this.isPoint = isPoint;
    }

    @Override
    public void filter(CoordinateSequence points, int index) {
      point[0] = points.getX(index);
      point[1] = points.getY(index);
      failed = !transform(point, isPoint);
      points.setOrdinate(index, 0, point[0]);
      points.setOrdinate(index, 1, point[1]);
      if (index > 0 && index == points.size() - 1 && Double.isFinite(worldWidth)) {
        unwrap(points);
      }
    }

    /**
     * Makes a line that steps across the antimeridian go on beyond it, unless it circles a pole.
     */
    private void unwrap(CoordinateSequence points) {
      double[] xs = new double[points.size()];
      xs[0] = points.getX(0);
      double shift = 0;
      for (int i = 1; i < xs.length; i++) {
        double step = points.getX(i) - points.getX(i - 1);
        shift -=
            Math.abs(step) > 0.75 * worldWidth && Math.abs(step) < 0.999999 * worldWidth
                ? Math.signum(step) * worldWidth
                : 0;
        xs[i] = points.getX(i) + shift;
      }
      for (int i = 0; i < xs.length && (shift == 0 || !CoordinateSequences.isRing(points)); i++) {
        points.setOrdinate(i, 0, xs[i]);
      }
    }

    @Override
    public boolean isDone() {
      return failed;
    }

    @Override
    public boolean isGeometryChanged() {
      return true;
    }
  }

  private static MathTransform mercator() {
    return ((ProjectedCRS) Crs.webMercator()).getConversionFromBase().getMathTransform();
  }

  private static @Nullable MathTransform find(
      CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
    try {
      if (from.equals(to)) {
        return null;
      }
      return Crs.isWebMercator(from) && to.equals(Crs.WGS84)
          ? mercator().inverse()
          : CRS.findMathTransform(CRS.getHorizontalCRS(from), to, true);
    } catch (FactoryException | TransformException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "cannot reproject from %s to %s; name the layer's CRS with --source-crs, or pick another --crs"
              .formatted(Crs.describe(from), Crs.describe(to)),
          e);
    }
  }
}

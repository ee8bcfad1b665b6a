package org.labelpack.geo;

import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.jspecify.annotations.Nullable;

/** Converts between a CRS's coordinates and degrees of longitude and latitude on its own datum. */
final class CrsTransform {
  private static final double MERCATOR_LIMIT = 85.0511287798;

  /** Coordinates may overshoot a pole or the antimeridian by this many degrees. */
  private static final double SLACK = 0.001;

  /** A point must come back from a round trip within this distance, which is about 5 km. */
  private static final double ROUND_TRIP_DEGREES = 0.045;

  private static final String MERIDIAN = "(?i)central.meridian|longitude.of.*";

  final GeographicCRS base;

  /** The central meridian, which is opposite the map's antimeridian. */
  final double meridian;

  final double worldWidth;

  /** Whether every point of the earth has a place on the map. */
  final boolean showsWholeEarth;

  private final boolean isMercator;
  private final MathTransform forward;
  private final MathTransform inverse;
  private final @Nullable WorldTransform wideMercator;

  /** {@code middle} is the x on which a map that repeats the world is centred. */
  CrsTransform(CoordinateReferenceSystem crs, double middle, boolean followsGeoTools)
      throws FactoryException, TransformException {
    worldWidth = Crs.worldWidth(crs);
    isMercator = Crs.isWebMercator(crs);
    CoordinateReferenceSystem horizontal =
        isMercator && !Crs.isNorthFirst(crs)
            ? Crs.webMercator()
            : crs.equals(Crs.WGS84) ? crs : CRS.getHorizontalCRS(crs);
    if (horizontal instanceof ProjectedCRS projected) {
      base = Datums.inDegrees(projected.getBaseCRS());
      forward =
          horizontal instanceof WorldCrs || horizontal.equals(Crs.webMercator())
              ? projected.getConversionFromBase().getMathTransform()
              : CRS.findMathTransform(Datums.isWgs84(base) ? Crs.WGS84 : base, horizontal, true);
    } else if (horizontal instanceof GeographicCRS geographic) {
      base = Datums.inDegrees(geographic);
      forward =
          horizontal.equals(base)
              ? IdentityTransform.create(2)
              : CRS.findMathTransform(base, horizontal, true);
    } else {
      throw new FactoryException("it is neither geographic nor projected");
    }
    inverse = forward.inverse();
    meridian = repeats() ? 360 * middle / worldWidth : meridian((ProjectedCRS) horizontal);
    wideMercator =
        horizontal instanceof ProjectedCRS projected && !followsGeoTools
            ? WideMercator.of(projected, meridian).orElse(null)
            : null;
    showsWholeEarth =
        repeats()
            || (horizontal instanceof WorldCrs world && world.projection != WorldProjection.ORTHO);
  }

  boolean repeats() {
    return Double.isFinite(worldWidth);
  }

  /** False if the point is not on the earth. On a map that repeats, longitude goes on past 180. */
  boolean toDegrees(double[] point) throws TransformException {
    double turns =
        isMercator && Math.abs(point[0]) > worldWidth / 2 ? Math.rint(point[0] / worldWidth) : 0;
    point[0] -= turns == 0 ? 0 : turns * worldWidth;
    double[] source = point.clone();
    boolean isFar =
        wideMercator != null
            && wideMercator.easting(point[0]) > Math.toRadians(WideMercator.NEAR_DEGREES);
    if (!isFar) {
      inverse.transform(point, 0, point, 0, 1);
    }
    if (wideMercator != null && (isFar || isFar(point[0]))) {
      wideMercator.inverse().transform(source, 0, point, 0, 1);
    }
    point[0] += 360 * turns;
    boolean isOnEarth =
        Math.abs(point[1]) <= 90 + SLACK && (isMercator || Math.abs(point[0]) <= 540);
    point[1] = Math.max(-90, Math.min(90, point[1]));
    return isOnEarth;
  }

  /**
   * Returns false if the map cannot show the point. Beyond Web Mercator's latitude limit, a vertex
   * of a line or an area is moved to the limit, but a single point is off the map.
   */
  boolean toMap(double[] point, boolean isSinglePoint) throws TransformException {
    double offset = point[0] - meridian;
    if (Math.abs(offset) > 180) {
      boolean wraps = Math.abs(offset) > 180 + SLACK;
      point[0] = meridian + (wraps ? Math.IEEEremainder(offset, 360) : Math.copySign(180, offset));
    }
    double turns = Math.abs(point[0]) > 180 ? Math.signum(point[0]) : 0;
    point[0] -= 360 * turns;
    if (isMercator && Math.abs(point[1]) > MERCATOR_LIMIT) {
      if (isSinglePoint) {
        return false;
      }
      point[1] = Math.copySign(MERCATOR_LIMIT, point[1]);
    }
    if (wideMercator != null && isFar(point[0])) {
      wideMercator.transform(point, 0, point, 0, 1);
      return !Double.isNaN(point[0]);
    }
    double longitude = point[0];
    double latitude = point[1];
    forward.transform(point, 0, point, 0, 1);
    point[0] += repeats() ? turns * worldWidth : 0;
    return Math.abs(point[0]) < 1e12
        && Math.abs(point[1]) < 1e12
        && (showsWholeEarth || roundTrips(point, longitude, latitude));
  }

  private boolean isFar(double longitude) {
    return Math.abs(Math.IEEEremainder(longitude - meridian, 360)) > WideMercator.NEAR_DEGREES;
  }

  /** Many projections give nonsense far from their area, rather than an error. */
  private boolean roundTrips(double[] projected, double longitude, double latitude)
      throws TransformException {
    double[] result = new double[2];
    inverse.transform(projected, 0, result, 0, 1);
    // At a pole all longitudes are one point.
    return Math.abs(result[1] - latitude) < ROUND_TRIP_DEGREES
        && (Math.abs(Math.IEEEremainder(result[0] - longitude, 360)) < ROUND_TRIP_DEGREES
            || Math.abs(latitude) > 89);
  }

  private static double meridian(ProjectedCRS crs) {
    if (crs instanceof WorldCrs world) {
      return world.meridian;
    }
    for (Object parameter : crs.getConversionFromBase().getParameterValues().values()) {
      if (parameter instanceof ParameterValue<?> value
          && value.getDescriptor().getName().getCode().matches(MERIDIAN)) {
        return Crs.degrees(value.doubleValue(), value.getUnit());
      }
    }
    return 0;
  }
}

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

/** One CRS's way between its coordinates, and longitude and latitude in degrees on its datum. */
final class CrsTransform {
  private static final double MERCATOR_LIMIT = 85.0511287798;

  /** Data often lies this many degrees off the edge of the world. */
  private static final double SLACK = 0.001;

  /** About 5 km. */
  private static final double ROUND_TRIP_DEGREES = 0.045;

  private static final String MERIDIAN = "(?i)central.meridian|longitude.of.*";

  final GeographicCRS base;

  /** The longitude in the middle of the map, opposite to its seam. */
  final double meridian;

  final double worldWidth;

  /** Whether every point of the earth has a place on the map. */
  final boolean isWhole;

  private final boolean isMercator;
  private final MathTransform forth;
  private final MathTransform back;
  private final @Nullable WorldTransform wide;

  /** A map that repeats has its middle at this x. */
  CrsTransform(CoordinateReferenceSystem crs, double middle, boolean followsGeoTools)
      throws FactoryException, TransformException {
    worldWidth = Crs.worldWidth(crs);
    isMercator = Crs.isWebMercator(crs);
    CoordinateReferenceSystem flat =
        isMercator && !Crs.isNorthFirst(crs)
            ? Crs.webMercator()
            : crs.equals(Crs.WGS84) ? crs : CRS.getHorizontalCRS(crs);
    if (flat instanceof ProjectedCRS projected) {
      base = Datums.inDegrees(projected.getBaseCRS());
      forth =
          flat instanceof WorldCrs || flat.equals(Crs.webMercator())
              ? projected.getConversionFromBase().getMathTransform()
              : CRS.findMathTransform(Datums.isWgs84(base) ? Crs.WGS84 : base, flat, true);
    } else if (flat instanceof GeographicCRS geographic) {
      base = Datums.inDegrees(geographic);
      forth =
          flat.equals(base) ? IdentityTransform.create(2) : CRS.findMathTransform(base, flat, true);
    } else {
      throw new FactoryException("it is neither geographic nor projected");
    }
    back = forth.inverse();
    meridian = repeats() ? 360 * middle / worldWidth : meridian((ProjectedCRS) flat);
    wide =
        flat instanceof ProjectedCRS projected && !followsGeoTools
            ? WideMercator.of(projected, meridian).orElse(null)
            : null;
    isWhole =
        repeats() || (flat instanceof WorldCrs world && world.projection != WorldProjection.ORTHO);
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
        wide != null && wide.easting(point[0]) > Math.toRadians(WideMercator.NEAR_DEGREES);
    if (!isFar) {
      back.transform(point, 0, point, 0, 1);
    }
    if (wide != null && (isFar || isFar(point[0]))) {
      wide.inverse().transform(source, 0, point, 0, 1);
    }
    point[0] += 360 * turns;
    boolean isOnEarth =
        Math.abs(point[1]) <= 90 + SLACK && (isMercator || Math.abs(point[0]) <= 540);
    point[1] = Math.max(-90, Math.min(90, point[1]));
    return isOnEarth;
  }

  /**
   * False if the map cannot show the point. Lines and areas end at Web Mercator's edge, but a lone
   * point beyond it is off the map.
   */
  boolean toMap(double[] point, boolean isLone) throws TransformException {
    double offset = point[0] - meridian;
    if (Math.abs(offset) > 180) {
      point[0] =
          meridian
              + (Math.abs(offset) > 180 + SLACK
                  ? Math.IEEEremainder(offset, 360)
                  : Math.copySign(180, offset));
    }
    double turns = Math.abs(point[0]) > 180 ? Math.signum(point[0]) : 0;
    point[0] -= 360 * turns;
    if (isMercator && Math.abs(point[1]) > MERCATOR_LIMIT) {
      if (isLone) {
        return false;
      }
      point[1] = Math.copySign(MERCATOR_LIMIT, point[1]);
    }
    if (wide != null && isFar(point[0])) {
      wide.transform(point, 0, point, 0, 1);
      return !Double.isNaN(point[0]);
    }
    double longitude = point[0];
    double latitude = point[1];
    forth.transform(point, 0, point, 0, 1);
    point[0] += repeats() ? turns * worldWidth : 0;
    return Math.abs(point[0]) < 1e12
        && Math.abs(point[1]) < 1e12
        && (isWhole || comesBack(point, longitude, latitude));
  }

  private boolean isFar(double longitude) {
    return Math.abs(Math.IEEEremainder(longitude - meridian, 360)) > WideMercator.NEAR_DEGREES;
  }

  /** Many projections give nonsense far from their area, rather than an error. */
  private boolean comesBack(double[] projected, double longitude, double latitude)
      throws TransformException {
    double[] result = new double[2];
    back.transform(projected, 0, result, 0, 1);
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

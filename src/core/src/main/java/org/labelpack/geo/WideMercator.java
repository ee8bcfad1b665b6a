package org.labelpack.geo;

import java.util.Optional;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.datum.Ellipsoid;
import tech.units.indriya.unit.Units;

/**
 * The transverse Mercator by Krüger's series, as PROJ has it. GeoTools' own series is quick, but is
 * kilometres off some tens of degrees from the central meridian.
 */
final class WideMercator {
  /** Up to here GeoTools is right to centimetres. */
  static final double NEAR_DEGREES = 6;

  /** The series holds up to this easting, in radii of the earth. */
  private static final double MAX_EASTING = 2;

  private WideMercator() {}

  /** From degrees to the map, if the CRS is such a projection with x east. */
  static Optional<WorldTransform> of(ProjectedCRS crs, double meridian) {
    if (!crs.getConversionFromBase().getMethod().getName().getCode().matches("Transverse.Mercator")
        || !crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.EAST)) {
      return Optional.empty();
    }
    ParameterValueGroup values = crs.getConversionFromBase().getParameterValues();
    Ellipsoid ellipsoid = crs.getDatum().getEllipsoid();
    double major =
        ellipsoid.getAxisUnit().getConverterTo(Units.METRE).convert(ellipsoid.getSemiMajorAxis());
    double metres = Crs.metresPerUnit(crs);
    double axis = major * values.parameter("scale_factor").doubleValue() / metres;
    ParameterValue<?> latitude = values.parameter("latitude_of_origin");
    double origin = Crs.degrees(latitude.doubleValue(), latitude.getUnit());
    WorldProjection.Forward forward =
        series(1 - ellipsoid.getSemiMinorAxis() / ellipsoid.getSemiMajorAxis());
    double east = values.parameter("false_easting").doubleValue(Units.METRE) / metres;
    double north =
        values.parameter("false_northing").doubleValue(Units.METRE) / metres
            - axis * forward.apply(0, Math.toRadians(origin))[1];
    return Optional.of(
        new WorldTransform(
            new WorldTransform.Setup(forward, axis, meridian, 0, east, north), false));
  }

  /** Evaluates a polynomial whose constant term comes first. */
  private static double horner(double x, double... coefficients) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = coefficients[i] + x * sum;
    }
    return sum;
  }

  private static WorldProjection.Forward series(double flattening) {
    double n = flattening / (2 - flattening);
    double e = Math.sqrt(flattening * (2 - flattening));
    double radius = (1 + n * n / 4 + Math.pow(n, 4) / 64) / (1 + n);
    double[] terms = {
      n * horner(n, 1.0 / 2, -2.0 / 3, 5.0 / 16, 41.0 / 180, -127.0 / 288 + n * 7891 / 37_800),
      n * n * horner(n, 13.0 / 48, -3.0 / 5, 557.0 / 1440, 281.0 / 630 - n * 1_983_433 / 1_935_360),
      Math.pow(n, 3)
          * horner(n, 61.0 / 240, -103.0 / 140, 15_061.0 / 26_880 + n * 167_603 / 181_440),
      Math.pow(n, 4) * horner(n, 49_561.0 / 161_280, -179.0 / 168 + n * 6_601_661 / 7_257_600),
      Math.pow(n, 5) * (34_729.0 / 80_640 - n * 3_418_889 / 1_995_840),
      Math.pow(n, 6) * 212_378_941 / 319_334_400
    };
    return (lon, lat) -> {
      double stretch =
          Math.sinh(e * Math.log((1 + e * Math.sin(lat)) / (1 - e * Math.sin(lat))) / 2);
      double conformal =
          Math.tan(lat) * Math.hypot(1, stretch) - stretch * Math.hypot(1, Math.tan(lat));
      double north = Math.atan2(conformal, Math.cos(lon));
      double sideways = Math.abs(Math.sin(lon)) / Math.hypot(conformal, Math.cos(lon));
      double east = Math.copySign(Math.log(sideways + Math.hypot(1, sideways)), lon);
      double[] point = {east, north};
      for (int i = 0; i < terms.length; i++) {
        point[0] += terms[i] * Math.cos(2 * (i + 1) * north) * Math.sinh(2 * (i + 1) * east);
        point[1] += terms[i] * Math.sin(2 * (i + 1) * north) * Math.cosh(2 * (i + 1) * east);
      }
      // The far hemisphere is mapped beyond the poles, and is torn along its equator.
      boolean isShown = Math.abs(east) <= MAX_EASTING && Math.abs(north) < 3;
      return isShown
          ? new double[] {radius * point[0], radius * point[1]}
          : new double[] {Double.NaN, Double.NaN};
    };
  }
}

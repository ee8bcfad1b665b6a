package org.labelpack.geo;

import java.util.Arrays;
import java.util.Objects;
import org.geotools.api.referencing.operation.MathTransform2D;
import org.geotools.referencing.operation.transform.AbstractMathTransform;
import org.jspecify.annotations.Nullable;

/** A {@link WorldProjection} as a GeoTools transform. The inverse uses Newton's method. */
final class WorldTransform extends AbstractMathTransform implements MathTransform2D {
  private static final int MAX_STEPS = 60;
  private static final double DERIVATIVE_STEP = 1e-7;

  /** The iteration stops at this residual, in units of the major axis. It is about 6 mm. */
  private static final double TOLERANCE = 1e-9;

  /** The largest residual accepted. Robinson's tables have gaps, and data overshoots edges. */
  private static final double MAX_RESIDUAL = 1e-4;

  private final Setup setup;
  private final boolean isInverse;

  /**
   * A projection with its place on the map.
   *
   * @param axis the major axis, in the map's units like the false origin
   * @param start the latitude to search from, in radians
   */
  record Setup(
      WorldProjection.Forward forward,
      double axis,
      double meridian,
      double start,
      double east,
      double north) {}

  WorldTransform(Setup setup, boolean isInverse) {
    this.setup = setup;
    this.isInverse = isInverse;
  }

  @Override
  public int getSourceDimensions() {
    return 2;
  }

  @Override
  public int getTargetDimensions() {
    return 2;
  }

  @Override
  public MathTransform2D inverse() {
    return new WorldTransform(setup, !isInverse);
  }

  @Override
  public void transform(double[] from, int fromAt, double[] to, int toAt, int count) {
    double[] source = Arrays.copyOfRange(from, fromAt, fromAt + 2 * count);
    for (int i = 0; i < source.length; i += 2) {
      double[] point =
          isInverse ? unproject(source[i], source[i + 1]) : project(source[i], source[i + 1]);
      System.arraycopy(point, 0, to, toAt + i, 2);
    }
  }

  /** How far a point of the map lies to the side of its middle, in lengths of the major axis. */
  double easting(double x) {
    return Math.abs(x - setup.east) / setup.axis;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WorldTransform same
        && same.setup.equals(setup)
        && same.isInverse == isInverse;
  }

  @Override
  public int hashCode() {
    return Objects.hash(setup, isInverse);
  }

  private double[] project(double longitude, double latitude) {
    double fromMeridian = Math.IEEEremainder(longitude - setup.meridian, 360);
    double[] point = setup.forward.apply(Math.toRadians(fromMeridian), Math.toRadians(latitude));
    return new double[] {setup.east + setup.axis * point[0], setup.north + setup.axis * point[1]};
  }

  private double[] unproject(double mapX, double mapY) {
    double x = (mapX - setup.east) / setup.axis;
    double y = (mapY - setup.north) / setup.axis;
    double lon =
        setup.start == 0 ? 0 : Math.atan2(x, Math.cos(setup.start) - y * Math.sin(setup.start));
    double lat = Math.max(-1.5, Math.min(1.5, setup.start));
    double residual = residual(lon, lat, x, y);
    for (int step = 0; step < MAX_STEPS && !(residual < TOLERANCE); step++) {
      double[] move = newton(lon, lat, x, y);
      // A step is halved until it gets closer, which keeps it on the map.
      for (double share = 1; share > 1e-4; share /= 2) {
        double nextLon = Math.max(-Math.PI, Math.min(Math.PI, lon + share * move[0]));
        double nextLat = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, lat + share * move[1]));
        if (residual(nextLon, nextLat, x, y) < residual) {
          lon = nextLon;
          lat = nextLat;
          residual = residual(lon, lat, x, y);
          break;
        }
      }
    }
    double longitude = Math.IEEEremainder(Math.toDegrees(lon) + setup.meridian, 360);
    return residual < MAX_RESIDUAL
        ? new double[] {longitude, Math.toDegrees(lat)}
        : new double[] {Double.NaN, Double.NaN};
  }

  private double[] newton(double lon, double lat, double x, double y) {
    double east = lon > 0 ? -DERIVATIVE_STEP : DERIVATIVE_STEP;
    double north = lat > 0 ? -DERIVATIVE_STEP : DERIVATIVE_STEP;
    double[] here = setup.forward.apply(lon, lat);
    double[] across = setup.forward.apply(lon + east, lat);
    double[] along = setup.forward.apply(lon, lat + north);
    double a = (across[0] - here[0]) / east;
    double b = (along[0] - here[0]) / north;
    double c = (across[1] - here[1]) / east;
    double d = (along[1] - here[1]) / north;
    double determinant = a * d - b * c;
    return new double[] {
      (d * (x - here[0]) - b * (y - here[1])) / determinant,
      (a * (y - here[1]) - c * (x - here[0])) / determinant
    };
  }

  private double residual(double lon, double lat, double x, double y) {
    double[] point = setup.forward.apply(lon, lat);
    return Math.hypot(point[0] - x, point[1] - y);
  }
}

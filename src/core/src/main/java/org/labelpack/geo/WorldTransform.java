package org.labelpack.geo;

import java.util.Arrays;
import java.util.Objects;
import org.geotools.api.referencing.operation.MathTransform2D;
import org.geotools.referencing.operation.transform.AbstractMathTransform;
import org.jspecify.annotations.Nullable;

/** A {@link WorldProjection} from degrees to a CRS's units, or by Newton's method back. */
final class WorldTransform extends AbstractMathTransform implements MathTransform2D {
  private static final int MAX_STEPS = 60;
  private static final double NUDGE = 1e-7;

  /** In lengths of the major axis, some centimetres. */
  private static final double CLOSE = 1e-9;

  /** Robinson's tables leave gaps of some hundred metres, and data lies a little off any edge. */
  private static final double CLOSE_ENOUGH = 1e-4;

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
      double[] point = isInverse ? back(source[i], source[i + 1]) : forth(source[i], source[i + 1]);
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

  private double[] forth(double longitude, double latitude) {
    double[] point =
        setup.forward.apply(
            Math.toRadians(Math.IEEEremainder(longitude - setup.meridian, 360)),
            Math.toRadians(latitude));
    return new double[] {setup.east + setup.axis * point[0], setup.north + setup.axis * point[1]};
  }

  private double[] back(double mapX, double mapY) {
    double x = (mapX - setup.east) / setup.axis;
    double y = (mapY - setup.north) / setup.axis;
    double lon =
        setup.start == 0 ? 0 : Math.atan2(x, Math.cos(setup.start) - y * Math.sin(setup.start));
    double lat = Math.max(-1.5, Math.min(1.5, setup.start));
    double miss = miss(lon, lat, x, y);
    for (int step = 0; step < MAX_STEPS && !(miss < CLOSE); step++) {
      double[] move = newton(lon, lat, x, y);
      // A step is halved until it gets closer, which keeps it on the map.
      for (double share = 1; share > 1e-4; share /= 2) {
        double nextLon = Math.max(-Math.PI, Math.min(Math.PI, lon + share * move[0]));
        double nextLat = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, lat + share * move[1]));
        if (miss(nextLon, nextLat, x, y) < miss) {
          lon = nextLon;
          lat = nextLat;
          miss = miss(lon, lat, x, y);
          break;
        }
      }
    }
    return miss < CLOSE_ENOUGH
        ? new double[] {
          Math.IEEEremainder(Math.toDegrees(lon) + setup.meridian, 360), Math.toDegrees(lat)
        }
        : new double[] {Double.NaN, Double.NaN};
  }

  private double[] newton(double lon, double lat, double x, double y) {
    double east = lon > 0 ? -NUDGE : NUDGE;
    double north = lat > 0 ? -NUDGE : NUDGE;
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

  private double miss(double lon, double lat, double x, double y) {
    double[] point = setup.forward.apply(lon, lat);
    return Math.hypot(point[0] - x, point[1] - y);
  }
}

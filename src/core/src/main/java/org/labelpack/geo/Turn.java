package org.labelpack.geo;

import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * How a map lies on its image: it is stretched from south to north, and then turned.
 *
 * @param degrees clockwise
 * @param stretch the map units in a pixel along x, divided by those along y
 */
public record Turn(double degrees, double stretch) {
  /** North is up, and pixels are square. */
  public static final Turn NONE = new Turn(0, 1);

  public boolean isNone() {
    return degrees == 0 && stretch == 1;
  }

  /** From map units to pixels, with y up. */
  AffineTransformation toPixels(double resolution) {
    AffineTransformation scaled =
        AffineTransformation.scaleInstance(1 / resolution, stretch / resolution);
    return degrees == 0 ? scaled : scaled.rotate(-sin(), cos());
  }

  AffineTransformation toMap(double resolution) {
    return degrees == 0
        ? AffineTransformation.scaleInstance(resolution, resolution / stretch)
        : AffineTransformation.rotationInstance(sin(), cos())
            .scale(resolution, resolution / stretch);
  }

  public double sin() {
    return StrictMath.sin(Math.toRadians(degrees));
  }

  public double cos() {
    return StrictMath.cos(Math.toRadians(degrees));
  }
}

package org.labelpack.solve.problem;

import java.io.Serializable;

/**
 * A closed convex shape: a rotated box, a line segment or a point. Immutable.
 *
 * <p>Unlike those on boxes, tests on outlines are subject to floating-point rounding.
 */
public final class Outline implements Serializable {
  private static final long serialVersionUID = 1L;
  private final double[] corners;
  private final Box extent;

  /** Takes x and y of each corner in turn. The corners go round a convex shape, either way. */
  public Outline(double... corners) {
    if (corners.length < 2 || corners.length % 2 != 0) {
      throw new IllegalArgumentException(
          "an outline needs an x and a y for each corner, but has " + corners.length + " numbers");
    }
    this.corners = corners.clone();
    double minX = corners[0];
    double minY = corners[1];
    double maxX = minX;
    double maxY = minY;
    for (int i = 2; i < corners.length; i += 2) {
      minX = Math.min(minX, corners[i]);
      maxX = Math.max(maxX, corners[i]);
      minY = Math.min(minY, corners[i + 1]);
      maxY = Math.max(maxY, corners[i + 1]);
    }
    extent = new Box(minX, minY, maxX, maxY);
  }

  /** The outline of a box. */
  public static Outline of(Box box) {
    double left = box.minX();
    double right = box.maxX();
    return new Outline(left, box.minY(), right, box.minY(), right, box.maxY(), left, box.maxY());
  }

  /** A copy of x and y of each corner in turn. */
  public double[] corners() {
    return corners.clone();
  }

  /** The smallest box around the shape. */
  public Box extent() {
    return extent;
  }

  /** Whether the two shapes share a point. */
  public boolean touches(Outline other) {
    return extent.touches(other.extent) && !separates(other) && !other.separates(this);
  }

  boolean isLine() {
    return corners.length <= 4;
  }

  /** Whether the gap between the two shapes is less than the distance. */
  public boolean isWithin(Outline other, double distance) {
    return extent.grown(distance).touches(other.extent)
        && (hasCornerWithin(other, distance)
            || other.hasCornerWithin(this, distance)
            || touches(other));
  }

  /** Whether the normal of one of this shape's edges is a separating axis. */
  private boolean separates(Outline other) {
    for (int i = 0; i < corners.length; i += 2) {
      int next = (i + 2) % corners.length;
      double normalX = corners[i + 1] - corners[next + 1];
      double normalY = corners[next] - corners[i];
      if (farthest(normalX, normalY) < -other.farthest(-normalX, -normalY)
          || other.farthest(normalX, normalY) < -farthest(-normalX, -normalY)) {
        return true;
      }
    }
    return false;
  }

  private double farthest(double directionX, double directionY) {
    double farthest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < corners.length; i += 2) {
      double along = corners[i] * directionX + corners[i + 1] * directionY;
      farthest = along > farthest ? along : farthest;
    }
    return farthest;
  }

  private boolean hasCornerWithin(Outline other, double distance) {
    double[] ring = other.corners;
    for (int edge = 0; edge < ring.length; edge += 2) {
      double edgeX = ring[(edge + 2) % ring.length] - ring[edge];
      double edgeY = ring[(edge + 3) % ring.length] - ring[edge + 1];
      double squaredLength = Math.max(Double.MIN_NORMAL, edgeX * edgeX + edgeY * edgeY);
      for (int i = 0; i < corners.length; i += 2) {
        double x = corners[i] - ring[edge];
        double y = corners[i + 1] - ring[edge + 1];
        double share = Math.max(0, Math.min(1, (x * edgeX + y * edgeY) / squaredLength));
        x -= share * edgeX;
        y -= share * edgeY;
        if (x * x + y * y < distance * distance) {
          return true;
        }
      }
    }
    return false;
  }
}

package org.labelpack.solve.problem;

import java.io.Serializable;

/**
 * A closed axis-parallel rectangle. Its width or height may be zero.
 *
 * @param minX the left edge
 * @param minY the bottom edge
 * @param maxX the right edge, not left of {@code minX}
 * @param maxY the top edge, not below {@code minY}
 */
public record Box(double minX, double minY, double maxX, double maxY) implements Serializable {

  /** Refuses edges that are out of order or not finite. */
  public Box {
    if (!(minX <= maxX && minY <= maxY && Double.isFinite(maxX - minX + (maxY - minY)))) {
      throw new IllegalArgumentException(
          "a box needs finite edges with min <= max, but has x from %s to %s and y from %s to %s"
              .formatted(minX, maxX, minY, maxY));
    }
    // Adding zero turns -0.0 into 0.0, so that equal edges have equal bits.
    minX += 0.0;
    minY += 0.0;
    maxX += 0.0;
    maxY += 0.0;
  }

  /** Whether the two boxes share a point, if only on their edges. */
  public boolean touches(Box other) {
    return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
  }

  /** The distance to a point, which is 0 for one in the box. */
  public double distance(double x, double y) {
    double across = x < minX ? minX - x : x > maxX ? x - maxX : 0;
    double upward = y < minY ? minY - y : y > maxY ? y - maxY : 0;
    return Math.sqrt(across * across + upward * upward);
  }

  /** The distance from the left edge to the right. */
  public double width() {
    return maxX - minX;
  }

  /** The distance from the bottom edge to the top. */
  public double height() {
    return maxY - minY;
  }

  /** This box with a margin on every side. */
  public Box grown(double margin) {
    return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
  }

  /** The smallest box around both. */
  public Box union(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }
}

package org.labelpack.candidate;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Measures how much of a box some polygons cover, for boxes of one direction near one point. It
 * integrates along the edges, which is far quicker than an overlay for each box.
 */
final class PolygonCoverage {
  /** Shares that differ by less than this differ by rounding. */
  static final double ROUNDING = 1e-7;

  private final Pose pose;
  private final double range;

  /** Five numbers for each edge: x and y of its two ends, and 1 if the inside is below, or -1. */
  private double[] edges = new double[40];

  private int size;

  /** For boxes that run in the pose's direction, and lie within a range of it on both its axes. */
  PolygonCoverage(Pose pose, double range) {
    this.pose = pose;
    this.range = range;
  }

  PolygonCoverage add(List<Polygon> polygons) {
    for (Polygon polygon : polygons) {
      add(polygon.getExteriorRing(), 1);
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        add(polygon.getInteriorRingN(i), -1);
      }
    }
    return this;
  }

  /** Adds what a ring encloses, or with a sign of -1 takes it away. */
  void add(LinearRing ring, int sign) {
    if (ring.getEnvelopeInternal().distance(new Envelope(pose.x(), pose.x(), pose.y(), pose.y()))
        > Math.sqrt(2) * range) {
      return;
    }
    Coordinate[] points = ring.getCoordinates();
    int clockwise = Orientation.isCCWArea(points) ? -sign : sign;
    for (int i = 1; i < points.length; i++) {
      boolean goesRight = pose.along(points[i - 1]) < pose.along(points[i]);
      Coordinate left = points[goesRight ? i - 1 : i];
      add(left, points[goesRight ? i : i - 1], goesRight ? clockwise : -clockwise);
    }
  }

  /** The covered share of a label's box with a margin. */
  double share(StraightCandidate label, double margin) {
    Coordinate middle = new Coordinate(label.x(), label.y());
    double width = label.variant().block().width() + 2 * margin;
    double height = label.variant().block().height() + 2 * margin;
    return area(pose.along(middle) - width / 2, pose.across(middle) - height / 2, width, height)
        / (width * height);
  }

  /** The covered share of a square around a point. */
  double share(Coordinate middle, double side) {
    return area(pose.along(middle) - side / 2, pose.across(middle) - side / 2, side, side)
        / (side * side);
  }

  /** The covered area within the range. */
  double area() {
    return area(-range, -range, 2 * range, 2 * range);
  }

  /** Sums the signed areas of the box that lie below each edge. */
  private double area(double left, double bottom, double width, double height) {
    double sum = 0;
    for (int i = 0; i < size; i += 5) {
      if (edges[i] < left + width && edges[i + 2] > left) {
        double from = Math.max(left, edges[i]);
        double to = Math.min(left + width, edges[i + 2]);
        double slope = (edges[i + 3] - edges[i + 1]) / (edges[i + 2] - edges[i]);
        double start = edges[i + 1] - bottom + slope * (from - edges[i]);
        sum += edges[i + 4] * (to - from) * meanBelow(start, start + slope * (to - from), height);
      }
    }
    return sum;
  }

  /** The mean of a linear function between two values, clamped to [0, height]. */
  private static double meanBelow(double one, double other, double height) {
    double low = Math.min(one, other);
    double high = Math.max(one, other);
    if (low >= height || high <= 0) {
      return high <= 0 ? 0 : height;
    } else if (low >= 0 && high <= height) {
      return (low + high) / 2;
    }
    double from = Math.max(0, low);
    double to = Math.min(height, high);
    return ((to - from) * (to + from) / 2 + (high - to) * height) / (high - low);
  }

  private void add(Coordinate left, Coordinate right, int sign) {
    double[] edge = {
      pose.along(left), pose.across(left), pose.along(right), pose.across(right), sign
    };
    if (edge[0] < edge[2]
        && edge[0] < range
        && edge[2] > -range
        && Math.max(edge[1], edge[3]) > -range) {
      edges = size == edges.length ? Arrays.copyOf(edges, 2 * size) : edges;
      System.arraycopy(edge, 0, edges, size, 5);
      size += 5;
    }
  }
}

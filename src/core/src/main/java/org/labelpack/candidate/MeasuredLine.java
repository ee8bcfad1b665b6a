package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.labelpack.collection.Indexes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * A line whose points are found by their distance along it, which continues straight beyond its
 * ends. JTS's LengthIndexedLine stops at the ends, and searches from the start each time.
 */
public final class MeasuredLine {
  private static final double SAMPLE_PIXELS = 3;
  private static final int MAX_SAMPLES = 2000;

  private final Coordinate[] points;
  private final double[] distances;

  /** Takes at least one point. */
  public MeasuredLine(Coordinate[] line) {
    points = CoordinateArrays.removeRepeatedPoints(line);
    distances = new double[points.length];
    for (int i = 1; i < points.length; i++) {
      distances[i] = distances[i - 1] + distance(points[i - 1], points[i]);
    }
  }

  public double length() {
    return distances[distances.length - 1];
  }

  public Coordinate at(double distance) {
    if (points.length == 1) {
      return points[0];
    }
    int end = Math.max(1, Math.min(points.length - 1, Indexes.countBelow(distances, distance)));
    double span = distances[end] - distances[end - 1];
    double share = span > 0 ? (distance - distances[end - 1]) / span : 0;
    return new LineSegment(points[end - 1], points[end]).pointAlong(share);
  }

  /** The point at a distance, in the direction of the line within a reach on both sides of it. */
  public Pose pose(double distance, double reach) {
    Coordinate point = at(distance);
    return new Pose(point.x, point.y, direction(at(distance - reach), at(distance + reach)));
  }

  /** The section between two distances, with its corners rounded over about {@code radius}. */
  public MeasuredLine smoothed(double from, double to, double radius) {
    return sampled(from, to, distance -> weightedMean(distance, radius));
  }

  private Coordinate weightedMean(double distance, double radius) {
    Coordinate mean = new Coordinate(0, 0);
    for (int i = -3; i <= 3; i++) {
      Coordinate point = at(distance + i * radius / 3);
      mean.x += point.x * (4 - Math.abs(i)) / 16;
      mean.y += point.y * (4 - Math.abs(i)) / 16;
    }
    return mean;
  }

  /** The section between two distances, without the bends shorter than about the radius. */
  public MeasuredLine generalized(double from, double to, double radius) {
    Coordinate[] samples = sampled(from, to, this::at).points;
    int last = samples.length - 1;
    int half = (int) Math.ceil(radius * last / Math.max(radius, to - from));
    for (int pass = 0; pass < 3; pass++) {
      Coordinate[] rough = samples;
      samples = new Coordinate[rough.length];
      for (int i = 0; i <= last; i++) {
        // The window shrinks towards the ends, so that they stay where they are.
        int reach = Math.min(half, Math.min(i, last - i));
        samples[i] = new Coordinate(0, 0);
        for (int j = i - reach; j <= i + reach; j++) {
          samples[i].x += rough[j].x / (2 * reach + 1);
          samples[i].y += rough[j].y / (2 * reach + 1);
        }
      }
    }
    return new MeasuredLine(samples);
  }

  /** The distance along the line at which it comes nearest to a point. */
  public double nearest(Coordinate point) {
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < points.length; i++) {
      LineSegment segment = new LineSegment(points[i - 1], points[i]);
      if (segment.distance(point) < least) {
        least = segment.distance(point);
        best =
            distances[i - 1] + segment.segmentFraction(point) * (distances[i] - distances[i - 1]);
      }
    }
    return best;
  }

  /** The sections that lie in an area. */
  public List<LineSection> inside(Envelope area) {
    List<LineSection> parts = new ArrayList<>();
    for (int i = 1; i < points.length; i++) {
      double[] shares = {0, 1};
      clip(shares, points[i - 1].x, points[i].x, area.getMinX(), area.getMaxX());
      clip(shares, points[i - 1].y, points[i].y, area.getMinY(), area.getMaxY());
      if (shares[0] < shares[1]) {
        double span = distances[i] - distances[i - 1];
        double from = distances[i - 1] + shares[0] * span;
        double to = shares[1] == 1 ? distances[i] : distances[i - 1] + shares[1] * span;
        boolean goesOn = !parts.isEmpty() && parts.get(parts.size() - 1).to() == from;
        parts.add(new LineSection(goesOn ? parts.remove(parts.size() - 1).from() : from, to));
      }
    }
    return parts;
  }

  public List<LineSegment> segments() {
    return IntStream.range(1, points.length)
        .mapToObj(i -> new LineSegment(points[i - 1], points[i]))
        .toList();
  }

  /** Clips a range of fractions of a segment to where it lies between two values on one axis. */
  private static void clip(double[] shares, double start, double end, double min, double max) {
    if (start == end) {
      shares[1] = start < min || start > max ? -1 : shares[1];
      return;
    }
    double one = (min - start) / (end - start);
    double other = (max - start) / (end - start);
    shares[0] = Math.max(shares[0], Math.min(one, other));
    shares[1] = Math.min(shares[1], Math.max(one, other));
  }

  /** The parallel line at an offset to the left. */
  public MeasuredLine shifted(double offset) {
    DoubleFunction<Coordinate> beside = at -> pose(at, Math.abs(offset)).point(0, offset);
    return offset == 0 ? this : sampled(0, length(), beside);
  }

  public static double direction(Coordinate from, Coordinate to) {
    return StrictMath.atan2(to.y - from.y, to.x - from.x);
  }

  /** The angle between two directions, from 0 to π. */
  public static double turn(double from, double to) {
    return Math.abs(Math.IEEEremainder(to - from, 2 * Math.PI));
  }

  static double distance(Coordinate a, Coordinate b) {
    return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
  }

  private static MeasuredLine sampled(double from, double to, DoubleFunction<Coordinate> sample) {
    int steps = (int) Math.min(MAX_SAMPLES, Math.ceil((to - from) / SAMPLE_PIXELS) + 1);
    Coordinate[] samples = new Coordinate[steps + 1];
    Arrays.setAll(samples, i -> sample.apply(from + (to - from) * i / steps));
    return new MeasuredLine(samples);
  }
}

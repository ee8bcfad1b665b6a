package org.labelpack.candidate;

import java.util.Arrays;
import java.util.List;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;

/** The lines of a map, to find junctions and parallel lines. Add all before the first query. */
public final class LineIndex {
  private static final double STEP_PIXELS = 4;
  private static final int STEPS_PER_QUERY = 8;
  private static final int MAX_STEPS = 4096;

  /** Lines are parallel below the angle that has this sine. */
  private static final double PARALLEL = 0.42;

  /** Lines that are closer than this many pixels are drawn as one. */
  private static final double SAME_PIXELS = 0.75;

  private final Rtree<NamedSegment> tree = new Rtree<>();

  private record NamedSegment(String text, LineSegment segment) {}

  /** The junctions and parallel lines along a section of a line, sampled at even steps. */
  public static final class NearbyLines {
    private final double from;
    private final double step;

    /** How far the nearest parallel line is to the left, and to the right. */
    private final double[] left;

    private final double[] right;
    private final boolean[] junctions;

    private NearbyLines(double from, double to) {
      this.from = from;
      int steps = (int) Math.min(MAX_STEPS, Math.ceil((to - from) / STEP_PIXELS) + 1);
      step = (to - from) / steps;
      left = new double[steps + 1];
      Arrays.fill(left, Double.POSITIVE_INFINITY);
      right = left.clone();
      junctions = new boolean[steps + 1];
    }

    /** How many other lines meet or cross this one between two distances. */
    public int junctions(double start, double end) {
      int count = 0;
      for (int first = index(start), last = index(end), i = first; i <= last; i++) {
        count += junctions[i] && (i == first || !junctions[i - 1]) ? 1 : 0;
      }
      return count;
    }

    /**
     * Whether, for over a third of its length, text at an offset to the left of its own line could
     * be taken to name a parallel one, because that is less than a margin further from it.
     */
    public boolean isRivalled(double start, double end, double offset, double margin) {
      int count = 0;
      for (int last = index(end), i = index(start); i <= last; i++) {
        boolean isLeft = left[i] < 2 * Math.max(0, offset) + margin;
        count += isLeft || right[i] < 2 * Math.max(0, -offset) + margin ? 1 : 0;
      }
      return 3 * count > index(end) - index(start) + 1;
    }

    private int index(double distance) {
      return (int) Math.max(0, Math.min(left.length - 1, Math.round((distance - from) / step)));
    }

    private void sample(int index, Pose pose, LineSegment other) {
      double startAlong = pose.along(other.p0);
      double endAlong = pose.along(other.p1);
      if (Math.min(startAlong, endAlong) > step || Math.max(startAlong, endAlong) < -step) {
        return;
      }
      double start = pose.across(other.p0);
      double rise = pose.across(other.p1) - start;
      if (Math.abs(rise) >= PARALLEL * other.getLength()) {
        junctions[index] |= other.distance(new Coordinate(pose.x(), pose.y())) <= step;
      } else if (startAlong * endAlong <= 0) {
        double across = start + rise * startAlong / (startAlong - endAlong);
        double[] side = across > 0 ? left : right;
        if (Math.abs(across) > SAME_PIXELS) {
          side[index] = Math.min(side[index], Math.abs(across));
        }
      }
    }
  }

  /** Adds the segments of a feature's lines that are in view. */
  public void add(String text, Geometry lines, Envelope view) {
    for (LineString line : Shapes.parts(lines, LineString.class)) {
      for (int i = 1; i < line.getNumPoints(); i++) {
        LineSegment segment = new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i));
        Envelope extent = new Envelope(segment.p0, segment.p1);
        if (view.intersects(extent) && segment.getLength() > 0) {
          tree.add(extent, new NamedSegment(text, segment));
        }
      }
    }
  }

  /** The lines with another text that come within a reach of a section. */
  public NearbyLines along(MeasuredLine line, double from, double to, String text, double reach) {
    NearbyLines nearby = new NearbyLines(from, to);
    for (int first = 0; first < nearby.left.length && !tree.isEmpty(); first += STEPS_PER_QUERY) {
      int start = first;
      int end = Math.min(nearby.left.length, first + STEPS_PER_QUERY);
      Envelope near = new Envelope(line.at(from + nearby.step * (start + end - 1) / 2));
      near.expandBy(nearby.step * (STEPS_PER_QUERY / 2.0 + 1) + reach);
      List<NamedSegment> others = tree.query(near);
      others.removeIf(other -> other.text.equals(text));
      for (int i = start; i < end && !others.isEmpty(); i++) {
        Pose pose = line.pose(from + nearby.step * i, STEP_PIXELS);
        for (NamedSegment other : others) {
          nearby.sample(i, pose, other.segment);
        }
      }
    }
    return nearby;
  }
}

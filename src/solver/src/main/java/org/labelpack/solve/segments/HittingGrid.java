package org.labelpack.solve.segments;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The grid lemma: finds a grid of at most (k+1)² lines that hits every segment, or proves that no
 * grid of k lines does.
 *
 * <p>A sweep from the left stops where the segments behind it first need more than k horizontal
 * lines. It adds a vertical line there, and k horizontal ones for the rest. Any small grid needs a
 * vertical line of its own for each such stop, so more than k stops are the proof.
 */
final class HittingGrid {
  private HittingGrid() {}

  static Optional<SegmentGrid> find(List<Segment> segments, int k) {
    List<Segment> left =
        segments.stream().sorted(Comparator.comparingDouble(Segment::maxX)).toList();
    SegmentGrid grid = SegmentGrid.EMPTY;
    for (int stops = 0; stops <= k; stops++) {
      int fitting = longestPrefix(left, k);
      if (fitting == left.size()) {
        return Optional.of(grid.with(true, rowsFor(left)));
      }
      SegmentGrid grown =
          grid.with(true, rowsFor(left.subList(0, fitting))).with(false, left.get(fitting).maxX());
      left = left.stream().filter(segment -> !grown.typeOf(segment).isHit()).toList();
      grid = grown;
    }
    return Optional.empty();
  }

  /** How many of the first segments k horizontal lines can hit. */
  private static int longestPrefix(List<Segment> segments, int k) {
    int low = 0;
    int high = segments.size();
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (rowsFor(segments.subList(0, middle)).length <= k) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private static double[] rowsFor(List<Segment> segments) {
    return stab(segments, Segment::minY, Segment::maxY);
  }

  /** The fewest points that hit all intervals. They are the upper ends of disjoint intervals. */
  static double[] stab(
      List<Segment> segments, ToDoubleFunction<Segment> low, ToDoubleFunction<Segment> high) {
    DoubleStream.Builder points = DoubleStream.builder();
    double last = Double.NEGATIVE_INFINITY;
    for (Segment segment : segments.stream().sorted(Comparator.comparingDouble(high)).toList()) {
      if (low.applyAsDouble(segment) > last) {
        last = high.applyAsDouble(segment);
        points.add(last);
      }
    }
    return points.build().toArray();
  }
}

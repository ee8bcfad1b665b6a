package org.labelpack.candidate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Drops points that have no real chance of a label, before candidates are made for them. In each
 * grid square of about a letter's size, the two best points are kept, and any further one whose
 * name is shorter than those of all better ones. The upper bound ignores dropped points.
 */
public final class PointThinning {
  private static final int KEPT_PER_SQUARE = 2;

  private PointThinning() {}

  /** Where a point is, its font size, and how many letters its name has. */
  public record NamedPoint(double x, double y, double em, int letters) {}

  /** A square whose side is two to the power of the size. */
  public record GridSquare(int size, long column, long row) implements Serializable {
    public static GridSquare of(NamedPoint point) {
      int size = Math.getExponent(Math.max(1, 1.2 * point.em));
      double side = Math.scalb(1.0, size);
      return new GridSquare(
          size, (long) Math.floor(point.x / side), (long) Math.floor(point.y / side));
    }
  }

  /**
   * The points that are kept, best first. The comparator must not depend on the order of the input.
   * A square with no more than the tolerated number of points keeps them all.
   */
  public static <T> List<T> thin(
      List<T> points, Function<T, NamedPoint> describe, Comparator<T> bestFirst, int tolerated) {
    return keep(points, describe, bestFirst, tolerated, KEPT_PER_SQUARE);
  }

  /**
   * Drops only points that {@link #thin} would drop, and leaves its result the same. So a crowd of
   * points that is too large for memory can be reduced part by part.
   */
  public static <T> List<T> shortlist(
      List<T> points, Function<T, NamedPoint> describe, Comparator<T> bestFirst, int tolerated) {
    return keep(points, describe, bestFirst, tolerated, Math.max(KEPT_PER_SQUARE, tolerated + 1));
  }

  private static <T> List<T> keep(
      List<T> points,
      Function<T, NamedPoint> describe,
      Comparator<T> bestFirst,
      int tolerated,
      int best) {
    Map<GridSquare, List<T>> squares =
        points.stream().collect(Collectors.groupingBy(describe.andThen(GridSquare::of)));
    List<T> kept = new ArrayList<>();
    for (List<T> rivals : squares.values()) {
      rivals.sort(bestFirst);
      int shortest = Integer.MAX_VALUE;
      for (int rank = 0; rank < rivals.size(); rank++) {
        int letters = describe.apply(rivals.get(rank)).letters;
        if (rivals.size() <= tolerated || rank < best || letters < shortest) {
          kept.add(rivals.get(rank));
          shortest = Math.min(shortest, letters);
        }
      }
    }
    kept.sort(bestFirst);
    return kept;
  }
}

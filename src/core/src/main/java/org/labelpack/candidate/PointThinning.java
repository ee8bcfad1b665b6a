package org.labelpack.candidate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Takes out the points that have no real chance, before anything is spent on them. On a spot the
 * size of a letter a few are kept, and any further one whose name is shorter than all better ones.
 * The rest offer no candidates, so no bound speaks of them.
 */
public final class PointThinning {
  private static final int KEPT_PER_SPOT = 2;

  private PointThinning() {}

  /** Where a point is, its font size, and how many letters its name has. */
  public record NamedPoint(double x, double y, double em, int letters) {}

  /** A square whose side is two to the power of the size. */
  public record GridSquare(int size, long column, long row) implements Serializable {
    public static GridSquare of(NamedPoint member) {
      int size = Math.getExponent(Math.max(1, 1.2 * member.em));
      double side = Math.scalb(1.0, size);
      return new GridSquare(
          size, (long) Math.floor(member.x / side), (long) Math.floor(member.y / side));
    }
  }

  /**
   * The survivors, best first. The order must not depend on that of the points. A spot of no more
   * than the tolerated number keeps them all.
   */
  public static <T> List<T> thin(
      List<T> points, Function<T, NamedPoint> describe, Comparator<T> bestFirst, int tolerated) {
    return keep(points, describe, bestFirst, tolerated, KEPT_PER_SPOT);
  }

  /**
   * Takes out only points that {@link #thin} would, and leaves enough for it to take out the rest.
   * So a crowd that is too large to hold can be cut down part by part.
   */
  public static <T> List<T> shortlist(
      List<T> points, Function<T, NamedPoint> describe, Comparator<T> bestFirst, int tolerated) {
    return keep(points, describe, bestFirst, tolerated, Math.max(KEPT_PER_SPOT, tolerated + 1));
  }

  private static <T> List<T> keep(
      List<T> points,
      Function<T, NamedPoint> describe,
      Comparator<T> bestFirst,
      int tolerated,
      int best) {
    Map<GridSquare, List<T>> spots = new HashMap<>();
    for (T point : points) {
      spots
          .computeIfAbsent(GridSquare.of(describe.apply(point)), key -> new ArrayList<>(2))
          .add(point);
    }
    List<T> kept = new ArrayList<>();
    for (List<T> rivals : spots.values()) {
      rivals.sort(bestFirst);
      int shortest = Integer.MAX_VALUE;
      for (int place = 0; place < rivals.size(); place++) {
        int letters = describe.apply(rivals.get(place)).letters;
        if (rivals.size() <= tolerated || place < best || letters < shortest) {
          kept.add(rivals.get(place));
          shortest = Math.min(shortest, letters);
        }
      }
    }
    kept.sort(bestFirst);
    return kept;
  }
}

package org.labelpack.candidate;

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
public final class Crowd {
  private static final int KEPT_PER_SPOT = 2;

  private Crowd() {}

  /** Where a point is, its font size, and how many letters its name has. */
  public record Member(double x, double y, double em, int letters) {}

  private record Spot(int size, long column, long row) {}

  /**
   * The survivors, best first. The order must not depend on that of the points. A spot of no more
   * than the tolerated number keeps them all.
   */
  public static <T> List<T> thin(
      List<T> points, Function<T, Member> describe, Comparator<T> bestFirst, int tolerated) {
    Map<Spot, List<T>> spots = new HashMap<>();
    for (T point : points) {
      Member member = describe.apply(point);
      int size = Math.getExponent(Math.max(1, 1.2 * member.em));
      double side = Math.scalb(1.0, size);
      Spot spot =
          new Spot(size, (long) Math.floor(member.x / side), (long) Math.floor(member.y / side));
      spots.computeIfAbsent(spot, key -> new ArrayList<>(2)).add(point);
    }
    List<T> kept = new ArrayList<>();
    for (List<T> rivals : spots.values()) {
      rivals.sort(bestFirst);
      int shortest = Integer.MAX_VALUE;
      for (int place = 0; place < rivals.size(); place++) {
        int letters = describe.apply(rivals.get(place)).letters;
        if (rivals.size() <= tolerated || place < KEPT_PER_SPOT || letters < shortest) {
          kept.add(rivals.get(place));
          shortest = Math.min(shortest, letters);
        }
      }
    }
    kept.sort(bestFirst);
    return kept;
  }
}

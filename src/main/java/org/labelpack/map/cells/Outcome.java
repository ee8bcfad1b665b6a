package org.labelpack.map.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.graph.Occupancy;
import org.labelpack.solve.problem.Problem;

/**
 * What became of a site.
 *
 * @param site with only its chosen choice, or only its best one if it has no label
 * @param rival for a site without a label, the label in the way of its best choice, if there is one
 */
public record Outcome<T>(Site<T> site, boolean isPlaced, @Nullable T rival) {

  public Site.Choice<T> choice() {
    return site.choices().get(0);
  }

  /**
   * The outcomes of the first {@code count} sites, given the chosen candidates of their problem.
   */
  public static <T> List<Outcome<T>> of(
      List<Site<T>> sites, int count, Problem problem, int[] chosen) {
    List<Site.Choice<T>> choices = sites.stream().flatMap(site -> site.choices().stream()).toList();
    Groups groups = new Groups(problem);
    Occupancy occupancy = new Occupancy(groups, chosen);
    List<Outcome<T>> outcomes = new ArrayList<>(count);
    for (int group = 0; group < count; group++) {
      boolean isPlaced = occupancy.choice(group) != Occupancy.NONE;
      int candidate = isPlaced ? occupancy.choice(group) : groups.members(group)[0];
      int[] blockers = isPlaced ? new int[0] : occupancy.blockers(candidate, occupancy.near(group));
      Site<T> site = sites.get(group);
      // An equal text nearby is the better explanation, and after it the heaviest label.
      T rival =
          Arrays.stream(blockers)
              .boxed()
              .max(
                  Comparator.comparing(
                          (Integer other) ->
                              site.spacing() > 0
                                  && sites.get(problem.group(other)).kind().equals(site.kind()))
                      .thenComparingDouble(problem::weight)
                      .thenComparingInt(other -> -other))
              .map(other -> choices.get(other).payload())
              .orElse(null);
      outcomes.add(new Outcome<>(site.with(List.of(choices.get(candidate))), isPlaced, rival));
    }
    return outcomes;
  }
}

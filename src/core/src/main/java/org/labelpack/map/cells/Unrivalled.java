package org.labelpack.map.cells;

import java.util.ArrayList;
import java.util.List;
import org.labelpack.collection.BoxTree;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.Solver;

/**
 * Finds the sites whose best choice is out of every other site's reach. Some best selection takes
 * all those choices, so they need no solver. At a close zoom they are most of a map.
 */
public final class Unrivalled {
  /** The option of a site that has rivals. */
  public static final int NONE = -1;

  private Unrivalled() {}

  /** For each site, its best option or {@link #NONE}. */
  public static <T> int[] options(List<Site<T>> sites) {
    double[] boxes = new double[4 * sites.size()];
    for (int site = 0; site < sites.size(); site++) {
      BoxTree.store(sites.get(site).reach(), boxes, site);
    }
    BoxTree tree = new BoxTree(boxes);
    int[] options = new int[sites.size()];
    double[] own = new double[4];
    for (int index = 0; index < options.length; index++) {
      Site<T> site = sites.get(index);
      int best = 0;
      for (int option = 1; option < site.choices().size(); option++) {
        best =
            site.choices().get(option).weight() > site.choices().get(best).weight() ? option : best;
      }
      BoxTree.store(site.reach(site.choices().get(best)), own, 0);

      options[index] = tree.touchesOther(own, 0, index) ? NONE : best;
    }
    return options;
  }

  /** No choice among some sites weighs more. */
  public static <T> double bound(List<Site<T>> sites, SolveOptions options) {
    int[] taken = options(sites);
    List<Site<T>> rest = new ArrayList<>();
    double weight = 0;
    for (int site = 0; site < taken.length; site++) {
      if (taken[site] == NONE) {
        rest.add(sites.get(site));
      } else {
        weight += sites.get(site).choices().get(taken[site]).weight();
      }
    }
    return weight
        + Math.ulp(weight) * taken.length
        + (rest.isEmpty() ? 0 : Solver.upperBound(Site.problem(rest), options));
  }
}

package org.labelpack.render.place;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.CellGrid;
import org.locationtech.jts.geom.Envelope;

/**
 * The options that apply to all labels of a map.
 *
 * @param world what labels stay inside, if anything
 * @param space the least spaceAround of any symbolizer
 * @param weighs whether any symbolizer takes Priority as a weight
 * @param layers the place of each symbolizer's layer, from the bottom
 */
public record MapOptions(
    CellGrid grid, @Nullable Envelope world, double space, boolean weighs, List<Integer> layers)
    implements Serializable {
  /** What GeoTools takes for a missing Priority. Weighted labels share this rank. */
  private static final double USUAL_PRIORITY = 1000;

  private static final double LEAST_WEIGHT = 1e-6;

  /** A dot further than this share of the reach from a block is not known to it. */
  static final double DOT_MARGIN = 0.375;

  /** How far around its blocks a request must read. */
  public double margin(boolean hasOnlyLonePoints) {
    return grid.reach() * (hasOnlyLonePoints ? DOT_MARGIN : 1);
  }

  /** Among equal priorities the upper layer goes first, as in GeoTools. */
  double rank(SymbolizerOptions options, double priority) {
    if (weighs) {
      return options.vendor().isWeighted() ? USUAL_PRIORITY : priority;
    }
    return priority + layers.get(options.symbolizer()) * Math.ulp(priority);
  }

  /** The priority if that is a weight. Otherwise the weight grows with the area of the type. */
  double weight(SymbolizerOptions options, double priority) {
    if (weighs) {
      return priority > LEAST_WEIGHT
          ? Math.min(priority, 1e50)
          : LEAST_WEIGHT / Math.min(1e50, 1 - priority);
    }
    return 1 + options.em() * options.em();
  }
}

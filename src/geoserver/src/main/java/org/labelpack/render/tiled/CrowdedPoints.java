package org.labelpack.render.tiled;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.labelpack.render.tiled.Collected.TileLabel;
import org.locationtech.jts.geom.Coordinate;

/**
 * Keeps only the best few points of each symbolizer in each small square, while they are read. That
 * bounds a tile's memory and work by its area, in the same way for every request.
 */
final class CrowdedPoints {
  /** The squares divide the reach, so a request has read all of a square or needs none of it. */
  private static final double SQUARE_PIXELS = 32;

  /** A square keeps names that would cover it this many times over, and at least so many names. */
  private static final int COVERINGS = 4;

  /** Labels that may move find room outside their square too, up to this far. */
  private static final double MAX_DISPLACEMENT = 512;

  /** The layers of which a point has been left out. */
  final Set<Integer> crowdedLayers = new HashSet<>();

  private final Map<Square, Crowd> squares = new HashMap<>();

  private record Square(int symbolizer, long column, long row) {}

  private static final class Crowd {
    final List<TileLabel> best = new ArrayList<>();

    /**
     * What they are likely to cover, in whole square pixels, so that the order of adding cannot
     * matter.
     */
    long area;
  }

  void add(TileLabel label) {
    Coordinate point = label.geometry().getCoordinate();
    Square square =
        new Square(
            label.labelClass().number(),
            (long) Math.floor(point.x / SQUARE_PIXELS),
            (long) Math.floor(point.y / SQUARE_PIXELS));
    Crowd crowd = squares.computeIfAbsent(square, any -> new Crowd());
    List<TileLabel> best = crowd.best;
    int place = best.size();
    while (place > 0 && TileLabel.BEST_FIRST.compare(label, best.get(place - 1)) < 0) {
      place--;
    }
    best.add(place, label);
    crowd.area += area(label);
    double spread = Math.max(0, Math.min(MAX_DISPLACEMENT, label.options().maxDisplacement()));
    double room = COVERINGS * SQUARE_PIXELS * (SQUARE_PIXELS + spread);
    while (best.size() > COVERINGS && crowd.area - area(best.get(best.size() - 1)) > room) {
      crowd.area -= area(best.remove(best.size() - 1));
      crowdedLayers.add(label.labelClass().layer());
    }
  }

  private static long area(TileLabel label) {
    LabelExtent extent = LabelExtent.likely(label);
    return (long)
        Math.max(SQUARE_PIXELS, Math.min(Integer.MAX_VALUE, extent.width() * extent.height()));
  }

  List<TileLabel> kept() {
    return squares.values().stream().flatMap(crowd -> crowd.best.stream()).toList();
  }
}

package org.labelpack.render.tiled;

import java.util.List;
import org.labelpack.render.place.MeasuredText;
import org.labelpack.render.place.StockScene.WantedLabel;
import org.labelpack.render.place.SymbolizerOptions;
import org.labelpack.render.tiled.Collected.TileLabel;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Geometry;

/** The stock code, as far as the pieces of a tiled map need it. */
public interface StockPlacer {
  /**
   * A label as one piece of the map tries it.
   *
   * @param first the feature, or the best of a group, which gives the text and the style
   * @param options the class's own, unless the label has to leave room for another piece's
   * @param isUnclipped whether the label goes by the whole area, and not by its part in the frame
   */
  record UnitLabel(
      TileLabel first,
      double priority,
      SymbolizerOptions options,
      List<Geometry> geometries,
      boolean isUnclipped) {}

  /** Lays a text out, once for each label. */
  MeasuredText measure(TileLabel label);

  /** Places the labels in the given order, and returns one for each of them. */
  List<WantedLabel> place(List<UnitLabel> labels, Box frame, List<Box> obstacles);
}

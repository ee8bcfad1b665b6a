package org.labelpack.render.place;

import org.labelpack.solve.problem.Box;
import org.labelpack.tile.Fingerprint;
import org.locationtech.jts.geom.Geometry;

/** What the renderer's pass over a neighbourhood found. */
public sealed interface Collected {
  Geometry geometry();

  /** Stands for all that the item can do to a placement. */
  Fingerprint key();

  /** A feature that wants a label. */
  non-sealed interface WantedLabel extends Collected {
    String text();

    double priority();

    SymbolizerOptions options();

    /** At the font size of its look, or a smaller one. */
    MeasuredText measure(double size);
  }

  /**
   * A symbol that the style draws.
   *
   * @param extent how far it spreads from each point of the geometry
   * @param isObstacle whether the style forbids labels on it
   */
  record DrawnSymbol(Geometry geometry, Box extent, boolean isObstacle, Fingerprint key)
      implements Collected {}
}

package org.labelpack.render.place;

import org.labelpack.solve.problem.Box;
import org.labelpack.tile.Fingerprint;
import org.locationtech.jts.geom.Geometry;

/** What the renderer's pass over a neighbourhood found. */
public sealed interface Collected {
  Geometry geometry();

  /** A fingerprint of everything about the item that can affect a label's position. */
  Fingerprint key();

  /** A feature that wants a label. */
  non-sealed interface WantedLabel extends Collected {
    String text();

    double priority();

    SymbolizerOptions options();

    /** Measures the text at the font size of its options, or at a smaller one. */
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

package org.labelpack.render.place;

import org.labelpack.solve.problem.Box;
import org.labelpack.tile.Fingerprint;
import org.locationtech.jts.geom.Geometry;

/** What the renderer's pass over a neighbourhood found. */
public sealed interface Item {
  Geometry geometry();

  /** Stands for all that the item can do to a placement. */
  Fingerprint key();

  /** A feature that wants a label. */
  non-sealed interface Wish extends Item {
    String text();

    double priority();

    Look look();

    /** At the font size of its look, or a smaller one. */
    Measure measure(double size);
  }

  /**
   * A symbol that the style draws.
   *
   * @param extent how far it spreads from each point of the geometry
   * @param isObstacle whether the style forbids labels on it
   */
  record Mark(Geometry geometry, Box extent, boolean isObstacle, Fingerprint key) implements Item {}
}

package org.labelpack.solve;

/** The ways to choose. */
public enum Algorithm {
  /**
   * The rectangle scheme on bands of the map, guided by the prices that give the upper bound. At
   * the fast effort, annealing.
   */
  AUTO,
  /**
   * The {@link RectangleScheme} on bands of the map, from greedy's labels. Prices give only the
   * bound.
   */
  PAS,
  /** The {@link SegmentScheme}. */
  SEGMENTS,
  /** The heaviest feature first, in its first free position, as most renderers do it. */
  GREEDY,
  /**
   * The same order, in which labels step aside for one more. It costs a few times greedy's time.
   */
  QUICK
}

package org.labelpack.solve;

/** The algorithms that choose among the candidates. */
public enum Algorithm {
  /**
   * The rectangle scheme on bands of the map, guided by a dual solution of the linear relaxation,
   * which also gives the upper bound. At the fast effort it is simulated annealing.
   */
  AUTO,
  /**
   * The {@link RectangleScheme} on bands of the map, starting from greedy's labels. The linear
   * relaxation gives only the bound.
   */
  PAS,
  /** The {@link SegmentScheme}. */
  SEGMENTS,
  /** The heaviest feature first, in its first free position, as most renderers do it. */
  GREEDY,
  /** Greedy, but a few placed labels may move to let one more in. A few times slower. */
  QUICK
}

package org.labelpack.solve;

/** The ways to choose. */
public enum Algorithm {
  /** Annealing, and then the rectangle scheme on windows of the map, with an upper bound. */
  AUTO,
  /** The {@link RectangleScheme} on windows of the map, from greedy's labels, with no annealing. */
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

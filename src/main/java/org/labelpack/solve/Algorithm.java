package org.labelpack.solve;

/** The ways to choose. */
public enum Algorithm {
  /** Reductions, local search, the rectangle scheme on each component, and an upper bound. */
  AUTO,
  /** The {@link RectangleScheme} alone. */
  PAS,
  /** The {@link SegmentScheme}. */
  SEGMENTS,
  /** The heaviest feature first, in its first free position, as most renderers do it. */
  GREEDY
}

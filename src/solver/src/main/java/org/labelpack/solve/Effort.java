package org.labelpack.solve;

/** How much work to spend. It is counted in steps, so the result does not depend on the machine. */
public enum Effort {
  /** For renderers. */
  FAST,
  /** The default. */
  NORMAL,
  /** For a map that is made once: several times the work of {@link #NORMAL}. */
  BEST
}

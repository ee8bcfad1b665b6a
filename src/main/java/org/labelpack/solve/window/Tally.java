package org.labelpack.solve.window;

import java.util.Set;
import org.labelpack.solve.scheme.SchemeRun;

/** Counts what the scheme did on windows. */
public final class Tally {
  private long windows;
  private long proved;
  private long guessed;
  private long programmed;
  private double gain;

  synchronized void count(boolean isProved, Set<SchemeRun.Step> steps) {
    windows++;
    proved += isProved ? 1 : 0;
    guessed += steps.contains(SchemeRun.Step.TYPES_GUESSED) ? 1 : 0;
    programmed += steps.contains(SchemeRun.Step.VCSP_SOLVED) ? 1 : 0;
  }

  /** Credits the scheme with some weight. */
  public synchronized void gain(double weight) {
    gain += weight;
  }

  public synchronized long windows() {
    return windows;
  }

  /** The windows on which the scheme reached its guarantee. */
  public synchronized long proved() {
    return proved;
  }

  /** The windows that the first bound did not settle, so that types were guessed. */
  public synchronized long guessed() {
    return guessed;
  }

  /** The windows in which a guess went on to the 2-VCSP and the tree program. */
  public synchronized long programmed() {
    return programmed;
  }

  public synchronized double gain() {
    return gain;
  }
}

package org.labelpack.solve.window;

import org.labelpack.solve.scheme.SchemeRun;

/** Counts the windows that branch and bound was given, and how far into its steps it got. */
public final class WindowCount {
  private long all;
  private long proved;
  private long guessed;
  private long programmed;

  /** Counts a run that has ended, within its budget or not. */
  public synchronized void add(SchemeRun run, boolean isProved) {
    all++;
    proved += isProved ? 1 : 0;
    guessed += run.steps().contains(SchemeRun.SchemeStep.TYPES_GUESSED) ? 1 : 0;
    programmed += run.steps().contains(SchemeRun.SchemeStep.VCSP_SOLVED) ? 1 : 0;
  }

  public synchronized long all() {
    return all;
  }

  public synchronized long proved() {
    return proved;
  }

  public synchronized long guessed() {
    return guessed;
  }

  public synchronized long programmed() {
    return programmed;
  }
}

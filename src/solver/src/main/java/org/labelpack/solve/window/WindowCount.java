package org.labelpack.solve.window;

import java.util.concurrent.atomic.LongAdder;
import org.labelpack.solve.scheme.SchemeRun;

/** Counts the windows that branch and bound was given, and how far into its steps it got. */
public final class WindowCount {
  public final LongAdder all = new LongAdder();
  public final LongAdder proved = new LongAdder();
  public final LongAdder guessed = new LongAdder();
  public final LongAdder programmed = new LongAdder();

  /** Counts a run that has ended, within its budget or not. */
  void add(SchemeRun run, boolean isProved) {
    all.increment();
    proved.add(isProved ? 1 : 0);
    guessed.add(run.steps().contains(SchemeRun.SchemeStep.TYPES_GUESSED) ? 1 : 0);
    programmed.add(run.steps().contains(SchemeRun.SchemeStep.VCSP_SOLVED) ? 1 : 0);
  }
}

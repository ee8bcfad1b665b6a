package org.labelpack.concurrent;

/** A count of steps that an exponential search may take. Not thread-safe. */
public final class Budget {
  private static final long STEPS_BETWEEN_CLOCK_READS = 50_000;

  private final Deadline deadline;
  private final long steps;
  private long left;
  private long nextClockRead;

  public Budget(long steps, Deadline deadline) {
    this.deadline = deadline;
    this.steps = steps;
    left = steps;
    nextClockRead = steps;
  }

  /** Counts steps, and throws {@link Exhausted} when the steps or the time are used up. */
  public void spend(long steps) {
    left -= steps;
    if (left < 0) {
      throw new Exhausted();
    }
    if (left < nextClockRead) {
      nextClockRead = left - STEPS_BETWEEN_CLOCK_READS;
      if (deadline.hasPassed()) {
        throw new Exhausted();
      }
    }
  }

  /** The steps counted so far. */
  public long spent() {
    return steps - left;
  }

  public Deadline deadline() {
    return deadline;
  }

  /** Unwinds a search, whose best result so far stays valid. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Exhausted() {
      super("the budget is used up", null, false, false);
    }
  }
}

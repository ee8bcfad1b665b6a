package org.labelpack.concurrent;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** A time limit, after which a search returns its best so far, and a check for cancellation. */
public final class Deadline {
  /** Never stops anything. */
  public static final Deadline NONE = new Deadline(Double.POSITIVE_INFINITY, () -> false);

  /** Stops everything at once. */
  public static final Deadline PASSED = new Deadline(0, () -> false);

  private final long start = System.nanoTime();
  private final double seconds;
  private final BooleanSupplier cancelled;

  /** Starts the clock. */
  public Deadline(double seconds, BooleanSupplier cancelled) {
    this.seconds = seconds;
    this.cancelled = cancelled;
  }

  /**
   * Whether the time is up.
   *
   * @throws CancellationException if the caller no longer wants the result
   */
  public boolean hasPassed() {
    checkCancelled();
    return secondsLeft() <= 0;
  }

  /** Throws a {@link CancellationException} if the caller no longer wants the result. */
  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("the labelling was cancelled");
    }
  }

  /** A deadline that passes once this share of the remaining time is used. */
  public Deadline share(double share) {
    return new Deadline(secondsLeft() * share, cancelled);
  }

  /** A deadline that many seconds before this one. */
  public Deadline earlier(double margin) {
    return new Deadline(secondsLeft() - margin, cancelled);
  }

  public double secondsUsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  public double secondsLeft() {
    return seconds - secondsUsed();
  }
}

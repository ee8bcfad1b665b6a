package org.labelpack.server;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** What a request may cost. An administrator changes the figures with system properties. */
public final class RequestBudget {
  private static final int MAX_FEATURES = Integer.getInteger("labelpack.maxFeatures", 200_000);
  private static final int MAX_SECONDS = Integer.getInteger("labelpack.maxSeconds", 30);

  private final long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(MAX_SECONDS);
  private final BooleanSupplier isCancelled;

  /** Starts the clock of one request. */
  public RequestBudget(BooleanSupplier isCancelled) {
    this.isCancelled = isCancelled;
  }

  /** Whether the request was cancelled or has run out of time. */
  public boolean mustStop() {
    return isCancelled.getAsBoolean() || Thread.currentThread().isInterrupted() || isLate();
  }

  /** Throws unless the request may go on, after so many features. */
  public void check(int features) {
    if (features > MAX_FEATURES) {
      throw new IllegalArgumentException(
          "the request needs more than "
              + MAX_FEATURES
              + " features; give the style a scale limit, or raise labelpack.maxFeatures");
    } else if (mustStop()) {
      throw new CancellationException(whyStopped());
    }
  }

  public String whyStopped() {
    return isLate()
        ? "labelling took more than "
            + MAX_SECONDS
            + " s; give the style a scale limit, or raise labelpack.maxSeconds"
        : "labelling was cancelled";
  }

  private boolean isLate() {
    return System.nanoTime() - deadline > 0;
  }
}

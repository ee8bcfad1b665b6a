package org.labelpack.server;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The limits on a request's time and features. System properties change them. */
public final class RequestBudget {
  private static final int MAX_FEATURES = Integer.getInteger("labelpack.maxFeatures", 200_000);
  private static final int MAX_SECONDS = Integer.getInteger("labelpack.maxSeconds", 30);

  private final long start = System.nanoTime();
  private final BooleanSupplier isCancelled;
  private final int maxSeconds;

  /** A request has read more features than it may keep. */
  public static final class TooManyFeatures extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private TooManyFeatures(String message) {
      super(message);
    }
  }

  /** Starts the clock of one request, with the server's time limit. */
  public RequestBudget(BooleanSupplier isCancelled) {
    this(isCancelled, MAX_SECONDS);
  }

  public RequestBudget(BooleanSupplier isCancelled, int maxSeconds) {
    this.isCancelled = isCancelled;
    this.maxSeconds = maxSeconds;
  }

  public boolean isCancelled() {
    return isCancelled.getAsBoolean();
  }

  /** Whether the request was cancelled or has run out of time. */
  public boolean mustStop() {
    return isCancelled.getAsBoolean() || Thread.currentThread().isInterrupted() || isLate();
  }

  /** Throws if the request has read too many features, was cancelled, or is out of time. */
  public void check(int features) {
    if (features > MAX_FEATURES) {
      throw new TooManyFeatures(
          "the request needs more than %s features; give the style a scale limit, or raise labelpack.maxFeatures"
              .formatted(MAX_FEATURES));
    } else if (mustStop()) {
      throw new CancellationException(whyStopped());
    }
  }

  public String whyStopped() {
    return isLate()
        ? "labelling took more than %s s; give the style a scale limit, or raise labelpack.maxSeconds"
            .formatted(maxSeconds)
        : "labelling was cancelled";
  }

  public boolean isLate() {
    return System.nanoTime() - start > TimeUnit.SECONDS.toNanos(maxSeconds);
  }
}

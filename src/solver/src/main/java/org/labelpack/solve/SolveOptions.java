package org.labelpack.solve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The solver's options. Immutable: each {@code with} method returns a checked, changed copy. */
public final class SolveOptions implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_THREADS = 1024;

  private Algorithm algorithm = Algorithm.AUTO;
  private @Nullable Effort effort;
  private int k = 8;
  private double epsilon = 0.1;
  private double timeLimitSeconds = Double.POSITIVE_INFINITY;
  private int threads = Runtime.getRuntime().availableProcessors();
  private long seed = 1;
  private int maxLabels = Integer.MAX_VALUE;
  private boolean tightBound = true;
  private int wholeSize;
  private transient @Nullable BooleanSupplier cancelled;

  private SolveOptions() {}

  /** The automatic solver at normal effort on all cores, with k = 8, ε = 0.1 and seed 1. */
  public static SolveOptions defaults() {
    return new SolveOptions();
  }

  /** Picks the algorithm. */
  public SolveOptions withAlgorithm(Algorithm value) {
    return with(copy -> copy.algorithm = requireNonNull(value));
  }

  /** Sets the effort. Unless set it is normal, or best if there is a time limit. */
  public SolveOptions withEffort(Effort value) {
    return with(copy -> copy.effort = requireNonNull(value));
  }

  /** Sets k. The schemes' guarantee is relative to the best selection of at most k candidates. */
  public SolveOptions withK(int value) {
    require(value >= 1, "k must be 1 or more", value);
    return with(copy -> copy.k = value);
  }

  /** Sets ε, the share of the weight of that best selection which the schemes may lose. */
  public SolveOptions withEpsilon(double value) {
    require(value > 0 && value < 1, "epsilon must lie strictly between 0 and 1", value);
    return with(copy -> copy.epsilon = value);
  }

  /** Sets a time limit, which keeps the best so far. The result then depends on the machine. */
  public SolveOptions withTimeLimit(double seconds) {
    require(seconds > 0, "the time limit must be more than 0 seconds", seconds);
    return with(copy -> copy.timeLimitSeconds = seconds);
  }

  /** Sets the number of threads, which does not change the result. */
  public SolveOptions withThreads(int value) {
    require(value >= 1 && value <= MAX_THREADS, "threads must be from 1 to " + MAX_THREADS, value);
    return with(copy -> copy.threads = value);
  }

  /** Seeds the local search. */
  public SolveOptions withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** Chooses at most this many candidates. */
  public SolveOptions withMaxLabels(int value) {
    require(value >= 1, "max-labels must be 1 or more", value);
    return with(copy -> copy.maxLabels = value);
  }

  /** With false, saves the work on the upper bound, which stays valid but is loose. */
  public SolveOptions withTightBound(boolean value) {
    return with(copy -> copy.tightBound = value);
  }

  /**
   * Says that the problem is part of a larger one with this many groups. Each group then gets only
   * the work that it would get in the larger problem, which is less.
   */
  public SolveOptions withWholeSize(int groups) {
    require(groups >= 0, "the size of the whole must be 0 or more", groups);
    return with(copy -> copy.wholeSize = groups);
  }

  int wholeSize() {
    return wholeSize;
  }

  /** Sets a test that any thread may poll. True ends in a {@link CancellationException}. */
  public SolveOptions withCancellation(BooleanSupplier value) {
    return with(copy -> copy.cancelled = requireNonNull(value));
  }

  public Algorithm algorithm() {
    return algorithm;
  }

  public Effort effort() {
    return requireNonNullElse(
        effort, Double.isFinite(timeLimitSeconds) ? Effort.BEST : Effort.NORMAL);
  }

  public int k() {
    return k;
  }

  public double epsilon() {
    return epsilon;
  }

  /** Infinite unless set. */
  public double timeLimitSeconds() {
    return timeLimitSeconds;
  }

  public int threads() {
    return threads;
  }

  public long seed() {
    return seed;
  }

  /** {@link Integer#MAX_VALUE} unless set. */
  public int maxLabels() {
    return maxLabels;
  }

  public boolean tightBound() {
    return tightBound;
  }

  public BooleanSupplier cancellation() {
    return requireNonNullElse(cancelled, () -> false);
  }

  private SolveOptions with(Consumer<SolveOptions> change) {
    SolveOptions copy = new SolveOptions();
    copy.algorithm = algorithm;
    copy.effort = effort;
    copy.k = k;
    copy.epsilon = epsilon;
    copy.timeLimitSeconds = timeLimitSeconds;
    copy.threads = threads;
    copy.seed = seed;
    copy.maxLabels = maxLabels;
    copy.tightBound = tightBound;
    copy.wholeSize = wholeSize;
    copy.cancelled = cancelled;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean holds, String rule, Object value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", but is " + value);
    }
  }
}

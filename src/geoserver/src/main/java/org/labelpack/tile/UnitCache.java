package org.labelpack.tile;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * The labels of solved units. When it is full, the least recently used unit is dropped. A key is a
 * fingerprint of all inputs, so an entry cannot go stale: after a change it is never asked for
 * again. Thread-safe.
 */
public final class UnitCache<T> {
  /** How many labels a cache holds. */
  public static final int SIZE = Integer.getInteger("labelpack.cacheSize", 100_000);

  private final Cache<Fingerprint, List<T>> units;

  /** Each unit and each label counts 1 towards the capacity, and a label also its extra cost. */
  public UnitCache(long capacity, ToIntFunction<T> cost) {
    // Guava divides the capacity among its segments, so with several a large unit would not fit.
    units =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(capacity)
            .weigher((Fingerprint key, List<T> labels) -> weight(labels, cost))
            .build();
  }

  public Optional<List<T>> get(Fingerprint key) {
    return Optional.ofNullable(units.getIfPresent(key));
  }

  /**
   * The labels of a unit. Requests that need the same unit at once wait for one of them to solve
   * it. If that one is cancelled or fails, the next takes over.
   */
  public List<T> getOrSolve(Fingerprint key, Supplier<List<T>> solver) {
    while (true) {
      AtomicBoolean isOwn = new AtomicBoolean();
      try {
        return units.get(
            key,
            () -> {
              isOwn.set(true);
              return solver.get();
            });
      } catch (ExecutionException | UncheckedExecutionException | ExecutionError e) {
        if (isOwn.get()) {
          Throwables.throwIfUnchecked(requireNonNullElse(e.getCause(), e));
          throw new IllegalStateException(e);
        }
      }
    }
  }

  public void clear() {
    units.invalidateAll();
  }

  private static <T> int weight(List<T> labels, ToIntFunction<T> cost) {
    return 1 + labels.stream().mapToInt(one -> 1 + cost.applyAsInt(one)).sum();
  }
}

package org.labelpack.tile;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.labelpack.map.cells.Chosen;

/**
 * The labels of solved units. When it is full, the least recently used unit is dropped. A key is a
 * fingerprint of all inputs, so an entry cannot go stale: after a change it is never asked for
 * again. Thread-safe.
 */
public final class UnitCache<T> {
  /** How many labels a cache holds. */
  public static final int SIZE = Integer.getInteger("labelpack.cacheSize", 100_000);

  private final Cache<Fingerprint, List<Chosen<T>>> units;

  /** Each unit and each label counts 1 towards the capacity, and a label also its extra cost. */
  public UnitCache(long capacity, ToIntFunction<T> cost) {
    // Guava divides the capacity among its segments, so with several a large unit would not fit.
    units =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(capacity)
            .weigher((Fingerprint key, List<Chosen<T>> labels) -> weight(labels, cost))
            .build();
  }

  Optional<List<Chosen<T>>> get(Fingerprint key) {
    return Optional.ofNullable(units.getIfPresent(key));
  }

  void put(Fingerprint key, List<Chosen<T>> labels) {
    units.put(key, labels);
  }

  public void clear() {
    units.invalidateAll();
  }

  private static <T> int weight(List<Chosen<T>> labels, ToIntFunction<T> cost) {
    return 1 + labels.stream().mapToInt(one -> 1 + cost.applyAsInt(one.choice().payload())).sum();
  }
}

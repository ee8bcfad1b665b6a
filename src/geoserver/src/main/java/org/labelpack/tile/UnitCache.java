package org.labelpack.tile;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.labelpack.map.cells.Chosen;

/**
 * Solved units, dropped least recently used first. A key stands for all that went into a result, so
 * an entry cannot go stale: after a change it is just never asked for again. Thread-safe.
 */
public final class UnitCache<T> {
  /** How many labels a cache holds. */
  public static final int SIZE = Integer.getInteger("labelpack.cacheSize", 100_000);

  private final long capacity;
  private final ToIntFunction<T> cost;
  private final Map<Fingerprint, CachedUnit<T>> entries = new LinkedHashMap<>(16, 0.75f, true);
  private long used;

  private record CachedUnit<T>(List<Chosen<T>> labels, long cost) {}

  /** A label counts 1, plus the cost of what it holds on to. */
  public UnitCache(long capacity, ToIntFunction<T> cost) {
    this.capacity = capacity;
    this.cost = cost;
  }

  public synchronized Optional<List<Chosen<T>>> get(Fingerprint key) {
    return Optional.ofNullable(entries.get(key)).map(CachedUnit::labels);
  }

  public synchronized void put(Fingerprint key, List<Chosen<T>> labels) {
    CachedUnit<T> entry =
        new CachedUnit<>(
            labels,
            1
                + labels.stream()
                    .mapToLong(label -> 1 + cost.applyAsInt(label.choice().payload()))
                    .sum());
    if (entries.putIfAbsent(key, entry) == null) {
      used += entry.cost;
    }
    for (Iterator<CachedUnit<T>> oldest = entries.values().iterator();
        used > capacity;
        oldest.remove()) {
      used -= oldest.next().cost;
    }
  }

  public synchronized void clear() {
    entries.clear();
    used = 0;
  }
}

package org.labelpack.map.cells;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the sites of one block are made from. It travels without them, and makes them where they are
 * needed. Thread-safe.
 *
 * @param <T> what the caller attaches to a choice
 */
public abstract class Patch<T> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Sites are many times larger than their features, so they go when memory is short. */
  private transient @Nullable SoftReference<List<Site<T>>> made;

  /** Makes the block's trimmed sites, always the same ones in the same order. */
  protected abstract List<Site<T>> make();

  public final synchronized List<Site<T>> sites() {
    List<Site<T>> sites = made == null ? null : made.get();
    if (sites == null) {
      sites = make();
      made = new SoftReference<>(sites);
    }
    return sites;
  }

  /** The patch that a bound should speak of, if this one's weights only steer the choice. */
  public Patch<T> unsteered() {
    return this;
  }
}

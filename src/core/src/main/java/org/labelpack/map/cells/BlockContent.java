package org.labelpack.map.cells;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the slots of one block are made from. It travels without them, and makes them where they are
 * needed. Thread-safe.
 *
 * @param <T> what the caller attaches to a choice
 */
public abstract class BlockContent<T> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Slots are many times larger than their features, so they go when memory is short. */
  private transient @Nullable SoftReference<List<LabelSlot<T>>> made;

  /** Makes the block's trimmed slots, always the same ones in the same order. */
  protected abstract List<LabelSlot<T>> make();

  public final synchronized List<LabelSlot<T>> slots() {
    List<LabelSlot<T>> slots = made == null ? null : made.get();
    if (slots == null) {
      slots = make();
      made = new SoftReference<>(slots);
    }
    return slots;
  }

  /** The patch that a bound should speak of, if this one's weights only steer the choice. */
  public BlockContent<T> withOriginalWeights() {
    return this;
  }
}

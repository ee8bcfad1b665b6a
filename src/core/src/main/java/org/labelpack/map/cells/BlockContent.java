package org.labelpack.map.cells;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the slots of one block are made from. It is serialised without the slots, and makes them
 * where they are needed. Thread-safe.
 *
 * @param <T> what the caller attaches to a choice
 */
public abstract class BlockContent<T> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Slots are many times larger than their features, so they are dropped when memory is short. */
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

  /**
   * The same slots with other weights or priorities. The function must keep each slot's choices and
   * their order. The result is for use in this JVM.
   */
  public final BlockContent<T> reweighted(UnaryOperator<LabelSlot<T>> change) {
    return new BlockContent<>() {
      private static final long serialVersionUID = 1;

      @Override
      protected List<LabelSlot<T>> make() {
        return original().slots().stream().map(change).toList();
      }

      @Override
      public BlockContent<T> original() {
        return BlockContent.this;
      }
    };
  }

  /** The content that this one was reweighted from, or else itself. */
  public BlockContent<T> original() {
    return this;
  }
}

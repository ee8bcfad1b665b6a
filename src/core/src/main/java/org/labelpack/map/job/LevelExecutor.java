package org.labelpack.map.job;

import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.sweep.BlockExecutor;

/**
 * Holds the features of one level, and runs the steps of {@link PlaceJob} on them, in the order of
 * these methods. Threads implement it, and so does Spark. An implementation decides where data is
 * kept and where work runs, and nothing about labels.
 *
 * @param <B> how it holds the blocks
 * @param <W> how it holds the {@link ZoomStability.WiderLabel} of each feature, for the next level
 */
public interface LevelExecutor<B extends BlockExecutor, W> extends AutoCloseable {
  /** Passes every row through the level's {@link LevelReader}, and counts the features. */
  long read();

  /** The greatest {@link BlockAssignment#reach} of a feature. */
  double reach();

  /** The upper median of the weights of the features that want a label, or 0 if there is none. */
  double medianWeight();

  /** Files the features under blocks. */
  void file(BlockAssignment assignment);

  /** The blocks without a label, steered by {@link ZoomStability} if a wider level is given. */
  B blocks(@Nullable W wider, double bonus);

  /** Gives each feature's outcome to the output of one of the requests, and notes its label. */
  W report(int request, B blocks, Proof proof);

  @Override
  default void close() {}
}

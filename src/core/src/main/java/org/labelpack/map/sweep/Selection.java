package org.labelpack.map.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.cells.LabelSlot;

/**
 * Which choice each slot of a map has taken. It holds four bytes for a slot, and makes the slots
 * again whenever it is read.
 */
public final class Selection<T> {
  /** The option of a slot that has no label. */
  static final int NONE = -1;

  private final SlotSource<T> source;
  private final Map<Block, int[]> options;

  /** Takes each slot of a map, with its chosen option or a negative one. */
  @FunctionalInterface
  public interface SlotVisitor<T> {
    void visit(Block block, int index, LabelSlot<T> slot, int option);
  }

  /** Starts without a label. */
  Selection(SlotSource<T> source) {
    this(source, new ConcurrentHashMap<>());
  }

  private Selection(SlotSource<T> source, Map<Block, int[]> options) {
    this.source = source;
    this.options = options;
  }

  /**
   * The same selection, read through the source that its own was {@linkplain SlotSource#changed
   * changed} from.
   */
  public Selection<T> on(SlotSource<T> original) {
    return new Selection<>(original, options);
  }

  /** Hands on what each chosen choice carries. */
  public void forEachLabel(JobThreads threads, Consumer<T> visitor) {
    forEachSlot(
        threads,
        (block, index, slot, option) -> {
          if (option != NONE) {
            visitor.accept(slot.choices().get(option).payload());
          }
        });
  }

  public void forEachSlot(JobThreads threads, SlotVisitor<T> visitor) {
    Batches<T> batches = new Batches<>(source, threads);
    for (List<Block> batch : batches.cut(source.loads().keySet())) {
      batches.hold(batch.stream());
      for (Block block : batch) {
        List<LabelSlot<T>> slots = batches.slots(block);
        for (int index = 0; index < slots.size(); index++) {
          visitor.visit(block, index, slots.get(index), option(block, index));
        }
      }
    }
  }

  /** Hands on each block's patch, with what became of its slots. */
  public void forEachBlock(
      JobThreads threads, BiConsumer<BlockContent<T>, List<SlotOutcome<T>>> visitor) {
    Batches<T> batches = new Batches<>(source, threads);
    int done = 0;
    for (List<Block> batch : batches.cut(source.loads().keySet())) {
      threads.progress().update("writing", done, source.loads().size());
      batches.hold(batch.stream().flatMap(BlockProblem::blocks));
      threads.progress().enter(Progress.Stage.WRITE);
      List<List<SlotOutcome<T>>> outcomes =
          threads.workers().map(batch.size(), i -> vicinity(batches, batch.get(i)).outcomes());
      for (int i = 0; i < batch.size(); i++) {
        visitor.accept(batches.content(batch.get(i)).orElseThrow(), outcomes.get(i));
      }
      done += batch.size();
    }
  }

  BlockProblem<T> vicinity(Batches<T> batches, Block block) {
    List<LabelSlot<T>> own = batches.slots(block);
    List<Chosen<T>> labels = new ArrayList<>();
    for (Block other :
        source.grid().isWhole() ? List.of(block) : BlockProblem.blocks(block).toList()) {
      List<LabelSlot<T>> slots = batches.slots(other);
      int[] known = options.getOrDefault(other, new int[0]);
      for (int index = 0; index < Math.min(known.length, slots.size()); index++) {
        if (known[index] > 0) {
          labels.add(Chosen.of(other, index, known[index] - 1, slots.get(index)));
        }
      }
    }
    return new BlockProblem<>(block, own, labels);
  }

  SlotSource<T> source() {
    return source;
  }

  int option(Block block, int index) {
    int[] known = options.get(block);
    return known == null || index >= known.length ? NONE : known[index] - 1;
  }

  /** Only one thread at a time may change a block. */
  void set(Block block, int index, int option) {
    int[] known = options.getOrDefault(block, new int[0]);
    if (index >= known.length) {
      known = Arrays.copyOf(known, Math.max(index + 1, known.length * 3 / 2));
      options.put(block, known);
    }
    known[index] = option + 1;
  }
}

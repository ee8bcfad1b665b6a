package org.labelpack.map.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.LabelSlot;

/**
 * Cuts a map into compact batches, and holds the contents of one at a time. Batches go band by band
 * from left to right, so that each needs few blocks besides its own.
 */
final class Batches<T> {
  private static final int ROWS_PER_BAND = 8;
  private static final int MAX_LOAD = 30_000;
  private static final int MAX_BLOCKS = 4096;
  private static final Comparator<Block> ORDER =
      Comparator.comparingLong((Block block) -> bandStart(block))
          .thenComparingLong(Block::column)
          .thenComparingLong(Block::row);

  private final SlotSource<T> source;
  private final JobThreads threads;
  private final Map<Block, BlockContent<T>> held = new ConcurrentHashMap<>();

  Batches(SlotSource<T> source, JobThreads threads) {
    this.source = source;
    this.threads = threads;
  }

  static long bandStart(Block block) {
    return Math.floorDiv(block.row(), ROWS_PER_BAND) * ROWS_PER_BAND;
  }

  /** Cuts distinct blocks into batches. */
  List<List<Block>> cut(Collection<Block> blocks) {
    List<List<Block>> batches = new ArrayList<>();
    long load = MAX_LOAD;
    for (Block block : blocks.stream().sorted(ORDER).toList()) {
      if (load >= MAX_LOAD || batches.get(batches.size() - 1).size() == MAX_BLOCKS) {
        batches.add(new ArrayList<>());
        load = 0;
      }
      batches.get(batches.size() - 1).add(block);
      load += source.load(List.of(block));
    }
    return batches;
  }

  /** Drops all other blocks, and makes the slots of these in parallel. */
  void hold(Stream<Block> blocks) {
    threads.progress().enter(Progress.Stage.CANDIDATES);
    Set<Block> wanted = blocks.collect(Collectors.toSet());
    held.keySet().retainAll(wanted);
    List<Block> list = List.copyOf(wanted);
    threads.workers().forEach(list.size(), i -> slots(list.get(i)));
  }

  /** Reads the block's content if it is not held. */
  Optional<BlockContent<T>> content(Block block) {
    return source.loads().containsKey(block)
        ? Optional.of(held.computeIfAbsent(block, source.contents()))
        : Optional.empty();
  }

  List<LabelSlot<T>> slots(Block block) {
    return content(block).map(BlockContent::slots).orElse(List.of());
  }
}

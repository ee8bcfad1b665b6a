package org.labelpack.map.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.cells.Proof;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.problem.Box;

/**
 * The blocks of a map on the threads of one machine. Memory holds four bytes for each slot, and the
 * slots of one of the {@link Batches} at a time.
 */
public final class ThreadBlocks<T> implements BlockExecutor {
  final JobThreads threads;

  /** With the map's own weights. */
  public final SlotSource<T> source;

  /** With the weights that the search runs on. */
  final SlotSource<T> searched;

  Map<Block, BlockSelection> selections = new HashMap<>();

  private final boolean isSteered;

  /** The reach of each block's slots, once a round of repair has seen them. */
  private final Map<Block, Optional<Box>> reaches = new ConcurrentHashMap<>();

  /** The steering, if there is one, gives each slot the weights to search on. */
  public ThreadBlocks(
      SlotSource<T> source, JobThreads threads, @Nullable UnaryOperator<LabelSlot<T>> steering) {
    this.source = source;
    this.threads = threads;
    isSteered = steering != null;
    searched = steering == null ? source : source.reweighted(steering);
  }

  @Override
  public CellGrid grid() {
    return source.grid();
  }

  @Override
  public long load() {
    return source.load(source.loads().keySet());
  }

  @Override
  public boolean isSteered() {
    return isSteered;
  }

  @Override
  public Proof solveUnits(SolveOptions search, @Nullable SolveOptions bound) {
    return new UnitBatches<>(this).solve(search, bound);
  }

  @Override
  public List<RepairProposal> propose(BorderRepair.Round round) {
    threads.progress().update("repairing borders", 0, 0);
    List<Block> included =
        source.loads().keySet().stream().filter(block -> mayTakePart(block, round)).toList();
    Batches<T> batches = new Batches<>(searched, threads);
    List<RepairProposal> proposals = new ArrayList<>();
    for (List<Block> batch : batches.cut(included)) {
      mapProblems(batches, batch, Progress.Stage.SOLVE, this::propose)
          .forEach(proposal -> proposal.ifPresent(proposals::add));
    }
    return proposals;
  }

  @Override
  public void select(List<SlotOption> changes) {
    changes.forEach(change -> select(change.block(), change.index(), change.option()));
  }

  void select(Block block, int index, int option) {
    selections.computeIfAbsent(block, key -> new BlockSelection()).set(index, option);
  }

  /** Visits the slots with the weights that the search runs on. */
  public void forEachSlot(BiConsumer<LabelSlot<T>, SlotOption> visitor) {
    Batches<T> batches = new Batches<>(searched, threads);
    for (List<Block> batch : batches.cut(source.loads().keySet())) {
      batches.hold(batch.stream());
      for (Block block : batch) {
        List<LabelSlot<T>> slots = batches.slots(block);
        for (int index = 0; index < slots.size(); index++) {
          visitor.accept(
              slots.get(index), new SlotOption(block, index, selection(block).option(index)));
        }
      }
    }
  }

  /** Visits each block's content and what became of its slots, with the map's own weights. */
  public void forEachBlock(BiConsumer<BlockContent<T>, List<SlotOutcome<T>>> visitor) {
    Batches<T> batches = new Batches<>(source, threads);
    int done = 0;
    for (List<Block> batch : batches.cut(source.loads().keySet())) {
      threads.progress().update("writing", done, source.loads().size());
      List<List<SlotOutcome<T>>> outcomes =
          mapProblems(batches, batch, Progress.Stage.WRITE, BlockProblem::outcomes);
      for (int i = 0; i < batch.size(); i++) {
        visitor.accept(batches.content(batch.get(i)).orElseThrow(), outcomes.get(i));
      }
      done += batch.size();
    }
  }

  private boolean mayTakePart(Block block, BorderRepair.Round round) {
    return !reaches.containsKey(block)
        || reaches.get(block).filter(reach -> round.includes(block, reach)).isPresent();
  }

  private Optional<RepairProposal> propose(BlockProblem<T> problem) {
    reaches.put(problem.block, Optional.ofNullable(problem.reach));
    return problem.propose();
  }

  /** Applies a function to the problem of each block of a batch, in parallel. */
  private <R> List<R> mapProblems(
      Batches<T> batches,
      List<Block> batch,
      Progress.Stage stage,
      Function<BlockProblem<T>, R> function) {
    batches.hold(batch.stream().flatMap(Block::withNeighbours));
    threads.progress().enter(stage);
    return threads.workers().map(batch.size(), i -> function.apply(problem(batches, batch.get(i))));
  }

  private BlockProblem<T> problem(Batches<T> batches, Block block) {
    List<Chosen<T>> around = new ArrayList<>();
    for (Block other : block.withNeighbours().filter(one -> !one.equals(block)).toList()) {
      around.addAll(selection(other).labels(other, batches.slots(other)));
    }
    return new BlockProblem<>(block, batches.slots(block), selection(block), around);
  }

  private BlockSelection selection(Block block) {
    return selections.getOrDefault(block, new BlockSelection());
  }
}

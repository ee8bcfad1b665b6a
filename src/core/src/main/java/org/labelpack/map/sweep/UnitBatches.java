package org.labelpack.map.sweep;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellSolver;
import org.labelpack.map.cells.CellTask;
import org.labelpack.map.cells.CellUnit;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.cells.UncontestedSlots;
import org.labelpack.solve.SolveOptions;

/**
 * Solves every unit of a map on threads, a batch at a time, and shares a time limit among the
 * batches. Memory holds one batch, and the labels at the borders of the last rows of cells.
 */
final class UnitBatches<T> implements CellSolver.Store<T> {
  /** Under a time limit, a bound that is found apart from the labels gets this share of it. */
  private static final double BOUND_TIME_SHARE = 0.25;

  /** The limit once the time is up. The greedy labels are found however short it is. */
  private static final double NO_TIME = 1e-9;

  private final ThreadBlocks<T> blocks;
  private final SlotSource<T> source;
  private final JobThreads threads;
  private final Map<CellUnit, List<Chosen<T>>> borders = new HashMap<>();
  private Proof proof = Proof.EMPTY;

  UnitBatches(ThreadBlocks<T> blocks) {
    this.blocks = blocks;
    source = blocks.searched;
    threads = blocks.threads;
  }

  /** See {@link BlockExecutor#solveUnits}. */
  Proof solve(SolveOptions search, @Nullable SolveOptions bounding) {
    Batches<T> batches = new Batches<>(source, threads);
    CellSolver<T> solver = new CellSolver<>(source.grid(), batches::content, threads::run, this);
    Set<Block> middles = new HashSet<>();
    for (Block block : source.loads().keySet()) {
      source.grid().unitsOf(block).forEach(unit -> middles.add(unit.middle()));
    }
    long total = source.load(middles);
    long left = total;
    double end = threads.progress().seconds(Progress.Stage.SOLVE) + search.timeLimitSeconds();
    double bound = 0;
    for (List<Block> batch : batches.cut(middles)) {
      threads.progress().update("placing labels", total - left, total);
      List<CellUnit> units = batch.stream().map(Block::unit).toList();
      batches.hold(units.stream().flatMap(unit -> unit.blocks().stream()));
      if (bounding == null) {
        solver.solve(units, search, Double.POSITIVE_INFINITY);
      } else {
        List<BlockContent<T>> contents =
            batch.stream().flatMap(block -> batches.content(block).stream()).toList();
        double share = (source.load(batch) + 1.0) / (left + 1);
        double seconds =
            Math.max(NO_TIME, share * (end - threads.progress().seconds(Progress.Stage.SOLVE)));
        double searching = (1 - BOUND_TIME_SHARE) * seconds;
        SolveOptions timed = search.withTimeLimit(searching);
        solver.solve(units, timed, secondsPerSlot(timed, contents));
        bound += bound(contents, bounding.withTimeLimit(BOUND_TIME_SHARE * seconds));
      }
      left -= source.load(batch);
      long bandStart = Batches.bandStart(batch.get(batch.size() - 1));
      borders.keySet().removeIf(unit -> unit.row() < bandStart - 2);
    }
    double rounding = Math.ulp(bound) * source.loads().size();
    return bounding == null ? proof : proof.withBound(bound + rounding);
  }

  /** Each slot is in one block, so the blocks' bounds add up to a bound on the whole. */
  private double bound(List<BlockContent<T>> contents, SolveOptions options) {
    threads.progress().enter(Progress.Stage.SOLVE);
    double perSlot = secondsPerSlot(options, contents);
    SolveOptions each = contents.size() == 1 ? options : options.withThreads(1);
    IntFunction<Double> boundOf =
        i -> {
          BlockContent<T> content = contents.get(i);
          List<LabelSlot<T>> slots = (blocks.isSteered() ? content.original() : content).slots();
          double limit = Math.min(options.timeLimitSeconds(), perSlot * Math.max(1, slots.size()));
          return UncontestedSlots.bound(slots, each.withTimeLimit(limit));
        };
    return threads.workers().map(contents.size(), boundOf).stream().mapToDouble(one -> one).sum();
  }

  /** How long each slot may take, for all threads to finish the blocks within the time limit. */
  private double secondsPerSlot(SolveOptions options, List<BlockContent<T>> contents) {
    int slots = contents.stream().mapToInt(content -> content.slots().size()).sum();
    return options.timeLimitSeconds() * options.threads() / Math.max(1, slots);
  }

  @Override
  public Optional<List<Chosen<T>>> get(CellUnit unit) {
    return Optional.ofNullable(borders.get(unit));
  }

  @Override
  public void put(CellUnit unit, CellTask.UnitResult<T> result) {
    result.labels().forEach(label -> blocks.select(label.block(), label.index(), label.option()));
    proof = result.proof().withWorkOf(proof);
    if (unit.isBorder()) {
      borders.put(unit, result.labels());
    }
  }
}

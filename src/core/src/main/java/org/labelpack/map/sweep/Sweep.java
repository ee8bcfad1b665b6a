package org.labelpack.map.sweep;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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
 * Solves every unit of a map, a batch at a time, and bounds the best possible weight. Memory holds
 * one batch and the borders of the last rows. A small map is one unit, and needs nothing more.
 */
public final class Sweep<T> implements CellSolver.Store<T> {
  /** Under a time limit, a bound that is found apart from the labels gets this share of it. */
  private static final double BOUND_TIME_SHARE = 0.25;

  /** The limit once the time is up. Greedy's labels are always found. */
  private static final double NO_TIME = 1e-9;

  private final SlotSource<T> source;
  private final SolveOptions options;
  private final JobThreads threads;
  private final Batches<T> batches;
  private final Selection<T> selection;
  private final Map<CellUnit, List<Chosen<T>>> borders = new HashMap<>();
  private Proof proof = Proof.EMPTY;

  /** A map's labels, and what is proven about them. */
  public record SweepResult<T>(Selection<T> selection, Proof proof) {}

  private Sweep(SlotSource<T> source, SolveOptions options, JobThreads threads) {
    this.source = source;
    this.options =
        options.withWholeSize((int) Math.min(Integer.MAX_VALUE, load(source.loads().keySet())));
    this.threads = threads;
    batches = new Batches<>(source, threads);
    selection = new Selection<>(source);
  }

  /** Chooses among all of a source's slots. */
  public static <T> SweepResult<T> solve(
      SlotSource<T> source, SolveOptions options, JobThreads threads) {
    return source.grid().isWhole() || options.maxLabels() == Integer.MAX_VALUE
        ? new Sweep<>(source, options, threads).run()
        : LabelCap.solve(source, options, threads);
  }

  private SweepResult<T> run() {
    CellSolver<T> solver = new CellSolver<>(source.grid(), batches::content, threads::run, this);
    Set<Block> middles = new HashSet<>();
    for (Block block : source.loads().keySet()) {
      source.grid().unitsOf(block).forEach(unit -> middles.add(unit.middle()));
    }
    long total = load(middles);
    long left = total;
    double end = threads.progress().seconds(Progress.Stage.SOLVE) + options.timeLimitSeconds();
    double bound = 0;
    boolean isBoundApart = !source.grid().isWhole();
    for (List<Block> batch : batches.cut(middles)) {
      threads.progress().update("placing labels", total - left, total);
      List<CellUnit> units =
          batch.stream().map(block -> new CellUnit(block.column(), block.row())).toList();
      batches.hold(units.stream().flatMap(unit -> unit.blocks().stream()));
      List<BlockContent<T>> contents =
          batch.stream().flatMap(block -> batches.content(block).stream()).toList();
      isBoundApart |=
          contents.stream().anyMatch(content -> !content.withOriginalWeights().equals(content));
      double share = (load(batch) + 1.0) / (left + 1);
      double seconds =
          Math.max(NO_TIME, share * (end - threads.progress().seconds(Progress.Stage.SOLVE)));
      if (isBoundApart) {
        double searching = (1 - BOUND_TIME_SHARE) * seconds;
        solver.solve(
            units,
            options.withTightBound(false).withTimeLimit(searching),
            perSlot(searching, contents));
        bound += bound(contents, BOUND_TIME_SHARE * seconds);
      } else {
        solver.solve(units, options, Double.POSITIVE_INFINITY);
      }
      left -= load(batch);
      long bandStart = Batches.bandStart(batch.get(batch.size() - 1));
      borders.keySet().removeIf(unit -> unit.row() < bandStart - 2);
    }
    batches.hold(Stream.empty());
    if (!source.grid().isWhole()) {
      BorderRepair.repair(selection, threads);
    }
    double rounding = Math.ulp(bound) * source.loads().size();
    return new SweepResult<>(selection, isBoundApart ? proof.withBound(bound + rounding) : proof);
  }

  /** Each slot is in one block, so the blocks' bounds add up to a bound on the whole. */
  private double bound(List<BlockContent<T>> contents, double seconds) {
    threads.progress().enter(Progress.Stage.SOLVE);
    double perSlot = perSlot(seconds, contents);
    SolveOptions each = contents.size() == 1 ? options : options.withThreads(1);
    List<Double> bounds =
        threads
            .workers()
            .map(
                contents.size(),
                i -> {
                  List<LabelSlot<T>> slots = contents.get(i).withOriginalWeights().slots();
                  double limit = Math.min(seconds, perSlot * Math.max(1, slots.size()));
                  return UncontestedSlots.bound(slots, each.withTimeLimit(limit));
                });
    return bounds.stream().mapToDouble(bound -> bound).sum();
  }

  /** How long each slot may take, for all threads to be done with the patches in time. */
  private double perSlot(double seconds, List<BlockContent<T>> contents) {
    int slots = contents.stream().mapToInt(content -> content.slots().size()).sum();
    return seconds * options.threads() / Math.max(1, slots);
  }

  private long load(Collection<Block> blocks) {
    return blocks.stream().mapToLong(source::load).sum();
  }

  @Override
  public Optional<List<Chosen<T>>> get(CellUnit unit) {
    return Optional.ofNullable(borders.get(unit));
  }

  @Override
  public void put(CellUnit unit, CellTask.UnitResult<T> result) {
    result.labels().forEach(label -> selection.set(label.block(), label.index(), label.option()));
    proof = result.proof().withWorkOf(proof);
    if (unit.isBorder()) {
      borders.put(unit, result.labels());
    }
  }
}

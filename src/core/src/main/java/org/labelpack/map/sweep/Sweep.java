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
import org.labelpack.map.cells.CellSolver;
import org.labelpack.map.cells.CellTask;
import org.labelpack.map.cells.Patch;
import org.labelpack.map.cells.Placed;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.cells.Site;
import org.labelpack.map.cells.Unit;
import org.labelpack.map.cells.Unrivalled;
import org.labelpack.solve.SolveOptions;

/**
 * Solves every unit of a map, a batch at a time, and bounds the best possible weight. Memory holds
 * one batch and the seams of the last rows. A small map is one unit, and needs nothing more.
 */
public final class Sweep<T> implements CellSolver.Store<T> {
  /** Under a time limit, a bound that is found apart from the labels gets this share of it. */
  private static final double BOUND_TIME_SHARE = 0.25;

  /** The limit once the time is up. Greedy's labels are always found. */
  private static final double NO_TIME = 1e-9;

  private final SiteSource<T> source;
  private final SolveOptions options;
  private final Crew crew;
  private final Batches<T> batches;
  private final Selection<T> selection;
  private final Map<Unit, List<Placed<T>>> seams = new HashMap<>();
  private Proof proof = Proof.EMPTY;

  /** A map's labels, and what is proven about them. */
  public record Result<T>(Selection<T> selection, Proof proof) {}

  private Sweep(SiteSource<T> source, SolveOptions options, Crew crew) {
    this.source = source;
    this.options =
        options.withWholeSize((int) Math.min(Integer.MAX_VALUE, load(source.loads().keySet())));
    this.crew = crew;
    batches = new Batches<>(source, crew);
    selection = new Selection<>(source);
  }

  /** Chooses among all of a source's sites. */
  public static <T> Result<T> solve(SiteSource<T> source, SolveOptions options, Crew crew) {
    return source.grid().isWhole() || options.maxLabels() == Integer.MAX_VALUE
        ? new Sweep<>(source, options, crew).run()
        : Cap.solve(source, options, crew);
  }

  private Result<T> run() {
    CellSolver<T> solver = new CellSolver<>(source.grid(), batches::patch, crew::run, this);
    Set<Block> middles = new HashSet<>();
    for (Block block : source.loads().keySet()) {
      source.grid().unitsOf(block).forEach(unit -> middles.add(unit.middle()));
    }
    long total = load(middles);
    long left = total;
    double end = crew.progress().seconds(Progress.Stage.SOLVE) + options.timeLimitSeconds();
    double bound = 0;
    boolean isBoundApart = !source.grid().isWhole();
    for (List<Block> batch : batches.cut(middles)) {
      crew.progress().update("placing labels", total - left, total);
      List<Unit> units =
          batch.stream().map(block -> new Unit(block.column(), block.row())).toList();
      batches.hold(units.stream().flatMap(unit -> unit.blocks().stream()));
      List<Patch<T>> patches =
          batch.stream().flatMap(block -> batches.patch(block).stream()).toList();
      isBoundApart |= patches.stream().anyMatch(patch -> !patch.unsteered().equals(patch));
      double share = (load(batch) + 1.0) / (left + 1);
      double seconds =
          Math.max(NO_TIME, share * (end - crew.progress().seconds(Progress.Stage.SOLVE)));
      if (isBoundApart) {
        double searching = (1 - BOUND_TIME_SHARE) * seconds;
        solver.solve(
            units,
            options.withTightBound(false).withTimeLimit(searching),
            perSite(searching, patches));
        bound += bound(patches, BOUND_TIME_SHARE * seconds);
      } else {
        solver.solve(units, options, Double.POSITIVE_INFINITY);
      }
      left -= load(batch);
      long bandStart = Batches.bandStart(batch.get(batch.size() - 1));
      seams.keySet().removeIf(unit -> unit.row() < bandStart - 2);
    }
    batches.hold(Stream.empty());
    if (!source.grid().isWhole()) {
      Mending.mend(selection, crew);
    }
    double rounding = Math.ulp(bound) * source.loads().size();
    return new Result<>(selection, isBoundApart ? proof.withBound(bound + rounding) : proof);
  }

  /** Each site is in one block, so the blocks' bounds add up to a bound on the whole. */
  private double bound(List<Patch<T>> patches, double seconds) {
    crew.progress().enter(Progress.Stage.SOLVE);
    double perSite = perSite(seconds, patches);
    SolveOptions each = patches.size() == 1 ? options : options.withThreads(1);
    List<Double> bounds =
        crew.workers()
            .map(
                patches.size(),
                i -> {
                  List<Site<T>> sites = patches.get(i).unsteered().sites();
                  double limit = Math.min(seconds, perSite * Math.max(1, sites.size()));
                  return Unrivalled.bound(sites, each.withTimeLimit(limit));
                });
    return bounds.stream().mapToDouble(bound -> bound).sum();
  }

  /** How long each site may take, for all threads to be done with the patches in time. */
  private double perSite(double seconds, List<Patch<T>> patches) {
    int sites = patches.stream().mapToInt(patch -> patch.sites().size()).sum();
    return seconds * options.threads() / Math.max(1, sites);
  }

  private long load(Collection<Block> blocks) {
    return blocks.stream().mapToLong(source::load).sum();
  }

  @Override
  public Optional<List<Placed<T>>> get(Unit unit) {
    return Optional.ofNullable(seams.get(unit));
  }

  @Override
  public void put(Unit unit, CellTask.Result<T> result) {
    result.labels().forEach(label -> selection.set(label.block(), label.index(), label.option()));
    proof = result.proof().withWorkOf(proof);
    if (unit.isSeam()) {
      seams.put(unit, result.labels());
    }
  }
}

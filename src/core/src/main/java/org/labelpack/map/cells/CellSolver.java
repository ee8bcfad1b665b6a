package org.labelpack.map.cells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.labelpack.solve.SolveOptions;

/**
 * Solves {@link CellUnit}s. A unit's result depends only on the slots in its blocks and on the
 * results of its dependencies, so it is the same whatever else is asked for, and in whatever order.
 *
 * <p>Every way to label a map goes through here. They differ in where the patches come from, where
 * the tasks run, and where the results go.
 *
 * @param <T> what the caller attaches to a choice
 */
public final class CellSolver<T> {
  private final CellGrid grid;
  private final Function<Block, Optional<BlockContent<T>>> source;
  private final Runner<T> runner;
  private final Store<T> store;

  /** Where tasks run. Those of one call are independent. */
  @FunctionalInterface
  public interface Runner<T> {
    /** The results in the order of the tasks. */
    List<CellTask.UnitResult<T>> run(List<CellTask<T>> tasks);
  }

  /** Where results go. It may forget any of them between calls. */
  public interface Store<T> {
    Optional<List<Chosen<T>>> get(CellUnit unit);

    void put(CellUnit unit, CellTask.UnitResult<T> result);
  }

  /** The source has no patch for a block without features. */
  public CellSolver(
      CellGrid grid,
      Function<Block, Optional<BlockContent<T>>> source,
      Runner<T> runner,
      Store<T> store) {
    this.grid = grid;
    this.source = source;
    this.runner = runner;
    this.store = store;
  }

  /**
   * The labels of the units, and of those dependencies that had to be looked at.
   *
   * @param secondsPerSlot a time limit for each task, besides that of the options
   */
  public Map<CellUnit, List<Chosen<T>>> solve(
      Collection<CellUnit> units, SolveOptions options, double secondsPerSlot) {
    Map<CellUnit, List<Chosen<T>>> labels = new HashMap<>();
    Set<CellUnit> missing = new LinkedHashSet<>();
    units.forEach(unit -> require(unit, labels, missing));
    for (int phase = 0; phase < CellUnit.PHASES; phase++) {
      List<CellTask<T>> tasks = new ArrayList<>();
      for (CellUnit unit : missing) {
        if (unit.phase() == phase) {
          tasks.add(
              new CellTask<>(
                  grid, unit, contents(unit), fixed(unit, labels), options, secondsPerSlot));
        }
      }
      List<CellTask.UnitResult<T>> results = runner.run(tasks);
      for (int i = 0; i < tasks.size(); i++) {
        labels.put(tasks.get(i).unit(), results.get(i).labels());
        store.put(tasks.get(i).unit(), results.get(i));
      }
    }
    return labels;
  }

  private void require(
      CellUnit unit, Map<CellUnit, List<Chosen<T>>> labels, Set<CellUnit> missing) {
    if (!labels.containsKey(unit) && !missing.contains(unit)) {
      store
          .get(unit)
          .ifPresentOrElse(
              known -> labels.put(unit, known),
              () -> {
                missing.add(unit);
                unit.dependencies().forEach(earlier -> require(earlier, labels, missing));
              });
    }
  }

  private Map<Block, BlockContent<T>> contents(CellUnit unit) {
    Map<Block, BlockContent<T>> contents = new HashMap<>();
    unit.blocks().forEach(block -> source.apply(block).ifPresent(one -> contents.put(block, one)));
    return contents;
  }

  private List<LabelSlot<T>> fixed(CellUnit unit, Map<CellUnit, List<Chosen<T>>> labels) {
    return unit.dependencies().stream()
        .flatMap(earlier -> requireNonNull(labels.get(earlier)).stream())
        .map(Chosen::slot)
        .toList();
  }
}

package org.labelpack.map.cells;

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
 * <p>Every way to label a map gets its tasks from here. They differ in where the blocks come from,
 * where the tasks run, and where the results go.
 *
 * @param source has no content for a block without features
 * @param runner gets independent tasks, and returns their results in order
 * @param <T> what the caller attaches to a choice
 */
public record CellSolver<T>(
    CellGrid grid,
    Function<Block, Optional<BlockContent<T>>> source,
    Function<List<CellTask<T>>, List<CellTask.UnitResult<T>>> runner,
    Store<T> store) {

  /** Where results go. It may forget any of them between calls. */
  public interface Store<T> {
    Optional<List<Chosen<T>>> get(CellUnit unit);

    void put(CellUnit unit, CellTask.UnitResult<T> result);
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
          Map<Block, BlockContent<T>> contents = new HashMap<>();
          for (Block block : unit.blocks()) {
            source.apply(block).ifPresent(content -> contents.put(block, content));
          }
          tasks.add(task(grid, unit, contents, labels, options, secondsPerSlot));
        }
      }
      List<CellTask.UnitResult<T>> results = runner.apply(tasks);
      for (int i = 0; i < tasks.size(); i++) {
        labels.put(tasks.get(i).unit(), results.get(i).labels());
        store.put(tasks.get(i).unit(), results.get(i));
      }
    }
    return labels;
  }

  /** The task of one unit, given the labels of those of its dependencies that have any. */
  public static <T> CellTask<T> task(
      CellGrid grid,
      CellUnit unit,
      Map<Block, BlockContent<T>> contents,
      Map<CellUnit, List<Chosen<T>>> labels,
      SolveOptions options,
      double secondsPerSlot) {
    List<LabelSlot<T>> fixed = new ArrayList<>();
    for (CellUnit earlier : unit.dependencies()) {
      labels.getOrDefault(earlier, List.of()).forEach(label -> fixed.add(label.slot()));
    }
    return new CellTask<>(grid, unit, contents, fixed, options, secondsPerSlot);
  }

  /** Looks a unit up in the store, or else notes it as missing, and likewise its dependencies. */
  private void require(
      CellUnit unit, Map<CellUnit, List<Chosen<T>>> labels, Set<CellUnit> missing) {
    if (!labels.containsKey(unit) && !missing.contains(unit)) {
      store.get(unit).ifPresent(known -> labels.put(unit, known));
    }
    if (!labels.containsKey(unit) && missing.add(unit)) {
      unit.dependencies().forEach(earlier -> require(earlier, labels, missing));
    }
  }
}

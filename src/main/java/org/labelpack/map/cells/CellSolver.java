package org.labelpack.map.cells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.labelpack.solve.SchemeWork;
import org.labelpack.solve.Solution;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.graph.IntList;
import org.labelpack.solve.graph.Occupancy;
import org.labelpack.solve.graph.Workers;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

/**
 * Solves {@link Unit}s. A unit's result depends only on the sites in its blocks and on the results
 * of its dependencies, so it is the same whatever else is asked for, and in whatever order.
 *
 * <p>A seam is solved together with the later sites around it, whose labels are then thrown away.
 * That keeps a seam from taking room that its neighbours need more.
 *
 * @param <T> what the caller attaches to a choice
 */
public final class CellSolver<T> {
  /** How far the context goes from a seam's own choices, in pixels. */
  private static final double CONTEXT_PIXELS = 48;

  private final CellGrid grid;
  private final SolveOptions options;
  private final Function<Block, List<Site<T>>> source;
  private SchemeWork schemeWork = SchemeWork.NONE;

  /** Where results are kept. It may forget any of them between calls. */
  public interface Store<T> {
    Optional<List<Outcome<T>>> get(Unit unit);

    void put(Unit unit, List<Outcome<T>> outcomes);
  }

  /** Takes a function that gives a block's trimmed sites, always in the same order. */
  public CellSolver(CellGrid grid, SolveOptions options, Function<Block, List<Site<T>>> source) {
    this.grid = grid;
    this.options = options.withThreads(1).withTightBound(false);
    this.source = source;
  }

  /** The outcomes of the units, and of those dependencies that had to be looked at. */
  public Map<Unit, List<Outcome<T>>> solve(
      Collection<Unit> units, Store<T> store, Workers workers) {
    Map<Unit, List<Outcome<T>>> results = new ConcurrentHashMap<>();
    Set<Unit> missing = new LinkedHashSet<>();
    units.forEach(unit -> require(unit, store, results, missing));
    for (int phase = 0; phase < Unit.PHASES; phase++) {
      int current = phase;
      List<Unit> due = missing.stream().filter(unit -> unit.phase() == current).toList();
      schemeWork =
          workers.map(due.size(), i -> solve(due.get(i), results)).stream()
              .reduce(schemeWork, SchemeWork::plus);
      due.forEach(unit -> store.put(unit, requireNonNull(results.get(unit))));
    }
    return results;
  }

  /** What the scheme has done in all calls so far. */
  public SchemeWork schemeWork() {
    return schemeWork;
  }

  private void require(
      Unit unit, Store<T> store, Map<Unit, List<Outcome<T>>> results, Set<Unit> missing) {
    if (!results.containsKey(unit) && !missing.contains(unit)) {
      store
          .get(unit)
          .ifPresentOrElse(
              outcomes -> results.put(unit, outcomes),
              () -> {
                missing.add(unit);
                unit.dependencies().forEach(earlier -> require(earlier, store, results, missing));
              });
    }
  }

  /** Adds the unit's outcomes to the results. */
  private SchemeWork solve(Unit unit, Map<Unit, List<Outcome<T>>> results) {
    List<Unit> dependencies = unit.dependencies();
    List<Site<T>> own = new ArrayList<>();
    List<Site<T>> later = new ArrayList<>();
    for (Block block : unit.blocks()) {
      for (Site<T> site : source.apply(block)) {
        Unit home = grid.unitOf(site);
        if (!dependencies.contains(home)) {
          (home.equals(unit) ? own : later).add(site);
        }
      }
    }
    if (own.isEmpty()) {
      results.put(unit, List.of());
      return SchemeWork.NONE;
    }
    List<Site<T>> sites = new ArrayList<>(own);
    if (unit.isSeam()) {
      sites.addAll(context(own, later));
    }
    int open = sites.size();
    dependencies.forEach(
        earlier ->
            requireNonNull(results.get(earlier)).stream()
                .filter(Outcome::isPlaced)
                .forEach(outcome -> sites.add(outcome.site())));
    Problem whole = Site.problem(sites);
    int[] fixed = IntStream.range(whole.size() - (sites.size() - open), whole.size()).toArray();
    IntList free = new IntList();
    Solution solution =
        new CellTask(unblocked(sites.subList(0, open), whole, fixed, free), options).run();
    int[] labels =
        IntStream.concat(Arrays.stream(solution.chosen()).map(free::get), Arrays.stream(fixed))
            .toArray();
    results.put(unit, Outcome.of(sites, own.size(), whole, labels));
    return solution.schemeWork();
  }

  /** The problem of the choices that no fixed label blocks. Their numbers go into {@code free}. */
  private Problem unblocked(List<Site<T>> sites, Problem whole, int[] fixed, IntList free) {
    Occupancy occupancy = new Occupancy(new Groups(whole), fixed);
    List<Site<T>> narrowed = new ArrayList<>();
    int candidate = 0;
    for (int group = 0; group < sites.size(); group++) {
      int[] near = occupancy.near(group);
      List<Site.Choice<T>> choices = new ArrayList<>();
      for (Site.Choice<T> choice : sites.get(group).choices()) {
        if (near.length == 0 || occupancy.blockers(candidate, near).length == 0) {
          choices.add(choice);
          free.add(candidate);
        }
        candidate++;
      }
      narrowed.add(sites.get(group).with(choices));
    }
    return Site.problem(narrowed);
  }

  private List<Site<T>> context(List<Site<T>> own, List<Site<T>> later) {
    Box band =
        own.stream()
            .flatMap(site -> site.choices().stream().map(site::reach))
            .reduce(Box::union)
            .orElseThrow()
            .grown(CONTEXT_PIXELS);
    return later.stream()
        .filter(site -> band.touches(new Box(site.x(), site.y(), site.x(), site.y())))
        .toList();
  }
}

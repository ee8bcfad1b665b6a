package org.labelpack.map.cells;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.solve.AddedWeight;
import org.labelpack.solve.Solution;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.Solver;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.graph.Occupancy;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

/**
 * One unit's work, from its features to its labels. It can be serialised and run in another JVM.
 *
 * <p>A seam is solved together with the later sites around it, whose labels are then thrown away.
 * That keeps a seam from taking room that its neighbours need more.
 *
 * @param patches those of the unit's blocks that have features
 * @param fixed the labels of the unit's dependencies, each as a site with one choice
 * @param secondsPerSite a time limit, besides that of the options
 */
public record CellTask<T>(
    CellGrid grid,
    Unit unit,
    Map<Block, Patch<T>> patches,
    List<Site<T>> fixed,
    SolveOptions options,
    double secondsPerSite)
    implements Serializable {
  /** How far the context goes from a seam's own choices, in pixels. */
  private static final double CONTEXT_PIXELS = 48;

  /** The proof speaks of the sites that the solver was given. */
  public record Result<T>(List<Placed<T>> labels, Proof proof) implements Serializable {}

  private record Member<T>(Block block, int index, Site<T> site) {}

  /** The same task, for a runner that has one thread for it. */
  public CellTask<T> onOneThread() {
    return new CellTask<>(grid, unit, patches, fixed, options.withThreads(1), secondsPerSite);
  }

  public Result<T> run() {
    return prepare().get();
  }

  /** Does all that comes before the solver, and returns the rest of the work. */
  public Supplier<Result<T>> prepare() {
    List<Unit> dependencies = unit.dependencies();
    List<Member<T>> own = new ArrayList<>();
    List<Site<T>> later = new ArrayList<>();
    for (Block block : unit.blocks()) {
      Patch<T> patch = patches.get(block);
      List<Site<T>> sites = patch == null ? List.of() : patch.sites();
      for (int index = 0; index < sites.size(); index++) {
        Unit home = grid.unitOf(sites.get(index));
        if (home.equals(unit)) {
          own.add(new Member<>(block, index, sites.get(index)));
        } else if (!dependencies.contains(home)) {
          later.add(sites.get(index));
        }
      }
    }
    List<Placed<T>> taken =
        grid.isWhole() || own.isEmpty() ? List.of() : takeUnrivalled(own, later);
    if (own.isEmpty()) {
      return () -> new Result<>(taken, Proof.EMPTY);
    }
    List<Site<T>> open = new ArrayList<>(own.stream().map(Member::site).toList());
    if (unit.isSeam() && !later.isEmpty()) {
      open.addAll(context(open, later));
    }
    IntList places = new IntList();
    Problem problem = Site.problem(unblocked(open, places));
    return () -> solve(problem, own, places, taken);
  }

  /** Takes the sites that need no solver out of the unit's own, and returns their labels. */
  private List<Placed<T>> takeUnrivalled(List<Member<T>> own, List<Site<T>> later) {
    int[] best =
        Unrivalled.options(
            Stream.of(own.stream().map(Member::site), later.stream(), fixed.stream())
                .flatMap(sites -> sites)
                .toList());
    List<Member<T>> all = List.copyOf(own);
    List<Placed<T>> taken = new ArrayList<>();
    own.clear();
    for (int i = 0; i < all.size(); i++) {
      Member<T> member = all.get(i);
      if (best[i] == Unrivalled.NONE) {
        own.add(member);
      } else {
        taken.add(Placed.of(member.block, member.index, best[i], member.site));
      }
    }
    return taken;
  }

  private Result<T> solve(
      Problem problem, List<Member<T>> own, IntList places, List<Placed<T>> taken) {
    double seconds = Math.min(options.timeLimitSeconds(), secondsPerSite * own.size());
    Solution solution = Solver.solve(problem, options.withTimeLimit(seconds));
    List<Placed<T>> labels = new ArrayList<>(taken);
    for (int candidate : solution.chosen()) {
      if (problem.group(candidate) < own.size()) {
        Member<T> member = own.get(problem.group(candidate));
        labels.add(Placed.of(member.block, member.index, places.get(candidate), member.site));
      }
    }
    AddedWeight added = solution.addedBy(group -> group < own.size());
    return new Result<>(
        labels,
        new Proof(
            solution.upperBound(), solution.guaranteeReached(), solution.schemeWork(), added));
  }

  /** The sites without the choices that a fixed label blocks. Notes the old place of the others. */
  private List<Site<T>> unblocked(List<Site<T>> open, IntList places) {
    if (fixed.isEmpty()) {
      open.forEach(site -> IntStream.range(0, site.choices().size()).forEach(places::add));
      return open;
    }
    Problem all = Site.problem(Stream.concat(open.stream(), fixed.stream()).toList());
    Occupancy occupancy =
        new Occupancy(new Groups(all), Indexes.range(all.size() - fixed.size(), all.size()));
    List<Site<T>> narrowed = new ArrayList<>();
    int candidate = 0;
    for (Site<T> site : open) {
      int[] near = occupancy.near(narrowed.size());
      List<Site.Choice<T>> choices = new ArrayList<>();
      for (int option = 0; option < site.choices().size(); option++, candidate++) {
        if (near.length == 0 || occupancy.blockers(candidate, near).length == 0) {
          choices.add(site.choices().get(option));
          places.add(option);
        }
      }
      narrowed.add(site.with(choices));
    }
    return narrowed;
  }

  /** The later sites that stand near the seam, or that reach it and outrank one of its own. */
  private List<Site<T>> context(List<Site<T>> own, List<Site<T>> later) {
    Box band = own.stream().map(Site::reach).reduce(Box::union).orElseThrow();
    Box near = band.grown(CONTEXT_PIXELS);
    double lowest = own.stream().mapToDouble(Site::priority).min().orElseThrow();
    return later.stream()
        .filter(
            site ->
                near.touches(new Box(site.x(), site.y(), site.x(), site.y()))
                    || (site.priority() > lowest && band.touches(site.reach())))
        .toList();
  }
}

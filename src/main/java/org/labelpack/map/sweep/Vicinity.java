package org.labelpack.map.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.Placed;
import org.labelpack.map.cells.Site;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.graph.IntList;
import org.labelpack.solve.graph.Occupancy;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.search.Settling;

/** The sites of one block as a problem, with the labels of the blocks around that reach them. */
final class Vicinity<T> {
  private final Selection<T> selection;
  private final Block block;
  private final int ownCount;
  private final List<Site<T>> sites;
  private final List<Placed<T>> foreign = new ArrayList<>();

  /** Per site: the number of its first candidate. */
  private final int[] firsts;

  private final IntList chosen = new IntList();

  Vicinity(Selection<T> selection, Batches<T> batches, Block block) {
    this.selection = selection;
    this.block = block;
    sites = new ArrayList<>(batches.sites(block));
    ownCount = sites.size();
    if (ownCount > 0 && !selection.source().grid().isWhole()) {
      Box reach = sites.stream().map(Site::reach).reduce(Box::union).orElseThrow();
      blocks(block)
          .filter(other -> !other.equals(block))
          .forEach(other -> addLabels(other, batches.sites(other), reach));
    }
    firsts = new int[sites.size()];
    for (int site = 0, candidate = 0; site < firsts.length; site++) {
      firsts[site] = candidate;
      int option = site < ownCount ? selection.option(block, site) : 0;
      if (option != Selection.NONE) {
        chosen.add(candidate + option);
      }
      candidate += sites.get(site).choices().size();
    }
  }

  /** The block and the eight around it, which hold all sites that can conflict with its own. */
  static Stream<Block> blocks(Block block) {
    return IntStream.range(0, 9)
        .mapToObj(i -> new Block(block.column() + i % 3 - 1, block.row() + i / 3 - 1));
  }

  /** What became of each of the block's sites. */
  List<Outcome<T>> outcomes() {
    Problem problem = Site.problem(sites);
    Groups groups = new Groups(problem);
    Occupancy occupancy = new Occupancy(groups, chosen.toArray());
    List<Outcome<T>> outcomes = new ArrayList<>(ownCount);
    for (int group = 0; group < ownCount; group++) {
      Site<T> site = sites.get(group);
      boolean isPlaced = occupancy.choice(group) != Occupancy.NONE;
      int candidate = isPlaced ? occupancy.choice(group) : groups.members(group)[0];
      T rival =
          isPlaced
              ? null
              : rival(site, problem, occupancy.blockers(candidate, occupancy.near(group)));
      outcomes.add(new Outcome<>(site, choice(problem, candidate), isPlaced, rival));
    }
    return outcomes;
  }

  /**
   * Lets the block's sites take free room, and push out labels of lower priority in any block.
   * Returns the reach of each label that has gone from its place.
   */
  List<Box> settle() {
    Problem problem = Site.problem(sites);
    int[] options = new int[sites.size()];
    Arrays.fill(options, Selection.NONE);
    for (int candidate :
        Settling.settle(new Groups(problem), chosen.toArray(), Integer.MAX_VALUE)) {
      options[problem.group(candidate)] = candidate - firsts[problem.group(candidate)];
    }
    List<Box> vacated = new ArrayList<>();
    for (int candidate : chosen.toArray()) {
      int site = problem.group(candidate);
      if (options[site] != candidate - firsts[site]) {
        vacated.add(sites.get(site).reach(choice(problem, candidate)));
      }
    }
    for (int site = 0; site < options.length; site++) {
      if (site < ownCount) {
        selection.set(block, site, options[site]);
      } else if (options[site] == Selection.NONE) {
        Placed<T> pushedOut = foreign.get(site - ownCount);
        selection.set(pushedOut.block(), pushedOut.index(), Selection.NONE);
      }
    }
    return vacated;
  }

  private void addLabels(Block other, List<Site<T>> its, Box reach) {
    for (int index = 0; index < its.size(); index++) {
      Site<T> site = its.get(index);
      int option = selection.option(other, index);
      if (option != Selection.NONE && reach.touches(site.reach(site.choices().get(option)))) {
        Placed<T> label = Placed.of(other, index, option, site);
        foreign.add(label);
        sites.add(label.site());
      }
    }
  }

  private Site.Choice<T> choice(Problem problem, int candidate) {
    int site = problem.group(candidate);
    return sites.get(site).choices().get(candidate - firsts[site]);
  }

  /** An equal text nearby is the better explanation, and after it the heaviest label. */
  private @Nullable T rival(Site<T> site, Problem problem, int[] blockers) {
    return Arrays.stream(blockers)
        .boxed()
        .max(
            Comparator.comparing(
                    (Integer other) ->
                        site.spacing() > 0
                            && sites.get(problem.group(other)).kind().equals(site.kind()))
                .thenComparingDouble(problem::weight)
                .thenComparingInt(other -> -other))
        .map(other -> choice(problem, other).payload())
        .orElse(null);
  }
}

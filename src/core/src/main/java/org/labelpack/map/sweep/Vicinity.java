package org.labelpack.map.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.collection.IntList;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.Placed;
import org.labelpack.map.cells.Site;
import org.labelpack.map.cells.Unrivalled;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.graph.Occupancy;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.search.Settling;

/** The sites of one block as a problem, with the labels of the blocks around that reach them. */
public final class Vicinity<T> {
  private static final Comparator<Placed<?>> ORDER =
      Comparator.comparingLong((Placed<?> label) -> label.block().row())
          .thenComparingLong(label -> label.block().column())
          .thenComparingInt(Placed::index);

  private final Block block;
  private final List<Site<T>> own;
  private final int[] options;

  /** The problem's sites: the own ones that have a rival, and then the foreign labels. */
  private final List<Site<T>> sites = new ArrayList<>();

  private final IntList rivalled = new IntList();
  private final List<Placed<T>> foreign;

  /** Per site: the number of its first candidate. */
  private final int[] firsts;

  private final IntList chosen = new IntList();

  /** Takes the block's sites, and the labels of it and of the blocks around in any order. */
  public Vicinity(Block block, List<Site<T>> own, List<Placed<T>> labels) {
    this.block = block;
    this.own = own;
    options = new int[own.size()];
    Arrays.fill(options, Selection.NONE);
    labels.stream()
        .filter(label -> label.block().equals(block))
        .forEach(label -> options[label.index()] = label.option());
    Box reach = reach(own).orElse(null);
    foreign =
        labels.stream()
            .filter(
                label ->
                    reach != null
                        && !label.block().equals(block)
                        && reach.touches(label.site().reach()))
            .sorted(ORDER)
            .toList();
    int[] best =
        Unrivalled.options(
            Stream.concat(own.stream(), foreign.stream().map(Placed::site)).toList());
    for (int index = 0; index < own.size(); index++) {
      if (best[index] == Unrivalled.NONE || best[index] != options[index]) {
        rivalled.add(index);
        sites.add(own.get(index));
      }
    }
    foreign.forEach(label -> sites.add(label.site()));
    firsts = new int[sites.size()];
    for (int site = 0, candidate = 0; site < firsts.length; site++) {
      firsts[site] = candidate;
      if (option(site) != Selection.NONE) {
        chosen.add(candidate + option(site));
      }
      candidate += sites.get(site).choices().size();
    }
  }

  /** The block and the eight around it, which hold all sites that can conflict with its own. */
  public static Stream<Block> blocks(Block block) {
    return IntStream.range(0, 9)
        .mapToObj(i -> new Block(block.column() + i % 3 - 1, block.row() + i / 3 - 1));
  }

  /** A box around all that some sites can conflict with. */
  public static <T> Optional<Box> reach(List<Site<T>> sites) {
    return sites.stream().map(Site::reach).reduce(Box::union);
  }

  /** What became of each of the block's sites. */
  public List<Outcome<T>> outcomes() {
    List<Outcome<T>> outcomes = new ArrayList<>(own.size());
    for (int index = 0; index < own.size(); index++) {
      outcomes.add(
          new Outcome<>(
              own.get(index),
              own.get(index).choices().get(Math.max(0, options[index])),
              true,
              null));
    }
    if (Arrays.stream(options).anyMatch(option -> option == Selection.NONE)) {
      Problem problem = Site.problem(sites);
      Groups groups = new Groups(problem);
      Occupancy occupancy = new Occupancy(groups, chosen.toArray());
      for (int group = 0; group < rivalled.size(); group++) {
        if (option(group) == Selection.NONE) {
          int candidate = groups.members(group)[0];
          T rival =
              rival(
                  sites.get(group), problem, occupancy.blockers(candidate, occupancy.near(group)));
          outcomes.set(
              rivalled.get(group),
              new Outcome<>(sites.get(group), choice(problem, candidate), false, rival));
        }
      }
    }
    return outcomes;
  }

  /** Lets the block's sites take free room, and push out labels of lower priority in any block. */
  public Optional<Proposal<T>> settle() {
    if (rivalled.size() == 0) {
      return Optional.empty();
    }
    Problem problem = Site.problem(sites);
    int[] settled = new int[sites.size()];
    Arrays.fill(settled, Selection.NONE);
    for (int candidate :
        Settling.settle(new Groups(problem), chosen.toArray(), Integer.MAX_VALUE)) {
      settled[problem.group(candidate)] = candidate - firsts[problem.group(candidate)];
    }
    List<Proposal.Change<T>> changes = new ArrayList<>();
    for (int group = 0; group < settled.length; group++) {
      Site<T> site = sites.get(group);
      if (settled[group] != option(group)) {
        boolean isOwn = group < rivalled.size();
        int index = isOwn ? rivalled.get(group) : foreign.get(group - rivalled.size()).index();
        changes.add(
            new Proposal.Change<>(
                isOwn ? block : foreign.get(group - rivalled.size()).block(),
                index,
                settled[group] == Selection.NONE
                    ? null
                    : Placed.of(block, index, settled[group], site),
                option(group) == Selection.NONE
                    ? null
                    : site.reach(site.choices().get(option(group)))));
      }
    }
    return changes.isEmpty() ? Optional.empty() : Optional.of(new Proposal<>(block, changes));
  }

  private int option(int group) {
    return group < rivalled.size() ? options[rivalled.get(group)] : 0;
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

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
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.cells.UncontestedSlots;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.graph.Occupancy;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.search.Settling;

/** The slots of one block as a problem, with the labels of the blocks around that reach them. */
public final class BlockProblem<T> {
  private static final Comparator<Chosen<?>> ORDER =
      Comparator.comparingLong((Chosen<?> label) -> label.block().row())
          .thenComparingLong(label -> label.block().column())
          .thenComparingInt(Chosen::index);

  private final Block block;
  private final List<LabelSlot<T>> own;
  private final int[] options;

  /** The problem's slots: the own ones that have a rival, and then the foreign labels. */
  private final List<LabelSlot<T>> slots = new ArrayList<>();

  private final IntList rivalled = new IntList();
  private final List<Chosen<T>> foreign;

  /** Per slot: the number of its first candidate. */
  private final int[] firsts;

  private final IntList chosen = new IntList();

  /** Takes the block's slots, and the labels of it and of the blocks around in any order. */
  public BlockProblem(Block block, List<LabelSlot<T>> own, List<Chosen<T>> labels) {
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
                        && reach.touches(label.slot().reach()))
            .sorted(ORDER)
            .toList();
    int[] best =
        UncontestedSlots.options(
            Stream.concat(own.stream(), foreign.stream().map(Chosen::slot)).toList());
    for (int index = 0; index < own.size(); index++) {
      if (best[index] == UncontestedSlots.NONE || best[index] != options[index]) {
        rivalled.add(index);
        slots.add(own.get(index));
      }
    }
    foreign.forEach(label -> slots.add(label.slot()));
    firsts = new int[slots.size()];
    for (int slot = 0, candidate = 0; slot < firsts.length; slot++) {
      firsts[slot] = candidate;
      if (option(slot) != Selection.NONE) {
        chosen.add(candidate + option(slot));
      }
      candidate += slots.get(slot).choices().size();
    }
  }

  /** The block and the eight around it, which hold all slots that can conflict with its own. */
  public static Stream<Block> blocks(Block block) {
    return IntStream.range(0, 9)
        .mapToObj(i -> new Block(block.column() + i % 3 - 1, block.row() + i / 3 - 1));
  }

  /** A box around all that some slots can conflict with. */
  public static <T> Optional<Box> reach(List<LabelSlot<T>> slots) {
    return slots.stream().map(LabelSlot::reach).reduce(Box::union);
  }

  /** What became of each of the block's slots. */
  public List<SlotOutcome<T>> outcomes() {
    List<SlotOutcome<T>> outcomes = new ArrayList<>(own.size());
    for (int index = 0; index < own.size(); index++) {
      outcomes.add(
          new SlotOutcome<>(
              own.get(index),
              own.get(index).choices().get(Math.max(0, options[index])),
              true,
              null));
    }
    if (Arrays.stream(options).anyMatch(option -> option == Selection.NONE)) {
      Problem problem = LabelSlot.problem(slots);
      Groups groups = new Groups(problem);
      Occupancy occupancy = new Occupancy(groups, chosen.toArray());
      for (int group = 0; group < rivalled.size(); group++) {
        if (option(group) == Selection.NONE) {
          int candidate = groups.members(group)[0];
          T rival =
              rival(
                  slots.get(group), problem, occupancy.blockers(candidate, occupancy.near(group)));
          outcomes.set(
              rivalled.get(group),
              new SlotOutcome<>(slots.get(group), choice(problem, candidate), false, rival));
        }
      }
    }
    return outcomes;
  }

  /** Lets the block's slots take free room, and push out labels of lower priority in any block. */
  public Optional<RepairProposal<T>> settle() {
    if (rivalled.size() == 0) {
      return Optional.empty();
    }
    Problem problem = LabelSlot.problem(slots);
    int[] settled = new int[slots.size()];
    Arrays.fill(settled, Selection.NONE);
    for (int candidate :
        Settling.settle(new Groups(problem), chosen.toArray(), Integer.MAX_VALUE)) {
      settled[problem.group(candidate)] = candidate - firsts[problem.group(candidate)];
    }
    List<RepairProposal.Change<T>> changes = new ArrayList<>();
    for (int group = 0; group < settled.length; group++) {
      LabelSlot<T> slot = slots.get(group);
      if (settled[group] != option(group)) {
        boolean isOwn = group < rivalled.size();
        int index = isOwn ? rivalled.get(group) : foreign.get(group - rivalled.size()).index();
        changes.add(
            new RepairProposal.Change<>(
                isOwn ? block : foreign.get(group - rivalled.size()).block(),
                index,
                settled[group] == Selection.NONE
                    ? null
                    : Chosen.of(block, index, settled[group], slot),
                option(group) == Selection.NONE
                    ? null
                    : slot.reach(slot.choices().get(option(group)))));
      }
    }
    return changes.isEmpty() ? Optional.empty() : Optional.of(new RepairProposal<>(block, changes));
  }

  private int option(int group) {
    return group < rivalled.size() ? options[rivalled.get(group)] : 0;
  }

  private LabelSlot.Choice<T> choice(Problem problem, int candidate) {
    int slot = problem.group(candidate);
    return slots.get(slot).choices().get(candidate - firsts[slot]);
  }

  /** An equal text nearby is the better explanation, and after it the heaviest label. */
  private @Nullable T rival(LabelSlot<T> slot, Problem problem, int[] blockers) {
    return Arrays.stream(blockers)
        .boxed()
        .max(
            Comparator.comparing(
                    (Integer other) ->
                        slot.spacing() > 0
                            && slots
                                .get(problem.group(other))
                                .spacingKey()
                                .equals(slot.spacingKey()))
                .thenComparingDouble(problem::weight)
                .thenComparingInt(other -> -other))
        .map(other -> choice(problem, other).payload())
        .orElse(null);
  }
}

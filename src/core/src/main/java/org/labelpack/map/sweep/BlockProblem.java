package org.labelpack.map.sweep;

import static org.labelpack.map.sweep.BlockSelection.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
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

  final Block block;

  /** The reach of the block's slots, if it has any. */
  final @Nullable Box reach;

  private final List<LabelSlot<T>> own;
  private final int[] options;

  /** The problem's slots: the block's contested ones, and then the labels of other blocks. */
  private final List<LabelSlot<T>> slots = new ArrayList<>();

  private final IntList contested = new IntList();
  private final List<Chosen<T>> foreign;

  /** Per slot: the number of its first candidate. */
  private final int[] firsts;

  private final IntList chosen = new IntList();

  /** Takes the block's slots and selection, and in any order the labels of the blocks around it. */
  public BlockProblem(
      Block block, List<LabelSlot<T>> own, BlockSelection selection, List<Chosen<T>> around) {
    this.block = block;
    this.own = own;
    options = IntStream.range(0, own.size()).map(selection::option).toArray();
    reach = reach(own).orElse(null);
    Predicate<Chosen<T>> isNear = label -> reach != null && reach.touches(label.slot().reach());
    foreign = around.stream().filter(isNear).sorted(ORDER).toList();
    int[] best =
        UncontestedSlots.options(
            Stream.concat(own.stream(), foreign.stream().map(Chosen::slot)).toList());
    for (int index = 0; index < own.size(); index++) {
      if (best[index] == UncontestedSlots.NONE || best[index] != options[index]) {
        contested.add(index);
        slots.add(own.get(index));
      }
    }
    foreign.forEach(label -> slots.add(label.slot()));
    firsts = new int[slots.size()];
    for (int slot = 0, candidate = 0; slot < firsts.length; slot++) {
      firsts[slot] = candidate;
      if (option(slot) != NONE) {
        chosen.add(candidate + option(slot));
      }
      candidate += slots.get(slot).choices().size();
    }
  }

  /** A box around all that some slots can conflict with. */
  public static <T> Optional<Box> reach(List<LabelSlot<T>> slots) {
    return slots.stream().map(LabelSlot::reach).reduce(Box::union);
  }

  /** What became of each of the block's slots. */
  public List<SlotOutcome<T>> outcomes() {
    List<SlotOutcome<T>> outcomes = new ArrayList<>(own.size());
    for (int index = 0; index < own.size(); index++) {
      LabelSlot<T> slot = own.get(index);
      outcomes.add(
          new SlotOutcome<>(slot, slot.choices().get(Math.max(0, options[index])), true, null));
    }
    if (Arrays.stream(options).anyMatch(option -> option == NONE)) {
      Problem problem = LabelSlot.problem(slots);
      Groups groups = new Groups(problem);
      Occupancy occupancy = new Occupancy(groups, chosen.toArray());
      for (int group = 0; group < contested.size(); group++) {
        if (option(group) == NONE) {
          int candidate = groups.members(group)[0];
          LabelSlot<T> slot = slots.get(group);
          T rival = rival(slot, problem, occupancy.blockers(candidate, occupancy.near(group)));
          outcomes.set(
              contested.get(group),
              new SlotOutcome<>(slot, choice(problem, candidate), false, rival));
        }
      }
    }
    return outcomes;
  }

  /** Lets the block's slots take free room, and push out labels of lower priority in any block. */
  public Optional<RepairProposal> propose() {
    if (contested.size() == 0) {
      return Optional.empty();
    }
    Problem problem = LabelSlot.problem(slots);
    int[] settled = new int[slots.size()];
    Arrays.fill(settled, NONE);
    for (int candidate :
        Settling.settle(new Groups(problem), chosen.toArray(), Integer.MAX_VALUE)) {
      settled[problem.group(candidate)] = candidate - firsts[problem.group(candidate)];
    }
    RepairProposal proposal =
        new RepairProposal(block, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int group = 0; group < settled.length; group++) {
      if (settled[group] != option(group)) {
        proposal.changes().add(change(group, settled[group]));
        addReach(group, settled[group], proposal.taken());
        addReach(group, option(group), proposal.freed());
      }
    }
    return proposal.changes().isEmpty() ? Optional.empty() : Optional.of(proposal);
  }

  private SlotOption change(int group, int option) {
    if (group < contested.size()) {
      return new SlotOption(block, contested.get(group), option);
    }
    Chosen<T> label = foreign.get(group - contested.size());
    return new SlotOption(label.block(), label.index(), option);
  }

  private void addReach(int group, int option, List<Box> boxes) {
    if (option != NONE) {
      boxes.add(slots.get(group).reach(slots.get(group).choices().get(option)));
    }
  }

  private int option(int group) {
    return group < contested.size() ? options[contested.get(group)] : 0;
  }

  private LabelSlot.Choice<T> choice(Problem problem, int candidate) {
    int slot = problem.group(candidate);
    return slots.get(slot).choices().get(candidate - firsts[slot]);
  }

  /** The label to blame: one with the same text nearby if there is one, and else the heaviest. */
  private @Nullable T rival(LabelSlot<T> slot, Problem problem, int[] blockers) {
    Function<Integer, Boolean> isRepeat =
        other ->
            slot.spacing() > 0
                && slots.get(problem.group(other)).spacingKey().equals(slot.spacingKey());
    Comparator<Integer> blame =
        Comparator.comparing(isRepeat)
            .thenComparingDouble(problem::weight)
            .thenComparingInt(other -> -other);
    Optional<Integer> rival = Arrays.stream(blockers).boxed().max(blame);
    return rival.map(other -> choice(problem, other).payload()).orElse(null);
  }
}

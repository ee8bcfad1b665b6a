package org.labelpack.map.cells;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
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
 * <p>A unit on a border is solved together with the nearby slots of later phases, whose labels are
 * then discarded. That keeps it from taking room that they need more.
 *
 * @param contents those of the unit's blocks that have features
 * @param fixed the labels of the unit's dependencies, each as a slot with one choice
 * @param secondsPerSlot a time limit, besides that of the options
 */
public record CellTask<T>(
    CellGrid grid,
    CellUnit unit,
    Map<Block, BlockContent<T>> contents,
    List<LabelSlot<T>> fixed,
    SolveOptions options,
    double secondsPerSlot)
    implements Serializable {
  /** How far the context goes from a border's own choices, in pixels. */
  private static final double CONTEXT_PIXELS = 48;

  /** A unit's labels. The proof is about the slots that the solver was given. */
  public record UnitResult<T>(List<Chosen<T>> labels, Proof proof) implements Serializable {}

  private record IndexedSlot<T>(Block block, int index, LabelSlot<T> slot) {}

  /** The same task, for a runner that has one thread for it. */
  public CellTask<T> onOneThread() {
    return new CellTask<>(grid, unit, contents, fixed, options.withThreads(1), secondsPerSlot);
  }

  public UnitResult<T> run() {
    return prepare().get();
  }

  /** Does all that comes before the solver, and returns the rest of the work. */
  public Supplier<UnitResult<T>> prepare() {
    List<CellUnit> dependencies = unit.dependencies();
    List<IndexedSlot<T>> own = new ArrayList<>();
    List<LabelSlot<T>> later = new ArrayList<>();
    for (Block block : unit.blocks()) {
      BlockContent<T> content = contents.get(block);
      List<LabelSlot<T>> slots = content == null ? List.of() : content.slots();
      for (int index = 0; index < slots.size(); index++) {
        CellUnit home = grid.unitOf(slots.get(index));
        if (home.equals(unit)) {
          own.add(new IndexedSlot<>(block, index, slots.get(index)));
        } else if (!dependencies.contains(home)) {
          later.add(slots.get(index));
        }
      }
    }
    List<Chosen<T>> taken =
        grid.isWhole() || own.isEmpty() ? List.of() : takeUncontested(own, later);
    if (own.isEmpty()) {
      return () -> new UnitResult<>(taken, Proof.EMPTY);
    }
    List<LabelSlot<T>> open = new ArrayList<>(own.stream().map(IndexedSlot::slot).toList());
    if (unit.isBorder() && !later.isEmpty()) {
      open.addAll(context(open, later));
    }
    IntList places = new IntList();
    Problem problem = LabelSlot.problem(unblocked(open, places));
    return () -> solve(problem, own, places, taken);
  }

  /** Takes the slots that need no solver out of the unit's own, and returns their labels. */
  private List<Chosen<T>> takeUncontested(List<IndexedSlot<T>> own, List<LabelSlot<T>> later) {
    List<LabelSlot<T>> slots = new ArrayList<>(own.stream().map(IndexedSlot::slot).toList());
    slots.addAll(later);
    slots.addAll(fixed);
    int[] best = UncontestedSlots.options(slots);
    List<IndexedSlot<T>> all = List.copyOf(own);
    List<Chosen<T>> taken = new ArrayList<>();
    own.clear();
    for (int i = 0; i < all.size(); i++) {
      IndexedSlot<T> member = all.get(i);
      if (best[i] == UncontestedSlots.NONE) {
        own.add(member);
      } else {
        taken.add(Chosen.of(member.block, member.index, best[i], member.slot));
      }
    }
    return taken;
  }

  private UnitResult<T> solve(
      Problem problem, List<IndexedSlot<T>> own, IntList places, List<Chosen<T>> taken) {
    double seconds = Math.min(options.timeLimitSeconds(), secondsPerSlot * own.size());
    Solution solution = Solver.solve(problem, options.withTimeLimit(seconds));
    List<Chosen<T>> labels = new ArrayList<>(taken);
    for (int candidate : solution.chosen()) {
      if (problem.group(candidate) < own.size()) {
        IndexedSlot<T> member = own.get(problem.group(candidate));
        labels.add(Chosen.of(member.block, member.index, places.get(candidate), member.slot));
      }
    }
    AddedWeight added = solution.addedBy(group -> group < own.size());
    Proof proof =
        new Proof(solution.upperBound(), solution.guaranteeReached(), solution.schemeWork(), added);
    return new UnitResult<>(labels, proof);
  }

  /**
   * The slots without the choices that a fixed label blocks. Adds the option of each remaining
   * choice to the places.
   */
  private List<LabelSlot<T>> unblocked(List<LabelSlot<T>> open, IntList places) {
    if (fixed.isEmpty()) {
      open.forEach(slot -> IntStream.range(0, slot.choices().size()).forEach(places::add));
      return open;
    }
    Problem all = LabelSlot.problem(Stream.concat(open.stream(), fixed.stream()).toList());
    Occupancy occupancy =
        new Occupancy(new Groups(all), Indexes.range(all.size() - fixed.size(), all.size()));
    List<LabelSlot<T>> narrowed = new ArrayList<>();
    int candidate = 0;
    for (LabelSlot<T> slot : open) {
      int[] near = occupancy.near(narrowed.size());
      List<LabelSlot.Choice<T>> choices = new ArrayList<>();
      for (int option = 0; option < slot.choices().size(); option++, candidate++) {
        if (near.length == 0 || occupancy.blockers(candidate, near).length == 0) {
          choices.add(slot.choices().get(option));
          places.add(option);
        }
      }
      narrowed.add(slot.with(choices));
    }
    return narrowed;
  }

  /** The later slots that stand near the border, or that reach it and outrank one of its own. */
  private List<LabelSlot<T>> context(List<LabelSlot<T>> own, List<LabelSlot<T>> later) {
    Box band = own.stream().map(LabelSlot::reach).reduce(Box::union).orElseThrow();
    Box near = band.grown(CONTEXT_PIXELS);
    double lowest = own.stream().mapToDouble(LabelSlot::priority).min().orElseThrow();
    Predicate<LabelSlot<T>> isNear = at -> near.touches(new Box(at.x(), at.y(), at.x(), at.y()));
    Predicate<LabelSlot<T>> outranks =
        slot -> slot.priority() > lowest && band.touches(slot.reach());
    return later.stream().filter(isNear.or(outranks)).toList();
  }
}

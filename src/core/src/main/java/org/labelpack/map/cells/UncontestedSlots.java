package org.labelpack.map.cells;

import java.util.ArrayList;
import java.util.List;
import org.labelpack.collection.BoxTree;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.Solver;

/**
 * Finds the slots whose best choice is out of every other slot's reach. Some best selection takes
 * all those choices, so they need no solver. At a close zoom they are most of a map.
 */
public final class UncontestedSlots {
  /** Stands for a slot whose best choice is contested. */
  public static final int NONE = -1;

  private UncontestedSlots() {}

  /** For each slot, its best option or {@link #NONE}. */
  public static <T> int[] options(List<LabelSlot<T>> slots) {
    double[] boxes = new double[4 * slots.size()];
    for (int slot = 0; slot < slots.size(); slot++) {
      BoxTree.store(slots.get(slot).reach(), boxes, slot);
    }
    BoxTree tree = new BoxTree(boxes);
    int[] options = new int[slots.size()];
    double[] own = new double[4];
    for (int index = 0; index < options.length; index++) {
      LabelSlot<T> slot = slots.get(index);
      int best = 0;
      for (int option = 1; option < slot.choices().size(); option++) {
        best =
            slot.choices().get(option).weight() > slot.choices().get(best).weight() ? option : best;
      }
      BoxTree.store(slot.reach(slot.choices().get(best)), own, 0);
      options[index] = tree.touchesOther(own, 0, index) ? NONE : best;
    }
    return options;
  }

  /** An upper bound on the weight of any selection from the slots. */
  public static <T> double bound(List<LabelSlot<T>> slots, SolveOptions options) {
    int[] taken = options(slots);
    List<LabelSlot<T>> rest = new ArrayList<>();
    double weight = 0;
    for (int slot = 0; slot < taken.length; slot++) {
      if (taken[slot] == NONE) {
        rest.add(slots.get(slot));
      } else {
        weight += slots.get(slot).choices().get(taken[slot]).weight();
      }
    }
    return weight
        + Math.ulp(weight) * taken.length
        + (rest.isEmpty() ? 0 : Solver.upperBound(LabelSlot.problem(rest), options));
  }
}

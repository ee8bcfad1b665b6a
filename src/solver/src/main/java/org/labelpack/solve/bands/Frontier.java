package org.labelpack.solve.bands;

import java.util.Arrays;
import org.labelpack.collection.Bits;
import org.labelpack.collection.IntList;

/**
 * The boxes ahead of the sweep line that a box behind it may exclude: the separator of a path
 * decomposition of the stretch. Each has a slot, which is its bit in the sets of the {@link
 * States}, from when it can first be excluded until the sweep passes it.
 */
final class Frontier {
  private static final int NO_SLOT = -1;

  private final Stretch stretch;
  private final Estimates estimates;
  private final long[] ahead;
  private final int[] boxOf;
  private final int[] slots;
  private final long[] used;

  /** The last positions of the heavy labels that are in the frontier. */
  private final IntList heavy = new IntList();

  /** The length of a set of slots. It only grows. */
  int words = 1;

  /** Per slot: the worth of its box. */
  final double[] worths;

  /**
   * @param ahead the stretch's vertices as a set, which the sweep empties
   * @param boxOf per vertex of the stretch: its box
   */
  Frontier(Stretch stretch, Estimates estimates, long[] ahead, int[] boxOf) {
    this.stretch = stretch;
    this.estimates = estimates;
    this.ahead = ahead;
    this.boxOf = boxOf;
    slots = new int[stretch.size()];
    Arrays.fill(slots, NO_SLOT);
    used = Bits.empty(stretch.size() + 1);
    worths = new double[stretch.size()];
  }

  /** The most words that a set of slots can ever need. */
  int maxWords() {
    return used.length;
  }

  /** The box's slot, which it gets now if it has none. */
  int slot(int box) {
    return slots[box] == NO_SLOT ? assign(box) : slots[box];
  }

  private int assign(int box) {
    int slot = Bits.nextAbsent(used, 0);
    Bits.add(used, slot);
    slots[box] = slot;
    worths[slot] = estimates.worths[box];
    words = Math.max(words, 1 + (slot >> 6));
    if (estimates.heavyPositions[box].length > 0) {
      heavy.add(box);
    }
    return slot;
  }

  /** Moves the sweep line past a box, and adds its slot to a set. */
  void pass(int box, long[] passed) {
    Bits.remove(ahead, stretch.vertices[box]);
    Bits.add(passed, slot(box));
  }

  /** Frees the slots of passed boxes for others. */
  void release(long[] passed) {
    for (int word = 0; word < words; word++) {
      used[word] &= ~passed[word];
      passed[word] = 0;
    }
  }

  /** Adds the slots of the box's neighbours ahead of the sweep line to a set. */
  void neighboursAhead(int box, long[] set) {
    long[] row = stretch.labels.rows[stretch.vertices[box]];
    for (int at = 0; at < row.length; at += 2) {
      int index = (int) row[at];
      for (long word = row[at + 1] & ahead[index]; word != 0; word &= word - 1) {
        Bits.add(set, slot(boxOf[Bits.lowest(index, word)]));
      }
    }
  }

  /** Lowers the rank of each state by the excess of the heavy labels that it leaves no position. */
  void chargeHeavy(int firstAhead, States states, double[] ranks, long[] scratch) {
    for (int i = heavy.size() - 1; i >= 0; i--) {
      int last = heavy.get(i);
      if (last < firstAhead) {
        heavy.set(i, heavy.get(heavy.size() - 1));
        heavy.removeLast();
      } else if (slotsAhead(estimates.heavyPositions[last], firstAhead, scratch)) {
        for (int state = 0; state < states.count; state++) {
          ranks[state] -= states.excludesAll(state, scratch, 0) ? estimates.excesses[last] : 0;
        }
      }
    }
  }

  /** Makes a set hold the slots of those boxes that lie ahead. False if one of them has none. */
  private boolean slotsAhead(int[] boxes, int firstAhead, long[] set) {
    Arrays.fill(set, 0, words, 0);
    for (int i = boxes.length - 1; i >= 0 && boxes[i] >= firstAhead; i--) {
      if (slots[boxes[i]] == NO_SLOT) {
        return false;
      }
      Bits.add(set, slots[boxes[i]]);
    }
    return true;
  }
}

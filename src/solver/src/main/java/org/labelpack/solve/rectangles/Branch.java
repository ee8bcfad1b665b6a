package org.labelpack.solve.rectangles;

import java.util.ArrayList;
import java.util.List;
import org.labelpack.collection.Bits;

/**
 * A node of the {@link TypeSearch}. It stands for the selections with one box of each type that has
 * been taken, and any others among the open boxes.
 *
 * @param domains the boxes of each type that has been taken, some of which may no longer be alive
 * @param alive the boxes that may still be chosen
 * @param open the alive boxes whose type is undecided
 */
@SuppressWarnings("ArrayRecordComponent")
record Branch(List<long[]> domains, long[] alive, long[] open) {
  /** The root, where all of these boxes are open. */
  Branch(long[] boxes) {
    this(List.of(), boxes.clone(), boxes.clone());
  }

  /** The child that takes one of these open boxes, which are of one type. */
  Branch taking(long[] domain) {
    List<long[]> taken = new ArrayList<>(domains);
    taken.add(domain);
    Branch child = new Branch(taken, alive.clone(), open.clone());
    Bits.removeAll(child.open, domain);
    return child;
  }

  void drop(int box) {
    Bits.remove(alive, box);
    Bits.remove(open, box);
  }

  /** The boxes may be this branch's own open set. */
  void dropAll(long[] boxes) {
    Bits.removeAll(alive, boxes);
    Bits.removeAll(open, boxes);
  }

  /** The boxes of a domain that are alive. */
  long[] aliveIn(long[] domain) {
    long[] boxes = domain.clone();
    Bits.retainAll(boxes, alive);
    return boxes;
  }
}

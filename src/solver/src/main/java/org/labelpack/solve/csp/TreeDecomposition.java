package org.labelpack.solve.csp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.labelpack.collection.IntList;

/**
 * A tree decomposition of a Gaifman graph, from an elimination order chosen by least fill-in.
 *
 * <p>Each variable has a bag, which holds it and its separator: its neighbours at the time it is
 * eliminated. Departure from the paper: the width is not proven to be O(1/ε), as that of the
 * paper's planar construction is. The answer does not depend on it, only the time.
 */
public final class TreeDecomposition {
  private final int[][] separators;
  private final List<IntList> children = new ArrayList<>();
  private final IntList roots = new IntList();

  public TreeDecomposition(Vcsp vcsp) {
    separators = new int[vcsp.size()][];
    BitSet[] adjacent = new BitSet[vcsp.size()];
    for (int variable = 0; variable < vcsp.size(); variable++) {
      adjacent[variable] = new BitSet();
      Arrays.stream(vcsp.neighbours(variable)).forEach(adjacent[variable]::set);
      children.add(new IntList());
    }
    int[] ranks = new int[vcsp.size()];
    BitSet left = new BitSet();
    left.set(0, vcsp.size());
    for (int rank = 0; rank < ranks.length; rank++) {
      int variable = leastFill(adjacent, left);
      ranks[variable] = rank;
      left.clear(variable);
      separators[variable] = adjacent[variable].stream().toArray();
      for (int neighbour : separators[variable]) {
        adjacent[neighbour].or(adjacent[variable]);
        adjacent[neighbour].clear(neighbour);
        adjacent[neighbour].clear(variable);
      }
    }
    for (int variable = 0; variable < ranks.length; variable++) {
      Arrays.stream(separators[variable])
          .boxed()
          .min(Comparator.comparingInt(other -> ranks[other]))
          .map(children::get)
          .orElse(roots)
          .add(variable);
    }
  }

  /** The size of the largest bag, less one. */
  public int width() {
    return Arrays.stream(separators).mapToInt(separator -> separator.length).max().orElse(0);
  }

  /** What the variable's bag shares with its parent's. */
  int[] separator(int variable) {
    return separators[variable];
  }

  int[] children(int variable) {
    return children.get(variable).toArray();
  }

  /** One bag for each connected component. */
  int[] roots() {
    return roots.toArray();
  }

  private static int leastFill(BitSet[] adjacent, BitSet left) {
    int best = -1;
    long bestFill = Long.MAX_VALUE;
    for (int variable = left.nextSetBit(0);
        variable >= 0 && bestFill > 0;
        variable = left.nextSetBit(variable + 1)) {
      long fill = 0;
      for (int neighbour : adjacent[variable].stream().toArray()) {
        BitSet missing = (BitSet) adjacent[variable].clone();
        missing.andNot(adjacent[neighbour]);
        fill += missing.cardinality() - 1;
      }
      if (fill < bestFill) {
        best = variable;
        bestFill = fill;
      }
    }
    return best;
  }
}

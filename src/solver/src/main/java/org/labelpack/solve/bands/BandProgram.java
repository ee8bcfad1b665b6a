package org.labelpack.solve.bands;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.labelpack.collection.Bits;
import org.labelpack.collection.IntList;
import org.labelpack.concurrent.Budget;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * The dynamic program over a band. It sweeps along a {@link Stretch}, gives each variable every
 * value that a state allows, and keeps the {@link States} that no other dominates. A state is thus
 * a guess at the types that cross the sweep line. Not thread-safe.
 *
 * <p>Departures from the paper: the decomposition is a path, and the table has a cap. The program
 * is exact while the states fit. In a crowd it keeps those with the best {@link Estimates}, and one
 * that is as good as the old labels, so that its result is never lighter than those.
 */
final class BandProgram implements BandSearch.Program {
  private static final int NOTHING = -1;

  private final double[] shares;
  private final int maxStates;
  private final States states = new States();
  private final States children = new States();
  private final long[] ahead;
  private final int[] boxOf;

  /** Per step of a path: the step before it, and the box that it took. */
  private final IntList previousSteps = new IntList();

  private final IntList takenBoxes = new IntList();

  /** For each child state: the box that it took, and its rank. The order is by falling rank. */
  private int[] taken = new int[0];

  private double[] ranks = new double[0];
  private int[] order = new int[0];

  /** The current variable's boxes that some state allows, with their slots and neighbours. */
  private int[] values = new int[0];

  private int[] valueSlots = new int[0];

  private long[][] neighbours = new long[0][];
  private int valueCount;
  private long[] passed = new long[0];
  private long[] scratch = new long[0];

  /** The state that is as good as the old labels. */
  private int incumbent;

  BandProgram(ConflictGraph graph, double[] shares, int maxStates) {
    this.shares = shares;
    this.maxStates = maxStates;
    ahead = Bits.empty(graph.size());
    boxOf = new int[graph.size()];
  }

  @Override
  public int[] solve(Stretch stretch, SplittableRandom random, Budget budget) {
    for (int box = 0; box < stretch.size(); box++) {
      Bits.add(ahead, stretch.vertices[box]);
      // A box costs about as much as four child states, and more if it has many neighbours.
      budget.spend(4 + stretch.labels.rows[stretch.vertices[box]].length / 4);
      boxOf[stretch.vertices[box]] = box;
    }
    Estimates estimates = new Estimates(stretch, shares, ahead, boxOf, random);
    Frontier frontier = new Frontier(stretch, estimates, ahead, boxOf);
    if (passed.length < frontier.maxWords()) {
      passed = new long[2 * frontier.maxWords()];
      scratch = new long[passed.length];
      neighbours = new long[0][];
    }
    previousSteps.clear();
    takenBoxes.clear();
    states.start(NOTHING);
    incumbent = 0;
    for (int variable = 0; variable + 1 < stretch.starts.length; variable++) {
      int end = stretch.starts[variable + 1];
      int label = findValues(stretch, frontier, stretch.starts[variable], end);
      expand(frontier, estimates.revenues, label);
      System.arraycopy(children.scores, 0, ranks, 0, children.count);
      frontier.chargeHeavy(end, children, ranks, scratch);
      keepBest();
      for (int value = 0; value < valueCount; value++) {
        Arrays.fill(neighbours[value], 0, frontier.words, 0);
      }
      frontier.release(passed);
      budget.spend(children.count);
    }
    return bestPath(stretch);
  }

  /** Sweeps past a variable's boxes, lists those that a state allows, and returns its old label. */
  private int findValues(Stretch stretch, Frontier frontier, int start, int end) {
    if (neighbours.length < end - start) {
      values = new int[2 * (end - start)];
      valueSlots = new int[values.length];
      neighbours = new long[values.length][passed.length];
    }
    for (int box = start; box < end; box++) {
      frontier.pass(box, passed);
    }
    int label = NOTHING;
    valueCount = 0;
    for (int box = start; box < end; box++) {
      label = Bits.has(stretch.labels.chosen, stretch.vertices[box]) ? box : label;
      if (states.allows(frontier.slot(box))) {
        frontier.neighboursAhead(box, neighbours[valueCount]);
        valueSlots[valueCount] = frontier.slot(box);
        values[valueCount++] = box;
      }
    }
    if (states.words < frontier.words) {
      states.widen(frontier.words);
    }
    return label;
  }

  /** Makes a child of each state for ⊥ and for each box that it allows. */
  private void expand(Frontier frontier, double[] revenues, int label) {
    int capacity = states.count * (1 + valueCount);
    children.reset(capacity, states.words);
    if (taken.length < capacity) {
      taken = new int[2 * capacity];
      ranks = new double[taken.length];
      order = new int[taken.length];
    }
    for (int state = 0; state < states.count; state++) {
      taken[children.addWithout(states, state, passed, frontier.worths)] = NOTHING;
    }
    int follower = incumbent;
    for (int value = 0; value < valueCount; value++) {
      int box = values[value];
      for (int state = 0; state < states.count; state++) {
        if (!states.excludes(state, valueSlots[value])) {
          int child = children.addWith(state, neighbours[value], revenues[box], frontier.worths);
          taken[child] = box;
          follower = state == incumbent && box == label ? child : follower;
        }
      }
    }
    incumbent = follower;
  }

  /** Replaces the states by the best children that none of those dominates. */
  private void keepBest() {
    // Many children are dominated, so more are ranked than the table can hold.
    int ranked = rank((int) Math.min(children.count, 3L * maxStates / 2));
    states.reset(ranked + 1, children.words);
    for (int i = 0; i < ranked && states.count < maxStates; i++) {
      if (states.dominator(children, order[i]) < 0) {
        keep(order[i]);
      }
    }
    int dominator = states.dominator(children, incumbent);
    incumbent = dominator < 0 ? keep(incumbent) : dominator;
  }

  /** Sorts the best children by insertion, as those that took no box are nearly sorted already. */
  private int rank(int limit) {
    int count = 0;
    for (int child = 0; child < children.count; child++) {
      double rank = ranks[child];
      if (count < limit || rank > ranks[order[limit - 1]]) {
        int at = count < limit ? count++ : limit - 1;
        for (; at > 0 && ranks[order[at - 1]] < rank; at--) {
          order[at] = order[at - 1];
        }
        order[at] = child;
      }
    }
    return count;
  }

  private int keep(int child) {
    if (taken[child] == NOTHING) {
      return states.add(children, child, children.paths[child]);
    }
    previousSteps.add(children.paths[child]);
    takenBoxes.add(taken[child]);
    return states.add(children, child, takenBoxes.size() - 1);
  }

  private int[] bestPath(Stretch stretch) {
    int best = 0;
    for (int state = 1; state < states.count; state++) {
      best = states.weights[state] > states.weights[best] ? state : best;
    }
    IntList vertices = new IntList();
    for (int step = states.paths[best]; step != NOTHING; step = previousSteps.get(step)) {
      vertices.add(stretch.vertices[takenBoxes.get(step)]);
    }
    return vertices.toArray();
  }
}

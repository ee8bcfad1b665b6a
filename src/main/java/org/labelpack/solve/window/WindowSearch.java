package org.labelpack.solve.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.labelpack.solve.graph.Bits;
import org.labelpack.solve.graph.Budget;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Deadline;
import org.labelpack.solve.graph.IntList;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.graph.Workers;

/**
 * Improves a selection of any size with the rectangle scheme, one {@link Window} at a time.
 *
 * <p>A pass goes on until every label has stood near the middle of a window since it was placed. So
 * the windows overlap, and the border of one lies inside others, as with Baker's shifts. Windows
 * that cannot touch are solved in parallel. Which those are does not depend on the threads.
 */
public final class WindowSearch {
  private static final int MAX_BATCH = 256;

  /** Windows of one batch start this many times their size apart, so that few of them touch. */
  private static final int SPACING = 3;

  /** A window stops growing at this many vertices for each label that it was to have. */
  private static final int VERTICES_PER_LABEL = 20;

  private final Layout layout;
  private final SplittableRandom random;
  private final Workers workers;
  private final Tally tally;
  private final Queue<Opener> idleOpeners = new ConcurrentLinkedQueue<>();

  /** The labels that still want a window in this pass. */
  private final long[] pending;

  /** The labels of the components that have been solved whole. */
  private final long[] solved;

  private final long[] claimed;

  /**
   * A pass over the map.
   *
   * @param labels how many labels a window frees
   * @param middle the share of them that then need no window of their own
   * @param steps the scheme's budget on one window
   */
  public record Pass(int labels, double middle, long steps) {
    /** With a budget that is several times what such a window mostly needs. */
    public Pass(int labels, double middle) {
      this(labels, middle, 1000L * labels * labels * labels + 1_000_000);
    }
  }

  /** Starts from a selection, which it fills up greedily. */
  public WindowSearch(ConflictGraph graph, int[] start, long seed, Workers workers, Tally tally) {
    this.workers = workers;
    this.tally = tally;
    layout = new Layout(graph, new Packing(graph, start).fillHeaviestFirst().vertices());
    random = new SplittableRandom(seed);
    pending = Bits.empty(graph.size());
    solved = Bits.empty(graph.size());
    claimed = Bits.empty(graph.originCount());
  }

  /** The selection in rising order. */
  public int[] selection() {
    return Bits.toArray(layout.chosen);
  }

  /** Makes a pass over all labels, or until it has taken so many steps. */
  public void run(Pass pass, double maxSteps, Deadline deadline) {
    System.arraycopy(layout.chosen, 0, pending, 0, pending.length);
    Bits.removeAll(pending, solved);
    long steps = 0;
    while (!Bits.isEmpty(pending) && steps < maxSteps && !deadline.hasPassed()) {
      List<Window> batch = openBatch(pass);
      long[] spent = new long[batch.size()];
      workers.forEach(
          batch.size(),
          i -> {
            Budget budget = new Budget(pass.steps(), deadline);
            batch.get(i).refill(budget);
            spent[i] = budget.spent();
          });
      for (int i = 0; i < spent.length; i++) {
        close(batch.get(i), pass);
        steps += spent[i];
      }
    }
  }

  /** Opens windows at pending labels spread over the map, and keeps those that cannot touch. */
  private List<Window> openBatch(Pass pass) {
    int[] firsts = spread(pass.labels());
    long seed = random.nextLong();
    List<Window> opened =
        workers.map(firsts.length, i -> open(firsts[i], pass, new SplittableRandom(seed + i)));
    Arrays.fill(claimed, 0);
    List<Window> batch = new ArrayList<>();
    for (Window window : opened) {
      if (window.claim(claimed)) {
        batch.add(window);
      }
    }
    // The largest go first, so that the threads end at about the same time.
    batch.sort((one, other) -> other.vertices.length - one.vertices.length);
    return batch;
  }

  /** Pending labels with enough others between them. Their order follows a curve over the map. */
  private int[] spread(int windowLabels) {
    int[] labels = selection();
    int gap = Math.max(SPACING * windowLabels, labels.length / MAX_BATCH);
    int start = random.nextInt(labels.length);
    IntList firsts = new IntList();
    for (int i = 0; i < labels.length; i++) {
      int label = labels[(start + i) % labels.length];
      if (Bits.has(pending, label)) {
        firsts.add(label);
        i += gap;
      }
    }
    return firsts.toArray();
  }

  private Window open(int first, Pass pass, SplittableRandom noise) {
    Opener idle = idleOpeners.poll();
    Opener opener = idle == null ? new Opener(layout) : idle;
    Window window = opener.open(first, pass.labels(), VERTICES_PER_LABEL * pass.labels(), noise);
    idleOpeners.add(opener);
    return window;
  }

  private void close(Window window, Pass pass) {
    for (int i = 0; i < window.labels.length; i++) {
      int label = window.labels[i];
      boolean stays = Arrays.binarySearch(window.filling, label) >= 0;
      if (!stays) {
        layout.toggle(label);
      }
      if (!stays || window.isIsland || i <= pass.middle() * window.labels.length) {
        Bits.remove(pending, label);
      }
    }
    boolean isSolved = window.isIsland && window.isProved;
    for (int label : window.filling) {
      if (isSolved) {
        Bits.add(solved, label);
      }
      if (!layout.isChosen(label)) {
        layout.toggle(label);
        if (!isSolved) {
          Bits.add(pending, label);
        }
      }
    }
    tally.count(window.isProved, window.steps);
  }
}

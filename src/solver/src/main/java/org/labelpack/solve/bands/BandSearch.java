package org.labelpack.solve.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.labelpack.collection.Bits;
import org.labelpack.concurrent.Budget;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.rectangles.Axis;

/**
 * Improves a selection of any size by the rectangle scheme. A pass cuts the map into bands at a new
 * shift and thickness, horizontal or vertical, and has the {@link BandProgram} solve each. Bands
 * are solved in parallel and applied in a fixed order, so the number of threads does not matter.
 *
 * <p>Departure from the paper: it keeps the best of its shifts, while here each builds on the last.
 * That can end in a selection that no single band improves. So a restart makes one pass on weights
 * with noise and several on the true ones, and the program picks the best mix of old and new
 * labels.
 */
public final class BandSearch {
  /** The thickness of a band, in labels. Labels are wide, so vertical bands hold fewer. */
  private static final double MIN_ROWS = 3;

  private static final double MAX_ROWS = 9;
  private static final double MIN_COLUMNS = 1.5;
  private static final double MAX_COLUMNS = 3.5;

  /** For the {@link StretchFinder}. It is milder where the prices have filtered already. */
  private static final double FILTER = 0.18;

  private static final double PRICED_FILTER = 0.12;

  /** The passes of a restart, after its one pass with noise. */
  private static final int RESTART_PASSES = 4;

  /** Noise multiplies a group's weight by exp(x), for a random x between minus and plus this. */
  private static final double NOISE = 0.4;

  /** The noisy pass also raises a weight by this much of the vertex's share. */
  private static final double SHARE_BIAS = 0.5;

  private final ConflictGraph graph;
  private final long[][] rows;
  private final double[] shares;
  private final BandEffort effort;
  private final Workers workers;
  private final Deadline deadline;
  private final AxisLayers level;
  private final AxisLayers upright;
  private final Supplier<Program> programs;
  private final Queue<Scratch> spare = new ConcurrentLinkedQueue<>();
  private final LongAdder steps = new LongAdder();
  private int passCount;

  /**
   * How long to search.
   *
   * @param maxPasses the most passes before the restarts
   * @param maxIdlePasses a stretch is skipped once more passes than this have not improved it
   * @param maxIdleRestarts the search ends after this many restarts in a row without a gain
   * @param maxStates the most states that the dynamic program keeps
   * @param maxSteps no further pass starts once the dynamic program has taken this many steps
   */
  public record BandEffort(
      int maxPasses, int maxIdlePasses, int maxIdleRestarts, int maxStates, double maxSteps) {
    /** The same limits, with a share of the steps. */
    public BandEffort share(double share) {
      return new BandEffort(maxPasses, maxIdlePasses, maxIdleRestarts, maxStates, maxSteps * share);
    }
  }

  /** Chooses the labels of a stretch. */
  interface Program {
    int[] solve(Stretch stretch, SplittableRandom random, Budget budget);
  }

  /** The working memory of one thread. */
  private final class Scratch {
    final Program program = programs.get();
    final long[] open = Bits.empty(graph.size());
  }

  /**
   * Builds the grid.
   *
   * @param shares each vertex's value in the linear relaxation, or an empty array. They rank the
   *     states of a full table, break ties, and steer the restarts.
   */
  public BandSearch(
      ConflictGraph graph, double[] shares, BandEffort effort, Workers workers, Deadline deadline) {
    this(
        graph,
        shares,
        effort,
        workers,
        deadline,
        () -> new BandProgram(graph, shares, effort.maxStates()));
  }

  BandSearch(
      ConflictGraph graph,
      double[] shares,
      BandEffort effort,
      Workers workers,
      Deadline deadline,
      Supplier<Program> programs) {
    this.graph = graph;
    this.shares = shares;
    this.effort = effort;
    this.workers = workers;
    this.deadline = deadline;
    this.programs = programs;
    rows = graph.rows(workers);
    Workers.Both<AxisLayers, AxisLayers> layers =
        workers.both(
            () -> new AxisLayers(graph, rows, Axis.Y), () -> new AxisLayers(graph, rows, Axis.X));
    level = layers.first();
    upright = layers.second();
  }

  /** A selection at least as heavy as the start, in rising order. */
  public int[] improve(int[] start, SplittableRandom random) {
    double[] weights = graph.weights();
    int[] best = passes(effort.maxPasses(), weights, start, random);
    for (int idle = 0; idle < effort.maxIdleRestarts() && mayGoOn(); idle++) {
      int[] moved = passes(1, withNoise(random), best, random);
      int[] mixed = mix(weights, best, passes(RESTART_PASSES, weights, moved, random), random);
      idle = graph.weight(mixed) > graph.weight(best) ? -1 : idle;
      best = mixed;
    }
    return best;
  }

  private boolean mayGoOn() {
    return steps.sum() < effort.maxSteps() && !deadline.hasPassed();
  }

  private int[] passes(int count, double[] weights, int[] start, SplittableRandom random) {
    BandSelection labels = new BandSelection(graph, rows, weights, start);
    for (int pass = 0;
        pass < count && labels.idlePasses() <= effort.maxIdlePasses() && mayGoOn();
        pass++) {
      boolean isLevel = passCount++ % 2 == 0;
      AxisLayers layers = isLevel ? level : upright;
      double thickness =
          isLevel
              ? random.nextDouble(MIN_ROWS, MAX_ROWS)
              : random.nextDouble(MIN_COLUMNS, MAX_COLUMNS);
      double shift = random.nextDouble(2);
      for (int half = 0; half < 2; half++) {
        List<int[]> bands = layers.open(labels.chosen, thickness, shift + half);
        solve(bands, layers, labels, shares.length == 0 ? FILTER : PRICED_FILTER, random);
      }
      labels.endPass();
    }
    return labels.vertices();
  }

  private double[] withNoise(SplittableRandom random) {
    double[] weights = graph.weights();
    for (int group = 0; group < graph.groupCount(); group++) {
      double factor = StrictMath.exp(random.nextDouble(-NOISE, NOISE));
      for (int vertex = graph.groupStart(group); vertex < graph.groupEnd(group); vertex++) {
        weights[vertex] *= factor * (shares.length == 0 ? 1 : 1 + SHARE_BIAS * shares[vertex]);
      }
    }
    return weights;
  }

  /** The best mix of two selections. Where they differ, conflicts are few enough for one band. */
  private int[] mix(double[] weights, int[] one, int[] other, SplittableRandom random) {
    BandSelection labels = new BandSelection(graph, rows, weights, one);
    long[] differing = Bits.of(graph.size(), other);
    for (int word = 0; word < differing.length; word++) {
      differing[word] ^= labels.chosen[word];
    }
    List<int[]> band = new ArrayList<>();
    band.add(Bits.toArray(differing));
    solve(band, level, labels, 0, random);
    return labels.vertices();
  }

  private void solve(
      List<int[]> bands,
      AxisLayers layers,
      BandSelection labels,
      double filter,
      SplittableRandom random) {
    // The largest go first, so that the threads end at about the same time.
    bands.sort((one, other) -> other.length - one.length);
    long seed = random.nextLong();
    workers
        .map(
            bands.size(),
            i -> solve(bands.get(i), layers, labels, filter, new SplittableRandom(seed + i)))
        .forEach(band -> band.forEach(labels::replace));
  }

  private List<Stretch> solve(
      int[] band, AxisLayers layers, BandSelection labels, double filter, SplittableRandom random) {
    Scratch used = spare.poll();
    Scratch scratch = used == null ? new Scratch() : used;
    Budget budget = new Budget(Long.MAX_VALUE, deadline);
    List<Stretch> solved = new ArrayList<>();
    try {
      budget.spend(1);
      IntPredicate mayGain =
          box -> labels.gain(box) > 0 && labels.idlePasses(box) <= effort.maxIdlePasses();
      for (int[] members :
          new StretchFinder(labels, filter, random).find(band, mayGain, scratch.open)) {
        Stretch stretch = new Stretch(labels, members, layers, random.nextBoolean());
        stretch.newLabels = scratch.program.solve(stretch, random, budget);
        solved.add(stretch);
      }
      spare.add(scratch);
    } catch (Budget.Exhausted e) {
      // The time is up. The stretches so far count, and the scratch is not fit to be used again.
    }
    steps.add(budget.spent());
    return solved;
  }
}

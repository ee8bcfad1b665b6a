package org.labelpack.solve.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import org.labelpack.collection.Bits;
import org.labelpack.collection.Indexes;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * Improves a selection by many short runs of annealing, keeping the best of each by crossover.
 *
 * <p>A short run ends up better than the selection in some places and worse in others, and {@link
 * Crossover} takes only the former. Each round cuts the map into {@link Districts}, searches them
 * in parallel, and merges their results in a fixed order, so the number of threads does not matter.
 */
final class LocalSearch {
  /** A map of one district is searched this many times in each round. */
  private static final int MIN_TASKS = 4;

  /** Keeps one run short, so that a deadline is noticed in time even in a pile of boxes. */
  private static final double MAX_CYCLE_WORK = 1e8;

  /** The runs in one search, and the length of a run. */
  private static final int CYCLES = 6;

  private static final int SWEEPS = 8;

  /** The largest bonus for having few conflicts, as a multiple of the median weight. */
  private static final double BIAS = 1.5;

  /** The bonus of a light vertex is based on this multiple of its own weight, if that is less. */
  private static final double MAX_PULL = 4;

  /** A vertex's degree is compared with those of this many vertices before and after it. */
  private static final int NEARBY = 64;

  private final ConflictGraph graph;
  private final double[] guide;
  private final SearchStage.Anneal effort;
  private final Deadline deadline;
  private final LongAdder work = new LongAdder();

  LocalSearch(ConflictGraph graph, SearchStage.Anneal effort, Deadline deadline) {
    this.graph = graph;
    this.effort = effort;
    this.deadline = deadline;
    guide = guide(graph);
  }

  /**
   * The weights with a bonus for vertices that have fewer conflicts than others nearby. Annealing
   * follows these, while the crossover uses the true weights.
   */
  private static double[] guide(ConflictGraph graph) {
    double[] guide = graph.weights();
    double[] degreesBelow = new double[guide.length + 1];
    for (int vertex = 0; vertex < guide.length; vertex++) {
      degreesBelow[vertex + 1] = degreesBelow[vertex] + 1 + Bits.countRow(graph.originRow(vertex));
    }
    double typical = graph.medianGroupWeight();
    for (int vertex = 0; vertex < guide.length; vertex++) {
      int start = Math.max(0, vertex - NEARBY);
      int end = Math.min(guide.length, vertex + NEARBY);
      double usual = (degreesBelow[end] - degreesBelow[start]) / (end - start);
      double degree = degreesBelow[vertex + 1] - degreesBelow[vertex];
      guide[vertex] +=
          BIAS * Math.min(typical, MAX_PULL * guide[vertex]) * usual / (usual + degree);
    }
    return guide;
  }

  /** A selection at least as heavy as the start, in rising order. */
  int[] improve(int[] start, SplittableRandom random, Workers workers) {
    Crossover best = new Crossover(graph, start);
    Districts districts = new Districts(graph);
    int searches = 0;
    // Under a time limit the first rounds are short, so that every district gets its turn.
    int cycles = Double.isFinite(deadline.secondsLeft()) ? 2 : CYCLES;
    while (searches < effort.searches() && work.sum() < effort.work() && !deadline.hasPassed()) {
      List<int[]> cut = districts.cut(best.selection(), random);
      int repeats = cut.size() == 1 ? Math.min(MIN_TASKS, effort.searches()) : 1;
      long seed = random.nextLong();
      int runs = cycles;
      List<int[]> results =
          workers.map(
              cut.size() * repeats,
              task ->
                  search(
                      cut.get(task % cut.size()), best, runs, new SplittableRandom(seed + task)));
      for (int[] result : results) {
        best.merge(result);
      }
      searches += repeats;
      cycles = Math.min(cycles + 1, CYCLES);
    }
    return best.selection();
  }

  private int[] search(int[] vertices, Crossover incumbent, int cycles, SplittableRandom random) {
    if (deadline.hasPassed()) {
      return new int[0];
    }
    ConflictGraph district = graph.induced(vertices);
    int[] start = Indexes.where(vertices.length, i -> incumbent.contains(vertices[i]));
    Crossover best = new Crossover(district, start);
    Annealing annealing = new Annealing(district, Indexes.pick(guide, vertices), random);
    double maxWork = effort.work() / MIN_TASKS;
    for (int cycle = 0;
        cycle < cycles && annealing.work() <= maxWork / 2 && !deadline.hasPassed();
        cycle++) {
      // Now and then a run goes on from where the last one ended, to get away from the best.
      if (cycle == 0 || random.nextBoolean()) {
        annealing.moveTo(best.selection());
      }
      best.merge(annealing.cycle(SWEEPS, Math.min(MAX_CYCLE_WORK, maxWork)));
    }
    work.add(annealing.work());
    return Indexes.pick(vertices, best.selection());
  }
}

package org.labelpack.solve.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Deadline;
import org.labelpack.solve.graph.Indexes;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.graph.Workers;

/**
 * Improves a selection by many short runs of annealing, keeping the best of each by crossover.
 *
 * <p>A short run ends up better than the selection in some places and worse in others, and {@link
 * Crossover} takes only the former. Each round cuts the map into {@link Windows}, searches them in
 * parallel, and merges their results in a fixed order, so the number of threads does not matter.
 */
public final class LocalSearch {
  /** A small map has fewer windows than this, and searches each of them several times over. */
  private static final int MIN_TASKS = 4;

  /** The search gives up when this part of its rounds has gone by without a gain. */
  private static final int PATIENCE_DIVISOR = 4;

  /** About a tenth of a second, so that a deadline is noticed in time even in a pile of boxes. */
  private static final double MAX_CYCLE_WORK = 1e8;

  private final Plan plan;
  private final long seed;
  private final Workers workers;
  private final Deadline deadline;

  /**
   * How long to search.
   *
   * @param rounds the most rounds
   * @param cycles the runs of annealing in each window and round
   * @param sweeps the length of a run
   * @param work the array visits after which no further round starts
   */
  public record Plan(int rounds, int cycles, int sweeps, double work) {
    /** The same plan with this share of its rounds and work. */
    public Plan share(double share) {
      return new Plan((int) Math.ceil(rounds * share), cycles, sweeps, work * share);
    }
  }

  public LocalSearch(Plan plan, long seed, Workers workers, Deadline deadline) {
    this.plan = plan;
    this.seed = seed;
    this.workers = workers;
    this.deadline = deadline;
  }

  /** A search for one of several steps that share this one's effort and time. */
  LocalSearch step(double effortShare, double timeShare) {
    return new LocalSearch(plan.share(effortShare), seed, workers, deadline.share(timeShare));
  }

  /** Reduces the graph, and then searches the rest. Takes and returns vertices in rising order. */
  int[] reduceAndImprove(ConflictGraph graph, int[] start) {
    Reduction reduction = new Reduction(graph);
    int[] found = reduction.lift(improve(reduction.kernel(), reduction.project(start)));
    Crossover best = new Crossover(graph, start);
    best.merge(found);
    return best.selection();
  }

  /** A selection at least as heavy as the start, in rising order. */
  public int[] improve(ConflictGraph graph, int[] start) {
    Crossover best =
        new Crossover(graph, new Packing(graph, start).fill(graph.heaviestFirst()).vertices());
    Windows windows = new Windows(graph);
    SplittableRandom random = new SplittableRandom(seed);
    LongAdder work = new LongAdder();
    double record = 0;
    int lastGain = 0;
    for (int round = 0;
        round < plan.rounds() && round - lastGain <= 1 + plan.rounds() / PATIENCE_DIVISOR;
        round++) {
      if (work.sum() >= plan.work() || deadline.hasPassed()) {
        break;
      }
      List<int[]> cut = windows.cut(best.selection(), random);
      int tasks = cut.size() == 1 ? MIN_TASKS : cut.size();
      long roundSeed = random.nextLong();
      // Once rounds stop paying, half the tasks start from nothing, and so reach other local
      // optima.
      boolean isStuck = round - lastGain > 2;
      IntFunction<IntPredicate> starts =
          task -> isStuck && (task + roundSeed) % 2 == 0 ? vertex -> false : best::contains;
      List<int[]> offers =
          workers.map(
              tasks,
              task ->
                  search(
                      graph,
                      cut.get(task % cut.size()),
                      starts.apply(task),
                      new SplittableRandom(roundSeed + task),
                      work));
      offers.forEach(best::merge);
      double weight = graph.weight(best.selection());
      lastGain = weight > record ? round : lastGain;
      record = Math.max(record, weight);
    }
    return best.selection();
  }

  private int[] search(
      ConflictGraph graph,
      int[] vertices,
      IntPredicate isChosen,
      SplittableRandom random,
      LongAdder work) {
    if (deadline.hasPassed()) {
      return new int[0];
    }
    ConflictGraph window = graph.induced(vertices);
    int[] start = Indexes.where(vertices.length, i -> isChosen.test(vertices[i]));
    Crossover best = new Crossover(window, start);
    Annealing annealing = new Annealing(window, random);
    for (int cycle = 0; cycle < plan.cycles() && !deadline.hasPassed(); cycle++) {
      // Now and then a run goes on from where the last one ended, to get away from the best.
      if (cycle == 0 || random.nextBoolean()) {
        annealing.moveTo(best.selection());
      }
      if (cycle > 0 && annealing.work() > plan.work() / MIN_TASKS / 2) {
        break;
      }
      best.merge(annealing.cycle(plan.sweeps(), Math.min(MAX_CYCLE_WORK, plan.work() / MIN_TASKS)));
    }
    work.add(annealing.work());
    return Indexes.pick(vertices, best.selection());
  }
}

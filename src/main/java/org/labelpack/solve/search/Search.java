package org.labelpack.solve.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.labelpack.solve.bound.Prices;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Deadline;
import org.labelpack.solve.graph.Indexes;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.graph.Workers;
import org.labelpack.solve.window.Tally;
import org.labelpack.solve.window.WindowSearch;

/** Takes a selection through some {@link Stage}s, none of which can make it lighter. */
public final class Search {
  /** Under a time limit, a stage that is not the last gets this share of what is left. */
  private static final double TIME_SHARE = 0.92;

  /** A pool's windows are large and easy, so they need to overlap less. */
  private static final double POOL_MIDDLE = 0.6;

  private final List<Stage> stages;
  private final long seed;
  private final Workers workers;
  private final Deadline deadline;
  private final Tally tally;

  /** Counts the scheme's work in the tally. */
  public Search(List<Stage> stages, long seed, Workers workers, Deadline deadline, Tally tally) {
    this.stages = stages;
    this.seed = seed;
    this.workers = workers;
    this.deadline = deadline;
    this.tally = tally;
  }

  /** A search for one of several steps that share this one's effort and time. */
  Search step(double effortShare, double timeShare) {
    List<Stage> shares = new ArrayList<>();
    for (Stage stage : stages) {
      shares.add(stage.share(effortShare));
    }
    return new Search(shares, seed, workers, deadline.share(timeShare), tally);
  }

  /** Reduces the graph, and then searches the rest. Takes and returns vertices in rising order. */
  int[] reduceAndImprove(ConflictGraph graph, int[] start) {
    Reduction reduction = new Reduction(graph, deadline);
    int[] found = reduction.lift(improve(reduction.kernel(), reduction.project(start)));
    return Crossover.of(graph, start, found);
  }

  /** Searches without prices. Takes and returns vertices in rising order. */
  public int[] improve(ConflictGraph graph, int[] start) {
    return stages.isEmpty() ? start : improve(new Core(graph), start);
  }

  /** Searches the vertices that the prices leave worth it. */
  public int[] improve(Prices prices, int[] start) {
    if (stages.isEmpty() || deadline.hasPassed()) {
      return start;
    }
    Core core = new Core(prices, start);
    int[] selection = core.project(start);
    if (stages.get(0) instanceof Stage.Anneal) {
      selection = Crossover.of(core.graph, selection, core.rounded());
    }
    return core.lift(improve(core, selection));
  }

  private int[] improve(Core core, int[] start) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] selection = new Packing(core.graph, start).fillHeaviestFirst().vertices();
    for (int i = 0; i < stages.size() && selection.length > 0 && !deadline.hasPassed(); i++) {
      Deadline until = i == stages.size() - 1 ? deadline : deadline.share(TIME_SHARE);
      if (stages.get(i) instanceof Stage.Anneal anneal) {
        selection = anneal(core, selection, anneal, random, until);
      } else if (stages.get(i) instanceof Stage.Windows windows) {
        double[] guide = core.guide(windows.bias());
        selection = refill(core.graph, guide, selection, windows, random, until);
      }
    }
    return selection;
  }

  private int[] anneal(
      Core core, int[] start, Stage.Anneal stage, SplittableRandom random, Deadline until) {
    Deadline forRuns = stage.isFresh() ? until.share(TIME_SHARE) : until;
    LocalSearch search = new LocalSearch(core.graph, core.guide(stage.bias()), stage, forRuns);
    int[] found = search.improve(start, random, workers);
    if (!stage.isFresh()) {
      return found;
    }
    int[] pool = search.pool();
    ConflictGraph pooled = core.graph.induced(pool);
    Stage.Windows windows =
        new Stage.Windows(new WindowSearch.Pass(stage.pooled(), POOL_MIDDLE), stage.work(), 0);
    return Indexes.pick(
        pool,
        refill(pooled, pooled.weights(), Indexes.positions(pool, found), windows, random, until));
  }

  /** The windows are solved for the guide. Where that costs true weight, the old labels stay. */
  private int[] refill(
      ConflictGraph graph,
      double[] guide,
      int[] start,
      Stage.Windows stage,
      SplittableRandom random,
      Deadline until) {
    ConflictGraph guided = stage.bias() == 0 ? graph : graph.withWeights(vertex -> guide[vertex]);
    WindowSearch search = new WindowSearch(guided, start, random.nextLong(), workers, tally);
    search.run(stage.pass(), stage.work(), until);
    int[] found = Crossover.of(graph, start, search.selection());
    tally.gain(graph.problemWeight(found) - graph.problemWeight(start));
    return found;
  }
}

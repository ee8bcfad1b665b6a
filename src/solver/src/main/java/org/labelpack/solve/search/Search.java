package org.labelpack.solve.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.labelpack.collection.Indexes;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.bands.BandSearch;
import org.labelpack.solve.bound.Prices;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Packing;

/**
 * Takes a selection through some {@link SearchStage}s, none of which can make it lighter.
 * Selections are vertices in rising order.
 *
 * @param reduces whether reductions may settle labels before a step's search
 */
public record Search(
    List<SearchStage> stages,
    boolean reduces,
    long seed,
    Workers workers,
    Deadline deadline,
    Credit credit) {
  /** Under a time limit, a stage that is not the last gets this share of what is left. */
  private static final double TIME_SHARE = 0.92;

  /**
   * A vertex whose prices are far above its weight is seldom in a good selection. It is left out if
   * its loss exceeds this share of the geometric mean of its weight and the median weight.
   */
  private static final double MAX_LOSS = 0.25;

  /** A search for one of several steps that share this one's effort and time. */
  Search step(double effortShare, double timeShare) {
    List<SearchStage> shares = stages.stream().map(stage -> stage.share(effortShare)).toList();
    return new Search(shares, reduces, seed, workers, deadline.share(timeShare), credit);
  }

  /** Reduces the graph, and then searches the rest. */
  int[] reduceAndImprove(ConflictGraph graph, int[] start) {
    if (!reduces) {
      return improve(graph, start);
    }
    Reduction reduction = new Reduction(graph, deadline);
    int[] found = reduction.lift(improve(reduction.kernel(), reduction.project(start)));
    return Crossover.of(graph, start, found);
  }

  /** Searches without prices. */
  public int[] improve(ConflictGraph graph, int[] start) {
    return stages.isEmpty() ? start : improve(graph, new double[0], start);
  }

  /** Searches only the start's vertices and those that the prices show to be promising. */
  public int[] improve(Prices prices, int[] start) {
    if (stages.isEmpty() || deadline.hasPassed()) {
      return start;
    }
    ConflictGraph graph = prices.graph();
    double typical = graph.medianGroupWeight();
    boolean[] kept = Indexes.flags(graph.size(), start);
    for (int vertex = 0; vertex < kept.length; vertex++) {
      kept[vertex] |= prices.loss(vertex) < MAX_LOSS * Math.sqrt(graph.weight(vertex) * typical);
    }
    int[] core = Indexes.where(kept);
    double[] shares = new double[core.length];
    Arrays.setAll(shares, i -> Math.min(1, prices.share(core[i])));
    return Indexes.pick(core, improve(graph.induced(core), shares, Indexes.positions(core, start)));
  }

  private int[] improve(ConflictGraph graph, double[] shares, int[] start) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] selection = new Packing(graph, start).fillHeaviestFirst().vertices();
    for (int i = 0; i < stages.size() && selection.length > 0 && !deadline.hasPassed(); i++) {
      Deadline until = i == stages.size() - 1 ? deadline : deadline.share(TIME_SHARE);
      int[] before = graph.candidates(selection);
      if (stages.get(i) instanceof SearchStage.Anneal anneal) {
        selection = new LocalSearch(graph, anneal, until).improve(selection, random, workers);
        credit.add(Credit.CreditedStep.ANNEALING, before, graph.candidates(selection));
      } else if (stages.get(i) instanceof SearchStage.Bands bands) {
        selection =
            new BandSearch(graph, shares, bands.effort(), workers, until)
                .improve(selection, random);
        credit.add(Credit.CreditedStep.BANDS, before, graph.candidates(selection));
      }
    }
    return selection;
  }
}

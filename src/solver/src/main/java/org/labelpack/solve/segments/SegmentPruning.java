package org.labelpack.solve.segments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.bound.CliqueBound;
import org.labelpack.solve.bound.Prices;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.scheme.SchemeRun;

/**
 * Drops segments that no selection needed for the guarantee can hold. Not in the paper.
 *
 * <p>A selection of at most k segments weighs at most k·λ plus a bound on the weights less λ, for
 * any λ ≥ 0. Segments are tested one by one: each is assumed chosen, and the rest is bounded.
 */
final class SegmentPruning {
  private static final CliqueBound.PricingEffort PRICING =
      new CliqueBound.PricingEffort(40, 20, 0.002, 0);
  private static final int CHARGES = 6;

  private final SchemeRun run;
  private final ConflictGraph graph;
  private final double share;
  private final boolean whole;
  private final List<ChargedPrices> bounds = new ArrayList<>();

  /** Prices for the weights less a charge, with each vertex's cliques. */
  private static final class ChargedPrices {
    final double charge;
    final Prices prices;
    final int[][] cliques;

    ChargedPrices(ConflictGraph graph, double charge, Deadline deadline) {
      this.charge = charge;
      prices =
          new CliqueBound(
                  graph.withWeights(
                      vertex -> Math.max(charge / 1000, graph.weight(vertex) - charge)),
                  Workers.SERIAL)
              .tighten(PRICING, deadline);
      List<IntList> lists = Stream.generate(IntList::new).limit(graph.size()).toList();
      for (int clique = 0; clique < prices.cliqueCount(); clique++) {
        for (int vertex : prices.clique(clique)) {
          lists.get(vertex).add(clique);
        }
      }
      cliques = lists.stream().map(IntList::toArray).toArray(int[][]::new);
    }
  }

  /** The incumbent has to reach this share of the optimum. */
  SegmentPruning(SchemeRun run, double share) {
    this.run = run;
    this.share = share;
    graph = run.graph();
    whole = IntStream.range(0, graph.size()).allMatch(vertex -> graph.weight(vertex) % 1 == 0);
    double kthWeight = graph.weight(graph.heaviestFirst()[run.k() - 1]);
    for (int step = 0; step < CHARGES && !settlesAll(); step++) {
      ChargedPrices bound =
          new ChargedPrices(graph, kthWeight * step / CHARGES, run.budget().deadline());
      bounds.add(bound);
      run.offer(
          new Packing(graph)
              .fill(Indexes.falling(graph.size(), bound.prices::surplus), run.k())
              .vertices());
    }
  }

  /** Whether the incumbent is already good enough against a bound on all segments. */
  boolean settlesAll() {
    return bounds.stream()
        .anyMatch(bound -> isCovered(run.k() * bound.charge + bound.prices.bound()));
  }

  /**
   * Keeps the segments that may be needed together with the last one. Empty if that is needless.
   */
  List<Segment> narrow(List<Segment> segments) {
    Segment lightest = segments.get(segments.size() - 1);
    List<Segment> rest = clearOf(lightest, segments);
    if (isNeedless(List.of(lightest), rest)) {
      return List.of();
    }
    for (int before = -1; before != rest.size() && run.k() > 1; ) {
      before = rest.size();
      List<Segment> all = rest;
      rest =
          all.stream()
              .filter(one -> !isNeedless(List.of(lightest, one), clearOf(one, all)))
              .toList();
    }
    return Stream.concat(rest.stream(), Stream.of(lightest)).toList();
  }

  private static List<Segment> clearOf(Segment chosen, List<Segment> segments) {
    return segments.stream().filter(segment -> !segment.touches(chosen)).toList();
  }

  /** Offers a greedy selection with the required segments, and then tests their bounds. */
  private boolean isNeedless(List<Segment> required, List<Segment> open) {
    run.budget().spend(100L + 40L * open.size());
    List<Segment> greedy = new ArrayList<>(required);
    for (int i = 0; i < open.size() && greedy.size() < run.k(); i++) {
      if (!open.get(i).touchesAny(greedy)) {
        greedy.add(open.get(i));
      }
    }
    run.offer(Segment.vertices(greedy));
    int[] chosen = Segment.vertices(required);
    int[] others = Segment.vertices(open);
    int room = run.k() - chosen.length;
    double top =
        Arrays.stream(others)
            .mapToDouble(vertex -> -graph.weight(vertex))
            .sorted()
            .limit(room)
            .sum();
    return isCovered(graph.weight(chosen) - top)
        || bounds.stream()
            .anyMatch(
                bound ->
                    isCovered(graph.weight(chosen) + room * bound.charge + priced(bound, others)));
  }

  private double priced(ChargedPrices bound, int[] vertices) {
    boolean[] counted = new boolean[bound.prices.cliqueCount()];
    double sum = bound.prices.rounding();
    for (int vertex : vertices) {
      for (int clique : bound.cliques[vertex]) {
        sum += counted[clique] ? 0 : bound.prices.price(clique);
        counted[clique] = true;
      }
      run.budget().spend(bound.cliques[vertex].length + 1L);
    }
    return sum;
  }

  private boolean isCovered(double bound) {
    return run.reaches(share * (whole ? Math.floor(bound * (1 + 1e-12)) : bound));
  }
}

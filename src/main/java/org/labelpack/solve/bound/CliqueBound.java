package org.labelpack.solve.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Deadline;

/**
 * Looks for low {@link Prices}, by solving the dual of the clique relaxation.
 *
 * <p>Each vertex has a share, exp(surplus ÷ smoothing), which stands for how much of it is chosen.
 * A clique raises or lowers its price until its shares add up to one: coordinate descent on the
 * entropy-smoothed dual. The smoothing falls stage by stage. Each stage adds cliques whose shares
 * are too large, and drops those that have become free. A clique may mix conflicts of all kinds,
 * which makes this tighter than cliques of boxes over one point.
 */
public final class CliqueBound {
  private static final double START_SMOOTHING = 0.5;
  private static final double VIOLATION = 1.03;
  private static final double SIGNIFICANT_SHARE = 1e-3;

  /** A vertex with this share always seeds a clique, and one with less now and then. */
  private static final double SEED_SHARE = 0.2;

  /** A vertex this many smoothings short of paying its way sits a stage out. */
  private static final double DORMANT = -12;

  private static final double MAX_EXPONENT = 200;

  private final ConflictGraph graph;
  private final CliqueFinder finder;
  private final double[] shares;
  private final SplittableRandom random = new SplittableRandom(0);
  private List<Clique> cliques = new ArrayList<>();
  private Prices current;
  private double smoothing;

  /**
   * How long to look.
   *
   * @param stages the steps from the largest smoothing to the smallest
   * @param iterations the passes over all cliques in each stage
   * @param endSmoothing the smallest smoothing, as a share of the median weight
   */
  public record Plan(int stages, int iterations, double endSmoothing) {}

  private static final class Clique {
    final int[] members;
    final boolean isGroup;
    int[] awake;
    double price;

    /** By how much the shares may still grow in this stage before the price is zero. */
    double slack;

    Clique(int[] members, boolean isGroup) {
      this.members = members;
      this.isGroup = isGroup;
      awake = members;
    }
  }

  private CliqueBound(ConflictGraph graph) {
    this.graph = graph;
    finder = new CliqueFinder(graph);
    shares = new double[graph.size()];
    for (int group = 0; group < graph.groupCount(); group++) {
      cliques.add(
          new Clique(
              IntStream.range(graph.groupStart(group), graph.groupEnd(group)).toArray(), true));
    }
    current = new Prices(graph, List.of(), new double[0]);
  }

  /** The best prices found by running the plans in turn, each from where the last one ended. */
  public static Prices of(ConflictGraph graph, List<Plan> plans, Deadline deadline) {
    CliqueBound search = new CliqueBound(graph);
    Prices best = search.current;
    double[] weights =
        IntStream.range(0, graph.groupCount()).mapToDouble(graph::groupWeight).sorted().toArray();
    if (weights.length == 0) {
      return best;
    }
    double median = weights[weights.length / 2];
    double from = START_SMOOTHING * Math.max(median, weights[weights.length * 99 / 100] / 4);
    for (Plan plan : plans) {
      double to = median * plan.endSmoothing();
      for (int stage = 1; stage <= plan.stages() && !deadline.hasPassed(); stage++) {
        search.stage(
            from * StrictMath.pow(to / from, (double) stage / plan.stages()), plan.iterations());
        best = search.current.bound() < best.bound() ? search.current : best;
      }

      from = 2 * to;
    }
    return best;
  }

  private void stage(double newSmoothing, int iterations) {
    smoothing = newSmoothing;
    wake();
    descend(iterations / 2);
    separate();
    descend(iterations - iterations / 2);
    List<Clique> priced = new ArrayList<>();
    List<Clique> kept = new ArrayList<>();
    for (Clique clique : cliques) {
      if (clique.isGroup) {
        kept.add(clique);
        continue;
      }
      clique.price =
          Math.max(
              0, clique.price + smoothing * StrictMath.log(clique.slack / slackAt(clique.price)));
      if (clique.price > smoothing * 1e-9) {
        priced.add(clique);
        kept.add(clique);
      }
    }
    cliques = kept;
    current =
        new Prices(
            graph,
            priced.stream().map(clique -> clique.members).toList(),
            priced.stream().mapToDouble(clique -> clique.price).toArray());
  }

  /** Sets the shares for the current smoothing, with each group's price just high enough. */
  private void wake() {
    for (int group = 0; group < graph.groupCount(); group++) {
      Clique clique = cliques.get(group);
      clique.price = 0;
      for (int vertex : clique.members) {
        clique.price = Math.max(clique.price, current.surplus(vertex));
      }
      for (int vertex : clique.members) {
        double exponent = (current.surplus(vertex) - clique.price) / smoothing;
        shares[vertex] = exponent < DORMANT ? 0 : StrictMath.exp(exponent);
      }
    }
    for (Clique clique : cliques) {
      clique.slack = slackAt(clique.price);
      clique.awake = awake(clique.members);
    }
  }

  private double slackAt(double price) {
    return StrictMath.exp(Math.min(MAX_EXPONENT, price / smoothing));
  }

  private int[] awake(int[] members) {
    int[] awake = new int[members.length];
    int count = 0;
    for (int vertex : members) {
      awake[count] = vertex;
      count += shares[vertex] > 0 ? 1 : 0;
    }

    return count == members.length ? members : Arrays.copyOf(awake, count);
  }

  private void descend(int iterations) {
    for (int iteration = 0; iteration < iterations; iteration++) {
      for (Clique clique : cliques) {
        balance(clique);
      }
    }
  }

  private void balance(Clique clique) {
    double total = 0;
    for (int vertex : clique.awake) {
      total += shares[vertex];
    }

    // A limit on the fall keeps a price from dropping so far that dormant members would matter.
    double factor = Math.min(clique.slack, 1 / Math.max(total, 0.25));
    if (Math.abs(factor - 1) > 1e-4) {
      clique.slack /= factor;
      for (int vertex : clique.awake) {
        shares[vertex] *= factor;
      }
    }
  }

  private void separate() {
    long[] significant = new long[(shares.length + 63) / 64];
    for (int vertex = 0; vertex < shares.length; vertex++) {
      significant[vertex >> 6] |= shares[vertex] > SIGNIFICANT_SHARE ? 1L << vertex : 0;
    }
    for (int vertex = 0; vertex < shares.length; vertex++) {
      if (shares[vertex] > SEED_SHARE * random.nextDouble()) {
        int[] members = finder.grow(vertex, shares, significant, VIOLATION);
        if (members.length > 0) {
          Clique clique = new Clique(members, false);
          clique.slack = 1;
          clique.awake = awake(members);
          balance(clique);
          cliques.add(clique);
        }
      }
    }
  }
}

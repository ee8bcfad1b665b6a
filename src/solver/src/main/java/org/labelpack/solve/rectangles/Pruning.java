package org.labelpack.solve.rectangles;

import java.util.Arrays;
import org.labelpack.collection.Bits;
import org.labelpack.collection.IntList;
import org.labelpack.solve.graph.DenseGraph;
import org.labelpack.solve.lp.Relaxation;
import org.labelpack.solve.scheme.SchemeRun;

/**
 * Cuts the branches of a {@link TypeSearch} that the guarantee does not need. Not in the paper.
 *
 * <p>If a branch holds the filtered optimum and weighs at most B, then opt_k is at most B plus what
 * the filter lost, and at most B ÷ (1−ε/2). An incumbent of (1−ε) times either is enough. B comes
 * from the clique prices of a {@link Relaxation}. The same test, and arc consistency, take single
 * boxes out of a branch.
 */
final class Pruning {
  /** Covers the rounding in {@link #cutoff}. */
  private static final double SAFETY = 1 - 1e-12;

  private static final double MAX_JITTER = 1e-6;

  private final SchemeRun run;
  private final DenseGraph graph;
  private final double epsilon;
  private final double loss;
  private final boolean roundsRelaxation;
  private final int[] heaviestFirst;
  private final boolean hasWholeWeights;
  private final Relaxation relaxation;
  private final double[] typeShares;
  private final IntList chosen = new IntList();

  /** Prunes among some boxes, given that others, which weigh at most the loss, were filtered. */
  Pruning(
      SchemeRun run,
      DenseGraph graph,
      int[] heaviestFirst,
      double epsilon,
      double loss,
      boolean roundsRelaxation) {
    this.roundsRelaxation = roundsRelaxation;
    this.run = run;
    this.graph = graph;
    this.heaviestFirst = heaviestFirst;
    this.epsilon = epsilon;
    this.loss = loss;
    hasWholeWeights =
        graph.weight(heaviestFirst[0]) < 1e9
            && Arrays.stream(heaviestFirst)
                .mapToDouble(graph::weight)
                .allMatch(weight -> weight == Math.rint(weight));
    double jitter = Math.min(MAX_JITTER, epsilon / 8);
    relaxation = new Relaxation(graph, heaviestFirst, run.k(), run.limits(), jitter, run.budget());
    typeShares = new double[graph.size()];
  }

  /** Follows the search into the branch that takes one of these boxes. */
  void enter(long[] domain) {
    relaxation.push(domain);
  }

  /** Follows the search back out of a branch. */
  void leave() {
    relaxation.pop();
  }

  /** Takes needless boxes out of a branch. False if the whole branch is needless. */
  boolean narrow(Branch branch) {
    if (!makeConsistent(branch)) {
      return false;
    }
    double bound = relaxation.solve(branch.alive(), cutoff());
    if (roundsRelaxation && bound >= cutoff()) {
      round();
    }
    double spare = bound - cutoff();
    if (spare < 0) {
      return false;
    }
    for (int box = Bits.next(branch.alive(), 0);
        box >= 0;
        box = Bits.next(branch.alive(), box + 1)) {
      if (relaxation.surplus(box) < -spare) {
        branch.drop(box);
      }
    }
    return makeConsistent(branch);
  }

  /** An open box of the type to branch on: heavy, contested and fractional in the relaxation. */
  int mostDoubtful(Branch branch, int[] typeOf) {
    int[] support = relaxation.support();
    for (int box : support) {
      typeShares[typeOf[box]] += relaxation.share(box);
    }
    int best = Bits.next(branch.open(), 0);
    double bestScore = 0;
    for (int box : support) {
      double share = typeShares[typeOf[box]];
      double score = graph.weight(box) * share * (1.001 - share);
      score *= contested(box, support);
      if (score > bestScore && Bits.has(branch.open(), box)) {
        best = box;
        bestScore = score;
      }
    }
    for (int box : support) {
      typeShares[typeOf[box]] = 0;
    }
    return best;
  }

  /** The weight that the relaxation puts on a box's neighbours. */
  private double contested(int box, int[] support) {
    double weight = 0;
    for (int other : support) {
      if (Bits.has(graph.neighbours(box), other)) {
        weight += relaxation.share(other) * graph.weight(other);
      }
    }
    return weight;
  }

  /** A branch whose bound is below this is needless. */
  private double cutoff() {
    double enough = run.bestWeight() / (1 - epsilon);
    double cutoff = SAFETY * Math.max(enough - loss, enough * (1 - epsilon / 2));
    return hasWholeWeights ? Math.floor(cutoff) + 1 : cutoff;
  }

  /** Drops the boxes that conflict with a whole domain. False if that empties a domain. */
  private boolean makeConsistent(Branch branch) {
    for (long[] domain : branch.domains()) {
      long[] boxes = branch.aliveIn(domain);
      long[] excluded = branch.alive().clone();
      for (int box = Bits.next(boxes, 0); box >= 0; box = Bits.next(boxes, box + 1)) {
        Bits.retainAll(excluded, graph.neighbours(box));
      }
      run.budget().spend(20L + 8L * boxes.length);
      if (Bits.isEmpty(boxes)) {
        return false;
      }
      branch.dropAll(excluded);
    }
    return true;
  }

  /** Offers a greedy selection that takes the boxes with the largest shares first. */
  private void round() {
    long[] closed = Bits.empty(graph.size());
    chosen.clear();
    fill(relaxation.support(), closed);
    fill(heaviestFirst, closed);
    run.budget().spend(8L * graph.size());
    run.offer(chosen.toArray());
  }

  private void fill(int[] order, long[] closed) {
    for (int box : order) {
      if (!Bits.has(closed, box)) {
        chosen.add(box);
        Bits.add(closed, box);
        Bits.addAll(closed, graph.neighbours(box));
      }
    }
  }
}

package org.labelpack.solve.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.collection.BoxTree;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.concurrent.Deadline;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

/**
 * Extends prices to the candidates that were thinned out of their graph.
 *
 * <p>Each such candidate joins priced cliques with all of whose members it conflicts, until it has
 * paid its weight. If those do not suffice, the price of one of them rises, or else that of its
 * group. Thinned candidates lie in crowds of heavier ones, so most are paid for as things stand.
 */
public final class ThinnedBound {
  /** A larger clique admits only candidates that pass the quick tests on boxes and symbols. */
  private static final int MAX_COMPARED = 1024;

  private final Problem problem;
  private final double[] groupPrices;
  private final List<GrownClique> cliques = new ArrayList<>();
  private final BoxTree tree;
  private double bound;

  private final class GrownClique {
    final IntList members = new IntList();
    double price;

    /** The member that last kept a candidate out, and is likely to keep out the next. */
    int lastBlocker;

    /** A box touches all members' boxes if it reaches past these four edges. */
    double left = Double.NEGATIVE_INFINITY;

    double bottom = Double.NEGATIVE_INFINITY;
    double right = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;

    /** A box around the centres of the members' symbols. Null if a member has no symbol. */
    @Nullable Box symbols;

    void add(int candidate) {
      Box box = problem.box(candidate);
      Box middle = problem.symbol(problem.group(candidate)).map(ThinnedBound::middle).orElse(null);
      symbols =
          members.isEmpty() || middle == null
              ? middle
              : symbols == null ? null : symbols.union(middle);
      members.add(candidate);
      left = Math.max(left, box.minX());
      bottom = Math.max(bottom, box.minY());
      right = Math.min(right, box.maxX());
      top = Math.min(top, box.maxY());
    }

    boolean admits(int candidate) {
      Box box = problem.box(candidate);
      if (box.maxX() >= left && box.maxY() >= bottom && box.minX() <= right && box.minY() <= top) {
        return true;
      }
      if (symbols != null && farthest(box, symbols) < problem.clearance(candidate)) {
        return true;
      }
      if (members.size() > MAX_COMPARED || !problem.conflict(candidate, members.get(lastBlocker))) {
        return false;
      }
      for (int i = members.size() - 1; i >= 0; i--) {
        if (!problem.conflict(candidate, members.get(i))) {
          lastBlocker = i;
          return false;
        }
      }
      return true;
    }
  }

  private ThinnedBound(Groups groups, Prices prices) {
    problem = groups.problem();
    bound = prices.bound();
    ConflictGraph graph = prices.graph();
    groupPrices = new double[problem.groupCount()];
    for (int group = 0; group < graph.groupCount(); group++) {
      groupPrices[problem.group(graph.candidate(graph.groupStart(group)))] = prices.price(group);
    }
    double[] losses = new double[graph.size()];
    Arrays.setAll(losses, prices::loss);
    for (int clique = graph.groupCount(); clique < prices.cliqueCount(); clique++) {
      if (prices.capacity(clique) == 1) {
        take(graph, prices.clique(clique), prices.price(clique), losses);
      }
    }
    double[] reaches = new double[4 * cliques.size()];
    for (int i = 0; i < cliques.size(); i++) {
      BoxTree.store(problem.reach(cliques.get(i).members.get(0)), reaches, i);
    }
    tree = new BoxTree(reaches);
  }

  /** No selection among all candidates weighs more. Infinite if the deadline passes. */
  public static double of(Groups groups, Prices prices, Deadline deadline) {
    ThinnedBound extension = new ThinnedBound(groups, prices);
    ConflictGraph graph = prices.graph();
    int size = groups.problem().size();
    boolean[] isPriced = Indexes.flags(size, graph.candidates(Indexes.all(graph.size())));
    for (int group : Indexes.falling(groups.problem().groupCount(), groups::weight)) {
      if (deadline.hasPassed()) {
        return Double.POSITIVE_INFINITY;
      }
      for (int candidate : groups.members(group)) {
        if (!isPriced[candidate]) {
          extension.charge(candidate);
        }
      }
    }
    return extension.bound + Math.ulp(extension.bound) * 8 * size;
  }

  private static Box middle(Box box) {
    double x = (box.minX() + box.maxX()) / 2;
    double y = (box.minY() + box.maxY()) / 2;
    return new Box(x, y, x, y);
  }

  /** The greatest distance from a point of the other box to the first box. */
  private static double farthest(Box box, Box other) {
    return Math.max(
        Math.max(
            box.distance(other.minX(), other.minY()), box.distance(other.maxX(), other.minY())),
        Math.max(
            box.distance(other.minX(), other.maxY()), box.distance(other.maxX(), other.maxY())));
  }

  /** Copies a clique without the members that other prices cover, so that more can join it. */
  private void take(ConflictGraph graph, int[] vertices, double price, double[] losses) {
    GrownClique clique = new GrownClique();
    clique.price = price;
    for (int vertex : vertices) {
      if (losses[vertex] >= price && !clique.members.isEmpty()) {
        losses[vertex] -= price;
      } else {
        clique.add(graph.candidate(vertex));
      }
    }
    cliques.add(clique);
  }

  private void charge(int candidate) {
    double owed = problem.weight(candidate) - groupPrices[problem.group(candidate)];
    if (owed <= 0) {
      return;
    }
    IntList near = tree.search(problem.reach(candidate));
    GrownClique last = null;
    for (int i = 0; i < near.size() && owed > 0; i++) {
      GrownClique clique = cliques.get(near.get(i));
      if (clique.admits(candidate)) {
        clique.add(candidate);
        owed -= clique.price;
        last = last == null || clique.members.size() > last.members.size() ? clique : last;
      }
    }
    if (owed > 0) {
      bound += owed;
      if (last == null) {
        groupPrices[problem.group(candidate)] += owed;
      } else {
        last.price += owed;
      }
    }
  }
}

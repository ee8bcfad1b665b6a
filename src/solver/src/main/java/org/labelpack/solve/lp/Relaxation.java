package org.labelpack.solve.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.labelpack.collection.Bits;
import org.labelpack.concurrent.Budget;
import org.labelpack.solve.graph.DenseGraph;

/**
 * The linear program in which each vertex is chosen by a share, and no clique's shares add up to
 * more than one. It follows a depth-first search: each level starts from its parent's optimum, and
 * cliques are added as they are violated.
 *
 * <p>The simplex method only suggests prices. The bound is worked out from those and the true
 * weights, and holds whatever they are.
 */
public final class Relaxation {
  /** The most entries in the tableaus of all levels together: 128 MB. */
  private static final long MAX_ENTRIES = 1 << 24;

  private static final double LOOSE = 0.05;

  private final DenseGraph graph;
  private final int maxCount;
  private final List<Limit> known;
  private final Budget budget;
  private final CliqueSeparator cliques;
  private final List<Tableau> levels = new ArrayList<>();

  /** The slack of limit i is the tableau's variable ~i. */
  private final List<Limit> limits = new ArrayList<>();

  private final double[] shares;
  private final double[] surpluses;

  /** Weights are divided by this in the tableau. */
  private final double unit;

  private Tableau tableau;
  private int depth;

  /**
   * Starts with a cover of the vertices by cliques.
   *
   * @param heaviestFirst the vertices that may be chosen, at least one
   * @param known limits that hold, to be used where they are violated
   * @param jitter the share by which weights may be raised to break ties, and the bound with them
   */
  public Relaxation(
      DenseGraph graph,
      int[] heaviestFirst,
      int maxCount,
      List<Limit> known,
      double jitter,
      Budget budget) {
    this.known = known;
    this.graph = graph;
    this.maxCount = maxCount;
    this.budget = budget;
    shares = new double[graph.size()];
    surpluses = new double[graph.size()];
    cliques = new CliqueSeparator(graph, shares);
    unit = graph.weight(heaviestFirst[0]);
    tableau = new Tableau(heaviestFirst.length);
    levels.add(tableau);
    SplittableRandom random = new SplittableRandom(graph.size());
    for (int vertex : heaviestFirst) {
      tableau.addColumn(vertex, graph.weight(vertex) / unit * (1 + jitter * random.nextDouble()));
    }
    long[] uncovered = Bits.of(graph.size(), heaviestFirst);
    for (int vertex : heaviestFirst) {
      if (Bits.has(uncovered, vertex)) {
        long[] clique = cliques.around(vertex, uncovered);
        Bits.removeAll(uncovered, clique);
        add(Limit.atMost(1, clique));
        tableau.enter(vertex);
      }
    }
  }

  /** Goes down a level, to the selections with exactly one of the clique's vertices. */
  public void push(long[] clique) {
    if (++depth == levels.size()) {
      levels.add(new Tableau(tableau.nonbasics.length - 1));
    }
    budget.spend((long) tableau.rows * tableau.columns / 4);
    levels.get(depth).copy(tableau);
    tableau = levels.get(depth);
    add(new Limit(clique, 1, true));
  }

  /** Goes back up a level. */
  public void pop() {
    tableau = levels.get(--depth);
  }

  /**
   * Returns a bound on this level's selections among the vertices that are alive. Within a level,
   * that set may only shrink. It stops tightening the bound once that is below the cutoff.
   */
  public double solve(long[] alive, double cutoff) {
    tableau.restrict(alive);
    boolean tightened = true;
    while (tightened) {
      boolean isOptimal = tableau.optimise(cutoff / unit, budget);
      readShares();
      tableau.dropLooseRows(LOOSE);
      tightened = isOptimal && addViolated(alive);
    }
    return price(alive);
  }

  /** The vertex's value in the last solution. */
  public double share(int vertex) {
    return shares[vertex];
  }

  /** The vertices with a share, by falling share. */
  public int[] support() {
    return cliques.support();
  }

  /** The vertex's weight less its prices. If negative, choosing it takes that off the bound. */
  public double surplus(int vertex) {
    return surpluses[vertex];
  }

  private void readShares() {
    Arrays.fill(shares, 0);
    for (int row = 0; row < tableau.rows; row++) {
      if (tableau.basics[row] >= 0 && tableau.values[row] > Tableau.FEASIBLE) {
        shares[tableau.basics[row]] = tableau.values[row];
      }
    }
  }

  private boolean addViolated(long[] alive) {
    List<long[]> violated = cliques.violated(alive, budget);
    for (long[] clique : violated) {
      add(Limit.atMost(1, clique));
    }
    double total = 0;
    for (double share : shares) {
      total += share;
    }
    boolean tooMany = total > maxCount + CliqueSeparator.VIOLATION;
    if (tooMany) {
      add(Limit.atMost(maxCount, alive.clone()));
    }
    return tooMany || !violated.isEmpty() || addKnown();
  }

  private boolean addKnown() {
    int[] support = known.isEmpty() ? new int[0] : cliques.support();
    budget.spend((long) known.size() * support.length);
    int before = limits.size();
    for (Limit limit : known) {
      double total = 0;
      for (int vertex : support) {
        total += Bits.has(limit.members(), vertex) ? shares[vertex] : 0;
      }
      if (total > limit.count() + CliqueSeparator.VIOLATION) {
        add(limit);
      }
    }
    return limits.size() > before;
  }

  private void add(Limit limit) {
    if ((tableau.rows + 1L) * tableau.columns * levels.size() > MAX_ENTRIES) {
      throw new Budget.Exhausted();
    }
    budget.spend(3L * tableau.columns + tableau.rows);
    tableau.addRow(~limits.size(), limit.members(), limit.count(), limit.isExact());
    limits.add(limit);
  }

  /** Each vertex pays the prices of its limits, and may keep what is left of its weight. */
  private double price(long[] alive) {
    for (int vertex = 0; vertex < surpluses.length; vertex++) {
      surpluses[vertex] = Bits.has(alive, vertex) ? graph.weight(vertex) : 0;
    }
    double bound = 0;
    double magnitude = 0;
    for (int column = 0; column < tableau.columns; column++) {
      double price = tableau.costs[column] * unit;
      if (tableau.nonbasics[column] < 0) {
        Limit limit = limits.get(~tableau.nonbasics[column]);
        if (price > 0 || limit.isExact()) {
          charge(limit.members(), alive, price);
          bound += price * limit.count();
          magnitude += Math.abs(price) * limit.count();
        }
      }
    }
    for (double surplus : surpluses) {
      bound += surplus > 0 ? surplus : 0;
    }
    budget.spend(20L * tableau.rows + 4L * surpluses.length);
    return bound + Math.ulp(magnitude + Math.abs(bound)) * 4 * (tableau.columns + surpluses.length);
  }

  private void charge(long[] members, long[] alive, double price) {
    for (int index = 0; index < members.length; index++) {
      for (long word = members[index] & alive[index]; word != 0; word &= word - 1) {
        surpluses[Bits.lowest(index, word)] -= price;
      }
    }
  }
}

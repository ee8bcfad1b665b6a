package org.labelpack.solve.search;

import org.labelpack.solve.window.WindowSearch;

/**
 * One step of a {@link Search}. A stage may lean towards the vertices that look promising: its bias
 * is the weight, in typical labels, that a vertex gains if the relaxation chooses all of it.
 */
public sealed interface Stage {
  /** The same stage with this share of its work. */
  Stage share(double share);

  /**
   * Short runs of annealing.
   *
   * @param searches how often each place is searched at most
   * @param cycles the runs in one search
   * @param sweeps the length of a run
   * @param work the array visits after which no further round starts
   * @param pooled if not 0, each search starts from nothing, and the scheme then chooses among the
   *     labels of all of them, in windows of this size
   */
  record Anneal(int searches, int cycles, int sweeps, double work, double bias, int pooled)
      implements Stage {
    @Override
    public Anneal share(double share) {
      return new Anneal(
          (int) Math.ceil(searches * share), cycles, sweeps, work * share, bias, pooled);
    }

    boolean isFresh() {
      return pooled > 0;
    }
  }

  /**
   * A pass of the rectangle scheme over windows. A bias breaks the ties that keep a relaxation
   * fractional, so that much larger windows can be solved.
   *
   * @param work the scheme's steps after which no further window is opened
   */
  record Windows(WindowSearch.Pass pass, double work, double bias) implements Stage {
    @Override
    public Windows share(double share) {
      return new Windows(pass, work * share, bias);
    }
  }
}

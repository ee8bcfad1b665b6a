package org.labelpack.solve.search;

import org.labelpack.solve.bands.BandSearch;

/** One step of a {@link Search}. */
public sealed interface SearchStage {
  /** The same stage with this share of its work. */
  SearchStage share(double share);

  /**
   * Short runs of annealing.
   *
   * @param searches how often each place is searched at most
   * @param work the array visits after which no further round starts
   */
  record Anneal(int searches, double work) implements SearchStage {
    @Override
    public Anneal share(double share) {
      return new Anneal((int) Math.ceil(searches * share), work * share);
    }
  }

  /** Passes of the rectangle scheme over bands. */
  record Bands(BandSearch.BandEffort effort) implements SearchStage {
    @Override
    public Bands share(double share) {
      return new Bands(effort.share(share));
    }
  }
}

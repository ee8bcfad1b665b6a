package org.labelpack.solve.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.labelpack.collection.Bits;
import org.labelpack.collection.IntList;

/**
 * Splits a band's boxes into connected stretches, and leaves out those that have nothing to gain.
 *
 * <p>Departure from the paper: its filter drops boxes that are light against the heaviest of the
 * optimum. This one compares a box with the labels that it would displace, and decides anew by
 * chance in each pass. Such boxes are seldom chosen, and have most of the conflicts.
 *
 * @param filter a box must on average weigh this share of the labels that it would displace
 */
record StretchFinder(BandSelection labels, double filter, SplittableRandom random) {
  /** A label counts as at most this many times a box's weight, as it may only have to move. */
  private static final double MAX_DISPLACED = 4;

  /**
   * The vertices of each stretch that has a seed among them.
   *
   * @param open an empty set to work in, which is left empty
   */
  List<int[]> find(int[] band, IntPredicate isSeed, long[] open) {
    for (int vertex : band) {
      Bits.add(open, vertex);
    }
    List<int[]> stretches = new ArrayList<>();
    for (int seed : band) {
      if (Bits.has(open, seed) && isSeed.test(seed)) {
        Bits.remove(open, seed);
        if (passesFilter(seed)) {
          stretches.add(connectedTo(seed, open));
        }
      }
    }
    for (int vertex : band) {
      Bits.remove(open, vertex);
    }
    return stretches;
  }

  private int[] connectedTo(int seed, long[] open) {
    IntList members = new IntList();
    members.add(seed);
    for (int head = 0; head < members.size(); head++) {
      long[] row = labels.rows[members.get(head)];
      for (int at = 0; at < row.length; at += 2) {
        int index = (int) row[at];
        long found = row[at + 1] & open[index];
        open[index] &= ~found;
        for (; found != 0; found &= found - 1) {
          if (passesFilter(Bits.lowest(index, found))) {
            members.add(Bits.lowest(index, found));
          }
        }
      }
    }
    return members.toArray();
  }

  /** A label displaces nothing, so it always passes. */
  private boolean passesFilter(int vertex) {
    double weight = labels.weights[vertex];
    double displaced = 0;
    long[] row = labels.rows[vertex];
    for (int at = 0; filter > 0 && at < row.length; at += 2) {
      for (long word = row[at + 1] & labels.chosen[(int) row[at]]; word != 0; word &= word - 1) {
        double label = labels.weights[Bits.lowest((int) row[at], word)];
        displaced += label < MAX_DISPLACED * weight ? label : MAX_DISPLACED * weight;
      }
    }
    return weight >= filter * displaced * (0.5 + random.nextDouble());
  }
}

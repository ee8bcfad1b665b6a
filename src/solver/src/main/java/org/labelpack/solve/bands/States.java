package org.labelpack.solve.bands;

import org.labelpack.collection.Bits;

/**
 * A table of the {@link BandProgram}. A state stands for the choices behind the sweep line. It has
 * their weight, and the set of the boxes ahead that they exclude, by the slots of the {@link
 * Frontier}.
 */
final class States {
  int count;

  /** The length of one state's set in {@link #excluded}. */
  int words;

  long[] excluded = new long[0];
  double[] weights = new double[0];

  /** The weight, less the worth that the {@link Estimates} give each excluded box. */
  double[] scores = new double[0];

  /** The last step of the path to each state. */
  int[] paths = new int[0];

  /** Empties the table, and makes room for {@code capacity} states of {@code setWords} words. */
  void reset(int capacity, int setWords) {
    count = 0;
    words = setWords;
    if (weights.length < capacity) {
      weights = new double[2 * capacity];
      scores = new double[2 * capacity];
      paths = new int[2 * capacity];
    }
    if (excluded.length < capacity * words) {
      excluded = new long[2 * capacity * words];
    }
  }

  /** Gives every set more words, which are empty. */
  void widen(int setWords) {
    long[] wider = new long[Math.max(excluded.length, count * setWords)];
    for (int state = 0; state < count; state++) {
      System.arraycopy(excluded, state * words, wider, state * setWords, words);
    }
    excluded = wider;
    words = setWords;
  }

  /** Makes this the table before the first variable: one state that has chosen nothing. */
  void start(int path) {
    reset(1, 1);
    excluded[0] = 0;
    weights[0] = 0;
    scores[0] = 0;
    paths[0] = path;
    count = 1;
  }

  boolean excludes(int state, int slot) {
    return slot >> 6 < words && (excluded[state * words + (slot >> 6)] & 1L << slot) != 0;
  }

  /** Whether some state leaves the slot's box free. */
  boolean allows(int slot) {
    for (int state = 0; state < count; state++) {
      if (!excludes(state, slot)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A state of this table that dominates one of another table, or -1. It weighs no less and
   * excludes nothing more, so it can go on in every way that the other can.
   */
  int dominator(States other, int theirs) {
    long allowed = ~other.excluded[theirs * words];
    double weight = other.weights[theirs];
    for (int state = count - 1; state >= 0; state--) {
      if ((excluded[state * words] & allowed) == 0
          && weights[state] >= weight
          && other.excludesAll(theirs, excluded, state * words)) {
        return state;
      }
    }
    return -1;
  }

  /** Whether a state excludes all of the set that starts at an offset. */
  boolean excludesAll(int state, long[] sets, int offset) {
    for (int word = 0; word < words; word++) {
      if ((sets[offset + word] & ~excluded[state * words + word]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Adds a state of another table with a new path, and returns its number here. */
  int add(States other, int theirs, int path) {
    for (int word = 0; word < words; word++) {
      excluded[count * words + word] = other.excluded[theirs * words + word];
    }
    weights[count] = other.weights[theirs];
    scores[count] = other.scores[theirs];
    paths[count] = path;
    return count++;
  }

  /** Adds a state of another table, without the slots that the sweep has passed. */
  int addWithout(States other, int theirs, long[] passed, double[] worths) {
    int state = add(other, theirs, other.paths[theirs]);
    for (int word = 0; word < words; word++) {
      scores[state] += sum(worths, word, excluded[state * words + word] & passed[word]);
      excluded[state * words + word] &= ~passed[word];
    }
    return state;
  }

  /** Adds a copy of a state that also takes a box, and so excludes the box's neighbours. */
  int addWith(int parent, long[] neighbours, double revenue, double[] worths) {
    double lost = 0;
    for (int word = 0; word < words; word++) {
      long before = excluded[parent * words + word];
      excluded[count * words + word] = before | neighbours[word];
      lost += sum(worths, word, neighbours[word] & ~before);
    }
    weights[count] = weights[parent] + revenue;
    scores[count] = scores[parent] + revenue - lost;
    paths[count] = paths[parent];
    return count++;
  }

  private static double sum(double[] worths, int word, long slots) {
    double sum = 0;
    for (long left = slots; left != 0; left &= left - 1) {
      sum += worths[Bits.lowest(word, left)];
    }
    return sum;
  }
}

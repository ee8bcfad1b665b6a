package org.labelpack.collection;

/**
 * Bit sets of vertices as plain {@code long} arrays. {@link java.util.BitSet} is too slow for the
 * solver's inner loops, and has no sparse form.
 *
 * <p>A <b>set</b> has one bit for each vertex. A <b>row</b> is a sparse set, like a row of an
 * adjacency matrix: for each non-zero word, in rising order, it holds the index and then the word.
 */
public final class Bits {
  /** A de Bruijn sequence: each of its 64 shifts to the left starts with different six bits. */
  private static final long DE_BRUIJN = 0x03F79D71B4CB0A89L;

  /** For each value of those six bits: the shift that gives it. */
  private static final byte[] PLACES = new byte[Long.SIZE];

  static {
    for (int place = 0; place < Long.SIZE; place++) {
      PLACES[(int) (DE_BRUIJN << place >>> 58)] = (byte) place;
    }
  }

  private Bits() {}

  /** An empty set with room for {@code size} vertices. */
  public static long[] empty(int size) {
    return new long[(size + 63) >> 6];
  }

  /** A set of the given vertices, with room for {@code size}. */
  public static long[] of(int size, int[] vertices) {
    long[] set = empty(size);
    for (int vertex : vertices) {
      add(set, vertex);
    }
    return set;
  }

  public static boolean has(long[] set, int vertex) {
    return (set[vertex >> 6] & 1L << vertex) != 0;
  }

  public static void add(long[] set, int vertex) {
    set[vertex >> 6] |= 1L << vertex;
  }

  public static void remove(long[] set, int vertex) {
    set[vertex >> 6] &= ~(1L << vertex);
  }

  /**
   * The lowest vertex in a non-zero word that has this index in its set. Short runs do not use the
   * optimising compiler, and without it {@link Long#numberOfTrailingZeros} is slow.
   */
  public static int lowest(int index, long word) {
    return (index << 6) + PLACES[(int) (((word & -word) * DE_BRUIJN) >>> 58)];
  }

  /** The set's first vertex that is no less than {@code from}, or -1. */
  public static int next(long[] set, int from) {
    long mask = -1L << from;
    for (int index = from >> 6; index < set.length; index++, mask = -1L) {
      if ((set[index] & mask) != 0) {
        return lowest(index, set[index] & mask);
      }
    }
    return -1;
  }

  /** The first number from {@code from} on that the set lacks. It may lie beyond the set's room. */
  public static int nextAbsent(long[] set, int from) {
    long mask = -1L << from;
    for (int index = from >> 6; index < set.length; index++, mask = -1L) {
      if ((~set[index] & mask) != 0) {
        return lowest(index, ~set[index] & mask);
      }
    }
    return Math.max(from, set.length << 6);
  }

  public static boolean isEmpty(long[] set) {
    return next(set, 0) < 0;
  }

  /** The set's vertices in rising order. */
  public static int[] toArray(long[] set) {
    int count = 0;
    for (long word : set) {
      count += Long.bitCount(word);
    }
    int[] vertices = new int[count];
    for (int index = 0, found = 0; found < count; index++) {
      for (long word = set[index]; word != 0; word &= word - 1) {
        vertices[found++] = lowest(index, word);
      }
    }
    return vertices;
  }

  public static void addAll(long[] set, long[] other) {
    for (int index = 0; index < set.length; index++) {
      set[index] |= other[index];
    }
  }

  public static void retainAll(long[] set, long[] other) {
    for (int index = 0; index < set.length; index++) {
      set[index] &= other[index];
    }
  }

  public static void removeAll(long[] set, long[] other) {
    for (int index = 0; index < set.length; index++) {
      set[index] &= ~other[index];
    }
  }

  /** The row of some vertices, which must be in rising order. */
  public static long[] row(int[] vertices) {
    int words = 0;
    for (int i = 0, last = -1; i < vertices.length; last = vertices[i++] >> 6) {
      words += vertices[i] >> 6 == last ? 0 : 1;
    }
    long[] row = new long[2 * words];
    for (int i = 0, at = -2, last = -1; i < vertices.length; last = vertices[i++] >> 6) {
      at += vertices[i] >> 6 == last ? 0 : 2;
      row[at] = vertices[i] >> 6;
      row[at + 1] |= 1L << vertices[i];
    }
    return row;
  }

  /** The number of vertices in a row. */
  public static int countRow(long[] row) {
    int count = 0;
    for (int at = 1; at < row.length; at += 2) {
      count += Long.bitCount(row[at]);
    }
    return count;
  }

  /** The number of vertices that are in both. */
  public static int countCommon(long[] set, long[] row) {
    int count = 0;
    for (int at = 0; at < row.length; at += 2) {
      count += Long.bitCount(row[at + 1] & set[(int) row[at]]);
    }
    return count;
  }

  public static void addRow(long[] set, long[] row) {
    for (int at = 0; at < row.length; at += 2) {
      set[(int) row[at]] |= row[at + 1];
    }
  }

  public static void removeRow(long[] set, long[] row) {
    for (int at = 0; at < row.length; at += 2) {
      set[(int) row[at]] &= ~row[at + 1];
    }
  }

  /** Replaces the list's content by the vertices that are in both, in rising order. */
  public static void common(long[] set, long[] row, IntList into) {
    into.clear();
    for (int at = 0; at < row.length; at += 2) {
      int index = (int) row[at];
      for (long word = row[at + 1] & set[index]; word != 0; word &= word - 1) {
        into.add(lowest(index, word));
      }
    }
  }
}

package org.labelpack.solve.lp;

/** At most, or exactly, so many of some vertices are chosen. */
public final class Limit {
  /** A set of {@link org.labelpack.collection.Bits}. */
  final long[] members;

  final int count;
  final boolean isExact;

  Limit(long[] members, int count, boolean isExact) {
    this.members = members;
    this.count = count;
    this.isExact = isExact;
  }

  /** No selection has more of these members. */
  public static Limit atMost(int count, long[] members) {
    return new Limit(members, count, false);
  }
}

package org.labelpack.solve.lp;

/**
 * A row of the linear program: at most, or exactly, {@code count} of some vertices are chosen.
 *
 * @param members a set of {@link org.labelpack.collection.Bits}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Limit(long[] members, int count, boolean isExact) {
  public static Limit atMost(int count, long[] members) {
    return new Limit(members, count, false);
  }
}

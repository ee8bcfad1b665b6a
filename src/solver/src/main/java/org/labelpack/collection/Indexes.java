package org.labelpack.collection;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Sorts and filters the indexes of arrays without boxing them. */
public final class Indexes {
  private Indexes() {}

  /** All indexes below {@code count}. */
  public static int[] all(int count) {
    return range(0, count);
  }

  /** The indexes from {@code start} to below {@code end}. */
  public static int[] range(int start, int end) {
    int[] range = new int[end - start];
    for (int i = 0; i < range.length; i++) {
      range[i] = start + i;
    }
    return range;
  }

  /**
   * Sorts in place, by Shellsort. The JDK's sort is so much code that compiling it delays a newly
   * started JVM.
   */
  public static void sort(int[] values) {
    int gap = 1;
    while (gap < values.length / 9) {
      gap = 3 * gap + 1;
    }
    for (; gap > 0; gap /= 3) {
      for (int i = gap; i < values.length; i++) {
        sink(values, i, gap);
      }
    }
  }

  private static void sink(int[] values, int from, int gap) {
    int value = values[from];
    int at = from;
    for (; at >= gap && values[at - gap] > value; at -= gap) {
      values[at] = values[at - gap];
    }
    values[at] = value;
  }

  /** The values in rising order. */
  public static double[] sorted(double[] values) {
    return pick(values, rising(values));
  }

  /** The indexes by rising key. Equal keys keep their order. */
  public static int[] rising(double[] keys) {
    int[] from = all(keys.length);
    int[] to = new int[keys.length];
    for (int width = 1; width < keys.length; width *= 2) {
      for (int start = 0; start < keys.length; start += 2 * width) {
        int middle = Math.min(keys.length, start + width);
        merge(keys, from, to, start, middle, Math.min(keys.length, middle + width));
      }
      int[] merged = to;
      to = from;
      from = merged;
    }
    return from;
  }

  /** The indexes below {@code count} by falling key. Equal keys keep their order. */
  public static int[] falling(int count, IntToDoubleFunction key) {
    return sortedFalling(all(count), key);
  }

  /** A copy of the values, sorted by falling key. Equal keys keep their order. */
  public static int[] sortedFalling(int[] values, IntToDoubleFunction key) {
    double[] keys = new double[values.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = -key.applyAsDouble(values[i]);
    }
    return pick(values, rising(keys));
  }

  /** The values that pass the test, in their order. */
  public static int[] filter(int[] values, IntPredicate test) {
    return pick(values, where(values.length, i -> test.test(values[i])));
  }

  /** The indexes below {@code count} that pass the test, in rising order. */
  public static int[] where(int count, IntPredicate test) {
    IntList passed = new IntList();
    for (int index = 0; index < count; index++) {
      if (test.test(index)) {
        passed.add(index);
      }
    }
    return passed.toArray();
  }

  /** The indexes of the flags that are set, in rising order. */
  public static int[] where(boolean[] flags) {
    int count = 0;
    for (boolean flag : flags) {
      count += flag ? 1 : 0;
    }
    int[] set = new int[count];
    for (int index = 0, found = 0; found < count; index++) {
      set[found] = index;
      found += flags[index] ? 1 : 0;
    }
    return set;
  }

  /** An array of {@code count} flags, set at the given indexes. */
  public static boolean[] flags(int count, int[] indexes) {
    boolean[] flags = new boolean[count];
    for (int index : indexes) {
      flags[index] = true;
    }
    return flags;
  }

  /** How many of the distinct, rising values are less than the limit. */
  public static int countBelow(double[] values, double limit) {
    int found = Arrays.binarySearch(values, limit);
    return found >= 0 ? found : -found - 1;
  }

  /** How many of the distinct, rising values are no more than the limit. */
  public static int countUpTo(double[] values, double limit) {
    return Math.abs(Arrays.binarySearch(values, limit) + 1);
  }

  /** The values at the given indexes. */
  public static int[] pick(int[] values, int[] indexes) {
    int[] picked = new int[indexes.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[indexes[i]];
    }
    return picked;
  }

  /** The values at the given indexes. */
  public static double[] pick(double[] values, int[] indexes) {
    double[] picked = new double[indexes.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[indexes[i]];
    }
    return picked;
  }

  /** The position of each of {@code some} in {@code values}, which must be distinct and rising. */
  public static int[] positions(int[] values, int[] some) {
    int[] positions = new int[some.length];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = Arrays.binarySearch(values, some[i]);
    }
    return positions;
  }

  private static void merge(double[] keys, int[] from, int[] to, int start, int middle, int end) {
    int left = start;
    int right = middle;
    for (int next = start; next < end; next++) {
      boolean takeLeft = right == end || (left < middle && keys[from[left]] <= keys[from[right]]);
      to[next] = takeLeft ? from[left++] : from[right++];
    }
  }
}

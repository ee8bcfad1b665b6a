package org.labelpack.solve.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.labelpack.collection.BoxTree;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.concurrent.Budget;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.problem.Problem;

/**
 * Builds the conflict graph. A feature's positions lie close together, so they are indexed, looked
 * up and compared as {@link Bundles}.
 */
final class ConflictFinder {
  private static final int BUNDLES_PER_TASK = 128;

  private final Problem problem;
  private final int[] candidates;

  private final Bundles bundles;
  private final BoxTree tree;
  private final long[][] rows;

  ConflictFinder(Groups groups, IntPredicate included) {
    problem = groups.problem();
    IntList order = new IntList();
    for (int group : groups.tree().spatialOrder()) {
      for (int candidate : groups.members(group)) {
        if (included.test(candidate)) {
          order.add(candidate);
        }
      }
    }
    candidates = order.toArray();
    bundles = new Bundles(problem, candidates);
    tree = new BoxTree(bundles.extents);
    rows = new long[candidates.length][];
  }

  ConflictGraph find(Workers workers, Deadline deadline) {
    workers.forEach(
        (bundles.count() + BUNDLES_PER_TASK - 1) / BUNDLES_PER_TASK,
        task -> {
          if (deadline.hasPassed()) {
            throw new Budget.Exhausted();
          }
          RowWriter writer = new RowWriter();
          int end = Math.min(bundles.count(), (task + 1) * BUNDLES_PER_TASK);
          for (int bundle = task * BUNDLES_PER_TASK; bundle < end; bundle++) {
            writer.write(bundle);
          }
        });
    return new ConflictGraph(problem, candidates, rows);
  }

  /** Collects the rows of one bundle's members at a time, in words that they all share. */
  private final class RowWriter {
    private final int[] metAcross = new int[Bundles.MAX_SIZE];
    private final int[] metUpward = new int[Bundles.MAX_SIZE];

    /** Per word of the graph: its slot plus one, or zero. */
    private final int[] slots = new int[(candidates.length >> 6) + 2];

    /** Per slot: its word of the graph. */
    private final IntList indexes = new IntList();

    /** Per slot and member: the member's neighbours in that word. */
    private long[] words = new long[1024];

    private long[] row = new long[0];
    private int first;
    private int size;

    void write(int bundle) {
      first = bundles.starts[bundle];
      size = bundles.starts[bundle + 1] - first;
      IntList near = tree.search(bundles.extents, bundle);
      for (int i = 0; i < near.size(); i++) {
        if (groupOf(bundles.starts[near.get(i)]) != groupOf(first)) {
          compare(bundle, near.get(i));
        }
      }
      addSameGroup();
      flush();
    }

    private void compare(int bundle, int other) {
      bundles.across.meet(bundle, other, metAcross);
      bundles.upward.meet(bundle, other, metUpward);
      int start = bundles.starts[other];
      int all = (1 << (bundles.starts[other + 1] - start)) - 1;
      int onMySymbol = crowders(other, bundle);
      int onTheirSymbol = crowders(bundle, other);
      boolean isPlain = bundles.plain[bundle] && bundles.plain[other];
      int low = slot(start >> 6);
      int high = slot((bundles.starts[other + 1] - 1) >> 6);
      for (int member = 0; member < size; member++) {
        int met =
            metAcross[bundles.across.ofVertex[first + member]]
                & metUpward[bundles.upward.ofVertex[first + member]];
        // A candidate that crowds a group's symbol conflicts with every member of that group.
        int sure = (onTheirSymbol >> member & 1) == 0 ? onMySymbol : all;
        long bits = sure | (isPlain ? met : confirm(first + member, start, met & ~sure));
        words[low + member] |= bits << start;
        words[high + member] |= bits >>> 1 >>> (63 - (start & 63));
      }
    }

    /** The members of a bundle that crowd the other's symbol. */
    private int crowders(int bundle, int other) {
      if (BoxTree.touch(bundles.extents, bundle, bundles.symbols, other) == 0) {
        return 0;
      }
      int group = groupOf(bundles.starts[other]);
      int crowders = bundles.plain[bundle] ? bundles.nearSymbol(bundle, other, 0) : 0;
      int near = bundles.nearSymbol(bundle, other, bundles.clearances[bundle]);
      for (int left = near & ~crowders; left != 0; left &= left - 1) {
        int vertex = bundles.starts[bundle] + Integer.numberOfTrailingZeros(left);
        crowders |= problem.crowds(candidates[vertex], group) ? left & -left : 0;
      }
      return crowders;
    }

    /**
     * Those of the other vertices, as bits counted from {@code start}, whose true shapes conflict.
     */
    private int confirm(int vertex, int start, int others) {
      int confirmed = 0;
      for (int left = others; left != 0; left &= left - 1) {
        int other = start + Integer.numberOfTrailingZeros(left);
        confirmed |= problem.conflict(candidates[vertex], candidates[other]) ? left & -left : 0;
      }
      return confirmed;
    }

    private void addSameGroup() {
      int start = first;
      while (start > 0 && groupOf(start - 1) == groupOf(first)) {
        start--;
      }
      int end = first + size;
      while (end < candidates.length && groupOf(end) == groupOf(first)) {
        end++;
      }
      for (int from = start; from < end; from = (from | 63) + 1) {
        long sameGroup = -1L << from & (end > (from | 63) ? -1L : (1L << end) - 1);
        int at = slot(from >> 6);
        for (int member = 0; member < size; member++) {
          int vertex = first + member;
          words[at + member] |= vertex >> 6 == from >> 6 ? sameGroup & ~(1L << vertex) : sameGroup;
        }
      }
    }

    /** Where in {@link #words} the members' words of this index start. */
    private int slot(int groups) {
      if (slots[groups] == 0) {
        indexes.add(groups);
        slots[groups] = indexes.size();
        if (indexes.size() * size > words.length) {
          words = Arrays.copyOf(words, 2 * words.length);
        }
      }
      return (slots[groups] - 1) * size;
    }

    private void flush() {
      int[] sorted = indexes.toArray();
      Indexes.sort(sorted);
      row = row.length < 2 * sorted.length ? new long[4 * sorted.length] : row;
      for (int member = 0; member < size; member++) {
        rows[first + member] = take(member, sorted);
      }
      for (int groups : sorted) {
        slots[groups] = 0;
      }
      indexes.clear();
    }

    private long[] take(int member, int[] sortedIndexes) {
      int length = 0;
      for (int groups : sortedIndexes) {
        int at = (slots[groups] - 1) * size + member;
        row[length] = groups;
        row[length + 1] = words[at];
        length += words[at] == 0 ? 0 : 2;
        words[at] = 0;
      }
      return Arrays.copyOf(row, length);
    }

    private int groupOf(int vertex) {
      return problem.group(candidates[vertex]);
    }
  }
}

package org.labelpack.collection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.problem.Box;

/**
 * A static R-tree. An array of boxes has four numbers for each: minX, minY, maxX, maxY. It is
 * written here because the solver needs only the JDK.
 */
public final class BoxTree {
  private static final int FAN_OUT = 8;

  /** The box at each leaf. */
  private final int[] items;

  /** Level 0 holds the leaves. Node i of a level covers FAN_OUT consecutive nodes below it. */
  private final double[][] levels;

  public BoxTree(double[] boxes) {
    items = HilbertOrder.of(boxes);
    double[] level = new double[boxes.length];
    for (int leaf = 0; leaf < items.length; leaf++) {
      System.arraycopy(boxes, 4 * items[leaf], level, 4 * leaf, 4);
    }
    List<double[]> rising = new ArrayList<>();
    rising.add(level);
    while (level.length > 4 * FAN_OUT) {
      level = parents(level);
      rising.add(level);
    }
    levels = rising.toArray(new double[0][]);
  }

  public static BoxTree of(List<Box> boxes) {
    double[] all = new double[4 * boxes.size()];
    for (int i = 0; i < boxes.size(); i++) {
      store(boxes.get(i), all, i);
    }
    return new BoxTree(all);
  }

  /** The boxes that touch a box. */
  public IntList search(Box box) {
    return search(new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()}, 0);
  }

  /** The boxes that touch box {@code index} of {@code boxes}. */
  public IntList search(double[] boxes, int index) {
    IntList found = new IntList();
    visit(levels.length - 1, 0, boxes, index, null, found);
    return found;
  }

  /**
   * Whether box {@code index} of {@code boxes} touches a box of the tree other than the excepted.
   */
  public boolean touchesOther(double[] boxes, int index, int except) {
    return touchesOther(levels.length - 1, 0, boxes, index, except);
  }

  private boolean touchesOther(int depth, int parent, double[] boxes, int index, int except) {
    int end = Math.min(levels[depth].length / 4, (parent + 1) * FAN_OUT);
    for (int node = parent * FAN_OUT; node < end; node++) {
      if (touch(levels[depth], node, boxes, index) == 1
          && (depth == 0
              ? items[node] != except
              : touchesOther(depth - 1, node, boxes, index, except))) {
        return true;
      }
    }
    return false;
  }

  /** The boxes in the order of the leaves, which keeps most nearby boxes together. */
  public int[] spatialOrder() {
    return items;
  }

  public MarkedBoxes newMarks() {
    return new MarkedBoxes();
  }

  /** A changing subset of the boxes. A search skips the branches that hold none of them. */
  public final class MarkedBoxes {
    private final int[] leaves = new int[items.length];
    private final int[][] counts = new int[levels.length][];

    private MarkedBoxes() {
      Arrays.setAll(counts, depth -> new int[levels[depth].length / 4]);
      for (int leaf = 0; leaf < items.length; leaf++) {
        leaves[items[leaf]] = leaf;
      }
    }

    /** Marks a box if the change is 1, and unmarks it if the change is -1. */
    public void change(int box, int change) {
      for (int depth = 0, node = leaves[box]; depth < counts.length; depth++, node /= FAN_OUT) {
        counts[depth][node] += change;
      }
    }

    /** The marked boxes that touch box {@code index} of {@code boxes}. */
    public IntList touching(double[] boxes, int index) {
      IntList found = new IntList();
      visit(levels.length - 1, 0, boxes, index, this, found);
      return found;
    }
  }

  /** Writes a box to an array of boxes. */
  public static void store(Box box, double[] boxes, int index) {
    boxes[4 * index] = box.minX();
    boxes[4 * index + 1] = box.minY();
    boxes[4 * index + 2] = box.maxX();
    boxes[4 * index + 3] = box.maxY();
  }

  /** 1 if box i of {@code a} touches box j of {@code b}, else 0. It has no branch to mispredict. */
  public static int touch(double[] a, int i, double[] b, int j) {
    long signs =
        Double.doubleToRawLongBits(a[4 * i + 2] - b[4 * j])
            | Double.doubleToRawLongBits(a[4 * i + 3] - b[4 * j + 1])
            | Double.doubleToRawLongBits(b[4 * j + 2] - a[4 * i])
            | Double.doubleToRawLongBits(b[4 * j + 3] - a[4 * i + 1]);
    return (int) (~signs >>> 63);
  }

  /** An array of {@code count} boxes that hold no point. */
  public static double[] empty(int count) {
    double[] boxes = new double[4 * count];
    for (int i = 0; i < boxes.length; i++) {
      boxes[i] = i % 4 < 2 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    return boxes;
  }

  /** Grows box i of {@code a} to cover box j of {@code b}. */
  public static void cover(double[] a, int i, double[] b, int j) {
    for (int axis = 0; axis < 2; axis++) {
      a[4 * i + axis] = Math.min(a[4 * i + axis], b[4 * j + axis]);
      a[4 * i + axis + 2] = Math.max(a[4 * i + axis + 2], b[4 * j + axis + 2]);
    }
  }

  private void visit(
      int depth,
      int parent,
      double[] boxes,
      int index,
      @Nullable MarkedBoxes marks,
      IntList found) {
    double[] level = levels[depth];
    int end = Math.min(level.length / 4, (parent + 1) * FAN_OUT);
    int met = 0;
    for (int node = parent * FAN_OUT; node < end; node++) {
      met |= touch(level, node, boxes, index) << (node % FAN_OUT);
    }
    for (; met != 0; met &= met - 1) {
      int node = parent * FAN_OUT + Integer.numberOfTrailingZeros(met);
      if (marks != null && marks.counts[depth][node] == 0) {
        continue;
      }
      if (depth == 0) {
        found.add(items[node]);
      } else {
        visit(depth - 1, node, boxes, index, marks, found);
      }
    }
  }

  private static double[] parents(double[] level) {
    int count = level.length / 4;
    double[] parents = empty((count + FAN_OUT - 1) / FAN_OUT);
    for (int node = 0; node < count; node++) {
      cover(parents, node / FAN_OUT, level, node);
    }
    return parents;
  }
}

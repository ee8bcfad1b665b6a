package org.labelpack.collection;

/**
 * Orders boxes along a Hilbert curve, so that any run of them is a compact part of the map. The
 * curve's cells have the shape of the mean box.
 */
public final class HilbertOrder {
  /** Both coordinates together fit into a double's mantissa. */
  private static final int BITS = 26;

  private HilbertOrder() {}

  /** Takes boxes as {@link BoxTree} does, and returns their indexes. */
  public static int[] of(double[] boxes) {
    double[] extent = BoxTree.empty(1);
    double width = Double.MIN_NORMAL;
    double height = Double.MIN_NORMAL;
    for (int box = 0; box < boxes.length / 4; box++) {
      BoxTree.cover(extent, 0, boxes, box);
      width += Math.max(0, boxes[4 * box + 2] - boxes[4 * box]);
      height += Math.max(0, boxes[4 * box + 3] - boxes[4 * box + 1]);
    }
    double stretch = Math.max(1.0 / 16, Math.min(16, width / height));
    double scale =
        ((1 << BITS) - 1) / Math.max(extent[2] - extent[0], stretch * (extent[3] - extent[1]));
    double[] keys = new double[boxes.length / 4];
    for (int box = 0; box < keys.length; box++) {
      double x = boxes[4 * box] / 2 + boxes[4 * box + 2] / 2 - extent[0];
      double y = boxes[4 * box + 1] / 2 + boxes[4 * box + 3] / 2 - extent[1];
      keys[box] = (double) distance((int) (x * scale), (int) (y * stretch * scale));
    }
    return Indexes.rising(keys);
  }

  /** How far along the curve a cell lies. */
  private static long distance(int column, int row) {
    long distance = 0;
    int x = column;
    int y = row;
    for (int bit = BITS - 1; bit >= 0; bit--) {
      int right = x >> bit & 1;
      int up = y >> bit & 1;
      distance = distance << 2 | (3 * right ^ up);
      // The lower quarters are mirrored on a diagonal, the right one on the falling diagonal.
      int mirror = (x ^ y ^ -right) & (up - 1);
      x ^= mirror;
      y ^= mirror;
    }
    return distance;
  }
}

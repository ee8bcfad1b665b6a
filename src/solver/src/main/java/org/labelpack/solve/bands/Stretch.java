package org.labelpack.solve.bands;

import org.labelpack.collection.Bits;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.solve.rectangles.GridLines;

/**
 * The 2-VCSP of a connected stretch of a band. A variable is a point of the grid. Its values are ⊥
 * and the boxes whose first grid point it is, which all touch. The constraints are the conflicts.
 *
 * <p>Departure from the paper: there, a variable is a type that was guessed beforehand. Here every
 * point has a variable, and the {@link BandProgram} guesses the types as it reaches them.
 */
final class Stretch {
  final BandSelection labels;

  /** The vertices in the order of the sweep. A box is known by its place in this array. */
  final int[] vertices;

  /** The first box of each variable, and then the number of boxes. */
  final int[] starts;

  /** The vertices that are labels now. */
  final int[] oldLabels;

  /** The vertices that the program has chosen in their place. */
  int[] newLabels = new int[0];

  /**
   * The grid consists of the map's layers, and of crossing lines that are made for this stretch.
   */
  Stretch(BandSelection labels, int[] members, AxisLayers layers, boolean isBackwards) {
    this.labels = labels;
    GridLines crossing = GridLines.of(labels.graph, members, layers.axis.other(), isBackwards);
    double[] points = new double[members.length];
    for (int i = 0; i < points.length; i++) {
      points[i] = (double) crossing.firstLine(i) * layers.count() + layers.layerOf(members[i]);
    }
    int[] order = Indexes.rising(points);
    vertices = Indexes.pick(members, order);
    IntList chosen = new IntList();
    IntList firsts = new IntList();
    for (int box = 0; box < order.length; box++) {
      if (Bits.has(labels.chosen, vertices[box])) {
        chosen.add(vertices[box]);
      }
      if (box == 0 || points[order[box]] != points[order[box - 1]]) {
        firsts.add(box);
      }
    }
    firsts.add(order.length);
    starts = firsts.toArray();
    oldLabels = chosen.toArray();
  }

  int size() {
    return vertices.length;
  }
}

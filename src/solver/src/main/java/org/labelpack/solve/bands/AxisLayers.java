package org.labelpack.solve.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.labelpack.collection.Bits;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.rectangles.Axis;
import org.labelpack.solve.rectangles.GridLines;

/**
 * Baker's layers across one axis. A layer holds the boxes that one line of the grid is the first to
 * meet, and a band is a run of layers.
 *
 * <p>Departures from the paper: layers are the grid's rows or columns, and not distances in the
 * Gaifman graph. The labels between two bands are held in place, and not deleted, so no shift loses
 * weight and the shifts can build on each other.
 */
final class AxisLayers {
  private static final int SAMPLES = 200;

  final Axis axis;

  private final ConflictGraph graph;
  private final long[][] rows;
  private final GridLines lines;

  /** The usual distance on this axis within which two boxes conflict: about a label's size. */
  private final double labelSize;

  AxisLayers(ConflictGraph graph, long[][] rows, Axis axis) {
    this.graph = graph;
    this.rows = rows;
    this.axis = axis;
    lines = GridLines.of(graph, Indexes.all(graph.size()), axis);
    // Measure conflicts and not boxes, as a rotated label's box is far smaller than the label.
    double[] sizes = new double[Math.min(SAMPLES, graph.size())];
    Arrays.setAll(sizes, i -> 2 * meanDistance((int) ((long) i * graph.size() / sizes.length)));
    double[] rising = Indexes.sorted(sizes);
    int zeros = Indexes.where(rising.length, i -> rising[i] == 0).length;
    labelSize =
        zeros == rising.length ? Double.POSITIVE_INFINITY : rising[(zeros + rising.length) / 2];
  }

  private double meanDistance(int vertex) {
    int[] neighbours = graph.neighboursOnce(vertex);
    double sum = 0;
    for (int neighbour : neighbours) {
      sum += Math.abs(axis.low(graph.box(neighbour)) - axis.low(graph.box(vertex)));
    }
    return sum / Math.max(1, neighbours.length);
  }

  int count() {
    return lines.count();
  }

  int layerOf(int vertex) {
    return lines.firstLine(vertex);
  }

  /**
   * Frees the labels of every other band, and returns the boxes that each of these bands may choose
   * from: those that no label outside it excludes. No box of one band conflicts with one of
   * another, whatever the rules, so the bands can be solved side by side.
   *
   * @param thickness of a band, in labels
   * @param shift of the bands, from 0 to 2 times their thickness
   */
  List<int[]> open(long[] chosen, double thickness, double shift) {
    int[] bandOfLayer = new int[lines.count()];
    List<IntList> bands = new ArrayList<>();
    double lastBand = -1;
    for (int layer = 0; layer < bandOfLayer.length; layer++) {
      double distance = lines.position(layer) - lines.position(0);
      double band = Math.floor(distance / (thickness * labelSize) + shift);
      if (band % 2 == 0 && band != lastBand) {
        bands.add(new IntList());
      }
      bandOfLayer[layer] = band % 2 == 0 ? bands.size() - 1 : -1;
      lastBand = band;
    }
    long[] closed = Bits.empty(graph.size());
    long[] excluded = Bits.empty(graph.size());
    for (int label : Bits.toArray(chosen)) {
      int band = bandOfLayer[layerOf(label)];
      Bits.addRow(band < 0 ? closed : excluded, rows[label]);
      if (band >= 0) {
        bands.get(band).add(label);
      }
    }
    List<long[]> exclusionRows = exclusionRows(bands, closed);
    Bits.addAll(excluded, closed);
    Bits.addAll(excluded, chosen);
    for (int box = Bits.nextAbsent(excluded, 0);
        box < graph.size();
        box = Bits.nextAbsent(excluded, box + 1)) {
      if (bandOfLayer[layerOf(box)] >= 0) {
        bands.get(bandOfLayer[layerOf(box)]).add(box);
      }
    }
    List<int[]> open = new ArrayList<>();
    for (int band = 0; band < bands.size(); band++) {
      open.add(claim(bands.get(band), exclusionRows.get(band), closed));
    }
    return open;
  }

  /** For each band, the row of boxes that its labels exclude. Closes boxes that two bands share. */
  private List<long[]> exclusionRows(List<IntList> bands, long[] closed) {
    List<long[]> exclusionRows = new ArrayList<>();
    long[] seen = Bits.empty(graph.size());
    long[] union = Bits.empty(graph.size());
    for (IntList labels : bands) {
      IntList words = new IntList();
      for (int i = 0; i < labels.size(); i++) {
        long[] row = rows[labels.get(i)];
        for (int at = 0; at < row.length; at += 2) {
          if (union[(int) row[at]] == 0) {
            words.add((int) row[at]);
          }
          union[(int) row[at]] |= row[at + 1];
        }
      }
      long[] exclusionRow = new long[2 * words.size()];
      for (int i = 0; i < words.size(); i++) {
        int index = words.get(i);
        exclusionRow[2 * i] = index;
        exclusionRow[2 * i + 1] = union[index];
        closed[index] |= seen[index] & union[index];
        seen[index] |= union[index];
        union[index] = 0;
      }
      exclusionRows.add(exclusionRow);
    }
    return exclusionRows;
  }

  /**
   * The open boxes among a band's own and those that its labels exclude. Closes their neighbours.
   */
  private int[] claim(IntList own, long[] exclusionRow, long[] closed) {
    IntList boxes = new IntList();
    for (int i = 0; i < own.size(); i++) {
      if (!Bits.has(closed, own.get(i))) {
        boxes.add(own.get(i));
      }
    }
    for (int at = 0; at < exclusionRow.length; at += 2) {
      for (long word = exclusionRow[at + 1] & ~closed[(int) exclusionRow[at]];
          word != 0;
          word &= word - 1) {
        boxes.add(Bits.lowest((int) exclusionRow[at], word));
      }
    }
    for (int i = 0; i < boxes.size(); i++) {
      Bits.addRow(closed, rows[boxes.get(i)]);
    }
    return boxes.toArray();
  }
}

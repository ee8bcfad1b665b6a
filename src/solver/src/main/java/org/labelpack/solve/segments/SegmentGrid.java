package org.labelpack.solve.segments;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.labelpack.collection.Indexes;

/**
 * Horizontal and vertical lines. Immutable, and equal to any grid with the same lines.
 *
 * <p>Departure from the paper: types count lines, so the grid needs no four enclosing ones.
 */
final class SegmentGrid {
  static final SegmentGrid EMPTY = new SegmentGrid(new double[0], new double[0]);

  private final double[] rows;
  private final double[] columns;

  private SegmentGrid(double[] rows, double[] columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** This grid with further horizontal or vertical lines. */
  SegmentGrid with(boolean horizontal, double... levels) {
    double[] joined =
        DoubleStream.concat(Arrays.stream(horizontal ? rows : columns), Arrays.stream(levels))
            .sorted()
            .distinct()
            .toArray();
    return horizontal ? new SegmentGrid(joined, columns) : new SegmentGrid(rows, joined);
  }

  int size() {
    return rows.length + columns.length;
  }

  SegmentType typeOf(Segment segment) {
    double[] parallel = segment.horizontal() ? rows : columns;
    double[] crossing = segment.horizontal() ? columns : rows;
    int line = Indexes.countBelow(parallel, segment.level());
    return new SegmentType(
        segment.horizontal(),
        segment.weight(),
        line,
        Indexes.countUpTo(parallel, segment.level()) > line,
        Indexes.countBelow(crossing, segment.from()),
        Indexes.countUpTo(crossing, segment.to()));
  }

  /** The types that occur, heaviest first, each with its segments. */
  Map<SegmentType, List<Segment>> types(List<Segment> heaviestFirst) {
    return heaviestFirst.stream()
        .collect(Collectors.groupingBy(this::typeOf, LinkedHashMap::new, Collectors.toList()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SegmentGrid grid
        && Arrays.equals(rows, grid.rows)
        && Arrays.equals(columns, grid.columns);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(rows) + Arrays.hashCode(columns);
  }
}

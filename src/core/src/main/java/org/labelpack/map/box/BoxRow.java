package org.labelpack.map.box;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;

/**
 * A label box that the user has made.
 *
 * @param number its place in the input
 * @param id its id column, or else empty
 * @param group empty if it is in a group of its own
 */
public record BoxRow(
    int number,
    String id,
    String group,
    Box box,
    List<Outline> outlines,
    double weight,
    double priority)
    implements Serializable {
  /** An order that is independent of that of the rows. Shorter ids go first, as numbers do. */
  static final Comparator<BoxRow> CANONICAL =
      Comparator.comparingInt((BoxRow row) -> row.id.length())
          .thenComparing(BoxRow::id)
          .thenComparingDouble(row -> row.box.minX())
          .thenComparingDouble(row -> row.box.minY())
          .thenComparingDouble(row -> row.box.maxX())
          .thenComparingDouble(row -> row.box.maxY())
          .thenComparingDouble(BoxRow::weight)
          .thenComparingDouble(BoxRow::priority)
          .thenComparing(BoxRow::group);

  /** A box around the whole shape. */
  public Box extent() {
    Box extent = box;
    for (Outline outline : outlines) {
      extent = extent.union(outline.extent());
    }
    return extent;
  }

  /** The row as plain values. Each outline is its length, and then its corners. */
  public List<@Nullable Object> encode() {
    List<@Nullable Object> values = new ArrayList<>(List.of(number, id, group, weight, priority));
    Collections.addAll(values, box.minX(), box.minY(), box.maxX(), box.maxY());
    for (Outline outline : outlines) {
      double[] corners = outline.corners();
      values.add(corners.length);
      Arrays.stream(corners).forEach(values::add);
    }
    return values;
  }

  public static BoxRow decode(List<@Nullable Object> values) {
    Iterator<@Nullable Object> rest = values.iterator();
    DoubleSupplier next = () -> ((Number) requireNonNull(rest.next())).doubleValue();
    int number = (int) next.getAsDouble();
    String id = (String) requireNonNull(rest.next());
    String group = (String) requireNonNull(rest.next());
    double weight = next.getAsDouble();
    double priority = next.getAsDouble();
    Box box =
        new Box(next.getAsDouble(), next.getAsDouble(), next.getAsDouble(), next.getAsDouble());
    List<Outline> outlines = new ArrayList<>();
    while (rest.hasNext()) {
      double[] corners = new double[(int) next.getAsDouble()];
      Arrays.setAll(corners, i -> next.getAsDouble());
      outlines.add(new Outline(corners));
    }
    return new BoxRow(number, id, group, box, outlines, weight, priority);
  }
}

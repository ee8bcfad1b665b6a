package org.labelpack.candidate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The named areas of a map, on which other labels could be misread. Not thread-safe. */
public final class NeighbourAreas {
  private final Rtree<Neighbour> tree = new Rtree<>();
  private int count;

  /** An area, which is repaired and measured only if a label comes near it. */
  public static final class Neighbour {
    final int feature;
    final int layer;
    private final Supplier<Optional<AreaShape>> area;
    private final Supplier<Optional<TextVariant>> name;
    private int order;
    private @Nullable List<AreaShape> shape;
    private @Nullable List<Box> bestPosition;

    /** The name is empty if the area has none to place. */
    public Neighbour(
        int feature,
        int layer,
        Supplier<Optional<AreaShape>> area,
        Supplier<Optional<TextVariant>> name) {
      this.feature = feature;
      this.layer = layer;
      this.area = area;
      this.name = name;
    }

    public Optional<AreaShape> area() {
      shape = shape == null ? area.get().stream().toList() : shape;
      return shape.stream().findAny();
    }

    /** Whether the box touches the place where this area's name would best stand. */
    boolean hasBestPositionIn(Box box) {
      if (bestPosition == null) {
        Coordinate middle = area().orElseThrow().middle();
        bestPosition =
            name.get().stream()
                .map(text -> StraightCandidate.at(text, middle.x, middle.y, 0).box())
                .toList();
      }
      return bestPosition.stream().anyMatch(box::touches);
    }
  }

  /** Add all areas before the first query, in an order independent of the input's. */
  public void add(Neighbour neighbour, Envelope extent) {
    neighbour.order = count++;
    tree.add(extent, neighbour);
  }

  /** The others within a range of an area's middle. */
  RivalAreas around(Neighbour own, double range) {
    Envelope window = new Envelope(own.area().orElseThrow().middle());
    window.expandBy(range);
    List<Neighbour> others = tree.query(window);
    others.removeIf(other -> other.feature == own.feature || other.area().isEmpty());
    others.sort(Comparator.comparingInt(other -> other.order));
    return new RivalAreas(own, others, range);
  }
}

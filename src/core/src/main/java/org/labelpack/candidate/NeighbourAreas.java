package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The named areas of a map, which the label of another must not seem to name. Not thread-safe. */
public final class NeighbourAreas {
  private final STRtree tree = new STRtree();
  private int count;

  /** An area, which is repaired and measured only if a label comes near it. */
  public static final class Neighbour {
    final int feature;
    final int layer;
    private final Supplier<Optional<AreaShape>> area;
    private final Supplier<Optional<TextVariant>> name;
    private int order;
    private @Nullable List<AreaShape> made;
    private @Nullable List<Box> hearts;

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
      made = made == null ? area.get().stream().toList() : made;
      return made.stream().findAny();
    }

    /** Whether the box touches the place where this area's name would best stand. */
    boolean hasHeartIn(Box box) {
      if (hearts == null) {
        Coordinate middle = area().orElseThrow().middle();
        hearts =
            name.get().map(text -> StraightCandidate.at(text, middle.x, middle.y, 0).box()).stream()
                .toList();
      }
      return hearts.stream().anyMatch(box::touches);
    }
  }

  /** Add all areas before the first question, in an order that does not depend on their rows. */
  public void add(Neighbour neighbour, Envelope extent) {
    neighbour.order = count++;
    tree.insert(extent, neighbour);
  }

  /** The others within a range of an area's middle. */
  RivalAreas around(Neighbour own, double range) {
    Envelope window = new Envelope(own.area().orElseThrow().middle());
    window.expandBy(range);
    List<Neighbour> others = new ArrayList<>();
    tree.query(window, item -> others.add((Neighbour) item));
    others.removeIf(other -> other.feature == own.feature || other.area().isEmpty());
    others.sort(Comparator.comparingInt(other -> other.order));
    return new RivalAreas(own, others, range);
  }
}

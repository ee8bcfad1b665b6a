package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.index.strtree.STRtree;

/** The dots that are drawn whatever gets a label. Fill it first, then ask. */
public final class DotIndex {
  private final STRtree tree = new STRtree();
  private final Map<Disc, List<DotOwner>> owners = new HashMap<>();

  /** A dot, which any number of features may share. */
  public record Disc(double x, double y, double radius) {
    Box square() {
      return Shapes.around(x, y, radius, radius);
    }
  }

  /**
   * The number and the importance of a dot's feature.
   *
   * @param givesWay whether the name of a more important feature may hide its dot
   */
  public record DotOwner(int feature, double priority, double weight, boolean givesWay) {}

  public void add(Disc disc, DotOwner owner) {
    if (!owners.containsKey(disc)) {
      tree.insert(Shapes.envelope(disc.square()), disc);
    }
    owners.computeIfAbsent(disc, key -> new ArrayList<>(1)).add(owner);
  }

  public boolean isEmpty() {
    return owners.isEmpty();
  }

  /** Whether a feature that has this dot passes a test. */
  public boolean anyOwner(Disc disc, Predicate<DotOwner> test) {
    return owners.getOrDefault(disc, List.of()).stream().anyMatch(test);
  }

  /** Whether a leader runs over a dot that passes a test. */
  public boolean areCrossedBy(Outline leader, Predicate<Disc> test) {
    return RtreeSearch.anyMatch(
        tree,
        Shapes.envelope(leader.extent()),
        Disc.class,
        disc -> leader.isWithin(new Outline(disc.x, disc.y), disc.radius) && test.test(disc));
  }

  /**
   * Whether a shape {@linkplain Problem#crowds crowds} a dot that passes a test, as a candidate
   * whose own dot has this radius would crowd a symbol. Only crowded dots are put to the test.
   */
  public boolean areCrowdedBy(
      Outline shape, double clearance, double radius, Predicate<Disc> test) {
    return RtreeSearch.anyMatch(
        tree,
        Shapes.envelope(shape.extent().grown(clearance)),
        Disc.class,
        disc ->
            (shape.touches(Outline.of(disc.square()))
                    || (clearance > 0
                        && shape.isWithin(
                            new Outline(disc.x, disc.y),
                            clearance + Math.max(0, disc.radius - radius))))
                && test.test(disc));
  }
}

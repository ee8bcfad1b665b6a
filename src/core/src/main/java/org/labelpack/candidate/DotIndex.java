package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;

/** The dots that are drawn whether or not they get a label. Add all before the first query. */
public final class DotIndex {
  private final Rtree<Disc> tree = new Rtree<>();
  private final Map<Disc, List<DotOwner>> owners = new HashMap<>();

  /** A dot, which any number of features may share. */
  public record Disc(double x, double y, double radius) {
    Box square() {
      return Shapes.around(x, y, radius, radius);
    }

    private boolean isCrowdedBy(Outline shape, double clearance, double ownRadius) {
      double distance = clearance + Math.max(0, radius - ownRadius);
      return shape.touches(Outline.of(square()))
          || (clearance > 0 && shape.isWithin(new Outline(x, y), distance));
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
      tree.add(Shapes.envelope(disc.square()), disc);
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
    return tree.anyMatch(
        leader.extent(),
        disc -> leader.isWithin(new Outline(disc.x, disc.y), disc.radius) && test.test(disc));
  }

  /**
   * Whether a shape touches a dot that passes a test, or is within the clearance of it. The
   * clearance grows by as much as the dot's radius exceeds that of the label's own dot.
   */
  public boolean areCrowdedBy(
      Outline shape, double clearance, double radius, Predicate<Disc> test) {
    return tree.anyMatch(
        shape.extent().grown(clearance),
        disc -> disc.isCrowdedBy(shape, clearance, radius) && test.test(disc));
  }
}

package org.labelpack.candidate;

import java.util.function.Predicate;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.index.strtree.STRtree;

/** The dots that are drawn whatever gets a label. Fill it first, then ask. */
public final class Dots {
  private final STRtree tree = new STRtree();

  /**
   * A dot, with the number and the importance of its feature.
   *
   * @param givesWay whether the name of a more important feature may hide it
   */
  public record Dot(
      double x,
      double y,
      double radius,
      int feature,
      double priority,
      double weight,
      boolean givesWay) {
    Box square() {
      return Shapes.around(x, y, radius, radius);
    }
  }

  public void add(Dot dot) {
    tree.insert(Shapes.envelope(dot.square()), dot);
  }

  /** Whether a leader runs over one of the dots that count. */
  public boolean areCrossedBy(Outline leader, Predicate<Dot> counts) {
    return Trees.anyMatch(
        tree,
        Shapes.envelope(leader.extent()),
        Dot.class,
        dot -> leader.isWithin(new Outline(dot.x, dot.y), dot.radius) && counts.test(dot));
  }

  public boolean isEmpty() {
    return tree.isEmpty();
  }

  /**
   * Whether a shape {@linkplain Problem#crowds crowds} one of the dots that count, in the sense in
   * which a candidate whose own dot has this radius would crowd a symbol. Only crowded dots are put
   * to the test.
   */
  public boolean areCrowdedBy(
      Outline shape, double clearance, double radius, Predicate<Dot> counts) {
    return Trees.anyMatch(
        tree,
        Shapes.envelope(shape.extent().grown(clearance)),
        Dot.class,
        dot ->
            (shape.touches(Outline.of(dot.square()))
                    || (clearance > 0
                        && shape.isWithin(
                            new Outline(dot.x, dot.y),
                            clearance + Math.max(0, dot.radius - radius))))
                && counts.test(dot));
  }
}

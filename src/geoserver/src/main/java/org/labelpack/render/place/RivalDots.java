package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.labelpack.collection.BoxTree;
import org.labelpack.collection.IntList;
import org.labelpack.render.place.StockScene.WantedLabel;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;

/**
 * The dots that a reader could take a name for: those that have a name, those that the style makes
 * obstacles, and those of more important places. The label cache is not told what is drawn, so a
 * point has a dot if its style sets its name beside it.
 */
final class RivalDots {
  /** A larger obstacle is taken for a line or an area. */
  private static final double MAX_SYMBOL_PIXELS = 32;

  private static final int NONE = -1;
  private static final double RIVAL_OF_ALL = Double.POSITIVE_INFINITY;

  private final List<Dot> dots = new ArrayList<>();
  private final BoxTree tree;

  /**
   * A dot, which is a rival of the names of lower priority.
   *
   * @param symbol what is known of its size
   * @param droppable the index of its label, if the solver may give that up
   */
  private record Dot(double x, double y, Box symbol, double priority, int droppable) {}

  RivalDots(StockScene scene, Function<WantedLabel, Optional<Coordinate>> points) {
    for (Box box : scene.obstacles()) {
      if (box.height() > 0 && Math.max(box.width(), box.height()) <= MAX_SYMBOL_PIXELS) {
        dots.add(
            new Dot(
                (box.minX() + box.maxX()) / 2,
                (box.minY() + box.maxY()) / 2,
                box,
                RIVAL_OF_ALL,
                NONE));
      }
    }
    for (StockScene.EarlierLabel label : scene.earlier()) {
      Coordinate point = label.position().point();
      if (point != null && (label.text().isBlank() || label.position().isBesidePoint())) {
        add(point, RIVAL_OF_ALL, NONE);
      }
    }
    for (int i = 0; i < scene.labels().size(); i++) {
      WantedLabel label = scene.labels().get(i);
      boolean isPlaced = !label.stock().isEmpty();
      int droppable = OpenPositions.mayBeDropped(label) ? i : NONE;
      // A weight ranks no place above another, so such a dot counts only while it has a name.
      if (isPlaced || !label.options().vendor().isWeighted()) {
        points
            .apply(label)
            .filter(point -> label.isIcon() ? isPlaced : label.isBeside(point))
            .ifPresent(point -> add(point, isPlaced ? RIVAL_OF_ALL : label.priority(), droppable));
      }
    }
    tree = BoxTree.of(dots.stream().map(Dot::symbol).toList());
  }

  /**
   * The labels whose dots are less than a distance from a position, apart from its own dot. Those
   * that will stay, and rivals without a label, are given as a negative index.
   */
  List<Integer> near(WantedLabel label, PaintPosition position, double distance) {
    LabelShape shape = position.shape();
    Coordinate own = position.point();
    List<Integer> rivals = new ArrayList<>();
    IntList near = tree.search(shape.extent().grown(distance));
    for (int i = 0; i < near.size(); i++) {
      Dot dot = dots.get(near.get(i));
      if (dot.priority > label.priority()
          && (own == null || dot.symbol.distance(own.x, own.y) > 0)
          && shape.isNear(dot.x, dot.y, distance)) {
        rivals.add(dot.droppable);
      }
    }
    return rivals;
  }

  private void add(Coordinate point, double priority, int droppable) {
    dots.add(
        new Dot(
            point.x, point.y, new Box(point.x, point.y, point.x, point.y), priority, droppable));
  }
}

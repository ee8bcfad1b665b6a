package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.labelpack.collection.BoxTree;
import org.labelpack.collection.IntList;
import org.labelpack.render.place.StockScene.WantedLabel;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;

/** What stands in a {@link StockScene} before it is improved: labels and obstacles. */
final class StandingLabels {
  private static final int NO_LABEL = -1;

  private final List<Occupant> occupants = new ArrayList<>();
  private final Map<String, List<Occupant>> byText = new HashMap<>();
  private final BoxTree occupantTree;
  private final boolean[] yields;

  /** A label or an obstacle. The index is that among the scene's labels, if it is one of them. */
  private record Occupant(LabelShape shape, int label, boolean isObstacle) {}

  /** The test says which of the stock code's labels might make room. */
  StandingLabels(StockScene scene, Predicate<WantedLabel> mayYield) {
    yields = new boolean[scene.labels().size()];
    scene
        .obstacles()
        .forEach(box -> occupants.add(new Occupant(LabelShape.of(box), NO_LABEL, true)));
    scene.earlier().forEach(label -> add(label.text(), label.position(), NO_LABEL));
    for (int i = 0; i < yields.length; i++) {
      WantedLabel label = scene.labels().get(i);
      yields[i] = !label.stock().isEmpty() && mayYield.test(label);
      for (PaintPosition position : label.stock()) {
        add(label.text(), position, i);
      }
    }
    occupantTree = BoxTree.of(occupants.stream().map(one -> one.shape.extent()).toList());
    // The solver's start must have no conflict, so a label whose middle is under another stays put.
    for (int i = 0; i < yields.length; i++) {
      yields[i] =
          yields[i]
              && !touchesOtherLabel(
                  i, LabelShape.of(scene.labels().get(i).stock().get(0).centre()));
    }
  }

  /** Whether a label of the scene is one of the stock code's, and might make room. */
  boolean mayYield(int label) {
    return label != NO_LABEL && yields[label];
  }

  /**
   * Adds the labels that are in the way of a position to a list, if they might all make room.
   *
   * @param room the position's shape with the space that it keeps
   * @return false if something is in the way that will stay
   */
  boolean addBlockers(int label, PaintPosition position, LabelShape room, List<Integer> blockers) {
    IntList near = occupantTree.search(room.extent());
    for (int i = 0; i < near.size(); i++) {
      Occupant other = occupants.get(near.get(i));
      if (other.label == label || !other.shape.touches(room)) {
        continue;
      }
      if (mayYield(other.label)) {
        if (!blockers.contains(other.label)) {
          blockers.add(other.label);
        }
      } else if (!isOwnSymbol(other, position.point()) || other.shape.touches(position.shape())) {
        return false;
      }
    }
    return true;
  }

  /** Whether a shape touches a label other than the given one. */
  boolean touchesOtherLabel(int label, LabelShape shape) {
    IntList near = occupantTree.search(shape.extent());
    for (int i = 0; i < near.size(); i++) {
      Occupant other = occupants.get(near.get(i));
      if (other.label != label && !other.isObstacle && other.shape.touches(shape)) {
        return true;
      }
    }
    return false;
  }

  /** The labels that cover a dot. Those that will stay are given as a negative index. */
  List<Integer> labelsOver(Box dot) {
    List<Integer> labels = new ArrayList<>();
    IntList near = occupantTree.search(dot);
    for (int i = 0; i < near.size(); i++) {
      Occupant other = occupants.get(near.get(i));
      if (!other.isObstacle && other.shape.touches(LabelShape.of(dot))) {
        labels.add(mayYield(other.label) ? other.label : NO_LABEL);
      }
    }
    return labels;
  }

  /** Whether another label with this text is within a distance on both axes. */
  boolean hasNamesakeNear(int label, String text, LabelShape shape, double distance) {
    Box near = shape.extent().grown(distance);
    return byText.getOrDefault(text, List.of()).stream()
        .anyMatch(other -> other.label != label && other.shape.extent().touches(near));
  }

  private void add(String text, PaintPosition position, int label) {
    Occupant occupant = new Occupant(position.shape(), label, text.isBlank());
    occupants.add(occupant);
    byText.computeIfAbsent(text, any -> new ArrayList<>()).add(occupant);
  }

  /** A label keeps no spaceAround from the symbol of its own point. */
  private static boolean isOwnSymbol(Occupant other, @Nullable Coordinate point) {
    return other.isObstacle
        && point != null
        && other.shape.extent().distance(point.x, point.y) == 0;
  }
}

package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.cells.LabelSlot.Choice;
import org.labelpack.render.place.OpenPositions.OpenPosition;
import org.labelpack.render.place.StockScene.WantedLabel;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;

/** Turns the labels of a scene into slots. Two positions of the stock code never conflict. */
final class SceneSlots {
  /** A label that moves keeps this share of its value, so that it moves only for a gain. */
  private static final double MOVED_VALUE = 0.95;

  private static final double MISLEADING_VALUE = 0.7;

  /** At equal priority, a label that the stock code tries earlier weighs up to this much more. */
  private static final double EARLY_BONUS = 0.25;

  /** Added to the weight of a label that must stay, which then outweighs all its neighbours. */
  private static final double STAY_BONUS = 100;

  /** What GeoTools takes for a missing Priority. Weighted labels share this rank. */
  private static final double USUAL_PRIORITY = 1000;

  private static final double LEAST_WEIGHT = 1e-6;

  private final StockScene scene;
  private final OpenPositions positions;
  private final double widestMargin;

  /** The margin is the largest {@link OpenPosition#margin} of any label that gets a slot. */
  SceneSlots(StockScene scene, OpenPositions positions, double widestMargin) {
    this.scene = scene;
    this.positions = positions;
    this.widestMargin = widestMargin;
  }

  /**
   * A choice as the rules of its neighbours see it.
   *
   * @param room its shape with the space that it keeps, or null for a position of the stock code
   * @param dot the dot that it would add a name to
   */
  record Shaped(
      PaintPosition position, LabelShape shape, @Nullable LabelShape room, @Nullable Box dot) {}

  /** A new position keeps its room free of all other labels, and its distance from their dots. */
  private record RoomRule(OpenPosition own, double distance)
      implements LabelSlot.ProximityRule<Shaped> {
    @Override
    public boolean excludes(Shaped other) {
      Coordinate dot = other.position.point();
      return own.room().touches(other.shape)
          || (dot != null
              && own.shape().isNear(dot.x, dot.y, own.clearance())
              && !dot.equals(own.position().point())
              && other.position.isBesidePoint());
    }
  }

  /** A position of the stock code that touches another conflicts with new positions alone. */
  private record TouchingRule(LabelShape shape, double distance)
      implements LabelSlot.ProximityRule<Shaped> {
    @Override
    public boolean excludes(Shaped other) {
      return (other.room != null && other.room.touches(shape))
          || (other.dot != null && shape.touches(LabelShape.of(other.dot)));
    }
  }

  /** The slot of a label with its open positions. If it has a stock position, that comes first. */
  LabelSlot<Shaped> of(int index, List<OpenPosition> open) {
    WantedLabel label = scene.labels().get(index);
    boolean isWeighted = label.options().vendor().isWeighted();
    boolean mustStay = !label.stock().isEmpty() && !OpenPositions.mayBeDropped(label);
    double weight =
        isWeighted && !mustStay
            ? weight(label.priority())
            : 1 + EARLY_BONUS * (1 - (double) index / scene.labels().size());
    double bonus = mustStay ? STAY_BONUS : 0;
    Box dot = positions.dot(label).orElse(null);
    List<Choice<Shaped>> choices = new ArrayList<>();
    if (!label.stock().isEmpty()) {
      double value = mustStay && positions.isMisleading(index) ? MISLEADING_VALUE : 1;
      choices.add(
          stockChoice(label.stock().get(0), positions.touchesOther(index), bonus + weight * value));
    }
    for (OpenPosition other : open) {
      choices.add(
          new Choice<>(
              other.position().core(),
              other.shape().outlines(),
              other.clearance(),
              new RoomRule(other, Math.max(0, other.margin()) + (isWeighted ? widestMargin : 0)),
              bonus + weight * MOVED_VALUE * other.value(),
              new Shaped(other.position(), other.shape(), other.room(), dot)));
    }
    Box first = choices.get(0).box();
    double rank = isWeighted ? USUAL_PRIORITY : label.priority();
    double apart = OpenPositions.namesakeDistance(label);
    return new LabelSlot<>(
        first.minX(),
        first.minY(),
        mustStay ? Double.MAX_VALUE : rank,
        dot,
        label.text(),
        apart,
        0,
        choices);
  }

  private Choice<Shaped> stockChoice(PaintPosition position, boolean touchesOther, double weight) {
    Shaped stock = new Shaped(position, position.shape(), null, null);
    if (!touchesOther) {
      return new Choice<>(position.core(), stock.shape.outlines(), weight, stock);
    }
    Box extent = stock.shape.extent();
    double distance = Math.max(extent.width(), extent.height()) + widestMargin;
    return new Choice<>(
        position.centre(), List.of(), 0, new TouchingRule(stock.shape, distance), weight, stock);
  }

  /** A Priority of zero or less is a weight above zero too, in the same order. */
  private static double weight(double priority) {
    return priority > LEAST_WEIGHT
        ? Math.min(priority, 1e50)
        : LEAST_WEIGHT / Math.min(1e50, 1 - priority);
  }
}

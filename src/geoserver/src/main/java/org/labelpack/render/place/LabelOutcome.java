package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.List;

/**
 * One label of a solved {@link StockScene}, and how it differs from the stock code's.
 *
 * @param label its index among the scene's labels
 * @param position where it is painted, or where a lost label would have been
 */
public record LabelOutcome(int label, PaintPosition position, Change change) {
  /** How a label compares with the stock code's. */
  public enum Change {
    KEPT,
    MOVED,
    GAINED,
    LOST
  }

  /** The labels of a scene just as the stock code placed them. */
  public static List<LabelOutcome> ofStock(StockScene scene) {
    List<LabelOutcome> outcomes = new ArrayList<>();
    for (int i = 0; i < scene.labels().size(); i++) {
      for (PaintPosition position : scene.labels().get(i).stock()) {
        outcomes.add(new LabelOutcome(i, position, Change.KEPT));
      }
    }
    return outcomes;
  }
}

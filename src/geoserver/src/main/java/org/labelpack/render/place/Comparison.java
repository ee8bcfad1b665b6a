package org.labelpack.render.place;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.labelpack.render.place.LabelOutcome.Change;
import org.labelpack.render.place.StockScene.EarlierLabel;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;

/** Tints the labels that differ from the stock code's, for {@code labelpack:compare}. */
public final class Comparison {
  /** Three colours of Okabe and Ito, which colour-blind readers can tell apart too. */
  private static final Map<Change, Color> COLORS =
      Map.of(
          Change.GAINED, new Color(0x009E73),
          Change.MOVED, new Color(0x0072B2),
          Change.LOST, new Color(0xD55E00));

  private static final float OPACITY = 0.25f;

  /** A tile rounds its positions, so a label that is this near to the stock one has not moved. */
  private static final double SAME_PLACE_PIXELS = 1.5;

  private Comparison() {}

  /** How a tile's labels differ from those that the stock code gives it alone, by their texts. */
  public static List<LabelOutcome> byText(List<EarlierLabel> ours, StockScene stock) {
    Map<String, List<LabelOutcome>> byText =
        LabelOutcome.ofStock(stock).stream()
            .collect(Collectors.groupingBy(one -> stock.labels().get(one.label()).text()));
    List<LabelOutcome> outcomes = new ArrayList<>();
    for (EarlierLabel label : ours) {
      List<LabelOutcome> namesakes = byText.getOrDefault(label.text(), List.of());
      boolean isKept =
          namesakes.stream().anyMatch(one -> isSamePlace(one.position(), label.position()));
      Change change = namesakes.isEmpty() ? Change.GAINED : isKept ? Change.KEPT : Change.MOVED;
      outcomes.add(new LabelOutcome(outcomes.size(), label.position(), change));
    }
    Set<String> texts = ours.stream().map(EarlierLabel::text).collect(Collectors.toSet());
    for (LabelOutcome one : LabelOutcome.ofStock(stock)) {
      if (!texts.contains(stock.labels().get(one.label()).text())) {
        outcomes.add(new LabelOutcome(outcomes.size(), one.position(), Change.LOST));
      }
    }
    return outcomes;
  }

  public static void tint(Graphics2D image, List<LabelOutcome> outcomes) {
    Graphics2D graphics = (Graphics2D) image.create();
    graphics.setStroke(new BasicStroke(1.5f));
    for (LabelOutcome outcome : outcomes) {
      Color color = COLORS.get(outcome.change());
      if (color != null) {
        Area area = new Area();
        outcome.position().shape().parts().forEach(part -> area.add(new Area(path(part))));
        graphics.setColor(color);
        graphics.setComposite(AlphaComposite.SrcOver.derive(OPACITY));
        graphics.fill(area);
        graphics.setComposite(AlphaComposite.SrcOver);
        graphics.draw(area);
      }
    }
    graphics.dispose();
  }

  private static boolean isSamePlace(PaintPosition one, PaintPosition other) {
    Box mine = one.shape().extent();
    Box theirs = other.shape().extent();
    return Math.hypot(mine.minX() - theirs.minX(), mine.minY() - theirs.minY())
        <= SAME_PLACE_PIXELS;
  }

  private static Path2D path(Outline outline) {
    double[] corners = outline.corners();
    Path2D path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(corners[i], corners[i + 1]);
    }
    path.closePath();
    return path;
  }
}

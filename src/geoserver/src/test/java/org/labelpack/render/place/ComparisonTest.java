package org.labelpack.render.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.labelpack.render.place.LabelOutcome.Change;
import org.labelpack.render.place.StockScene.EarlierLabel;
import org.labelpack.render.place.StockScene.WantedLabel;
import org.labelpack.solve.problem.Box;

class ComparisonTest {
  private static WantedLabel at(String text, int y) {
    return Scenes.placed(text, 1, "POINT (0 " + y + ")", Scenes.east(0, Scenes.ON));
  }

  private final List<LabelOutcome> outcomes =
      Comparison.byText(
          Stream.of(at("Same", 10), at("Moved", 30), at("New", 50))
              .map(label -> new EarlierLabel(label.text(), label.stock().get(0)))
              .toList(),
          new StockScene(
              new Box(0, 0, 99, 99),
              List.of(),
              List.of(),
              List.of(at("Same", 11), at("Moved", 90), at("Gone", 70))));

  @Test
  void aTilesLabelsAreMatchedWithStocksByTheirTexts() {
    assertThat(outcomes)
        .extracting(LabelOutcome::change)
        .containsExactly(Change.KEPT, Change.MOVED, Change.GAINED, Change.LOST);
  }

  @Test
  void eachChangeHasItsOwnTintAndAKeptLabelHasNone() {
    BufferedImage image = new BufferedImage(99, 99, BufferedImage.TYPE_INT_ARGB);
    Comparison.tint(image.createGraphics(), outcomes);
    int[] colors = IntStream.of(10, 30, 50, 70).map(y -> image.getRGB(10, y)).toArray();
    assertThat(colors).startsWith(0).doesNotHaveDuplicates();
  }
}

package org.labelpack.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.labelpack.server.Logs;

/**
 * What the label cache promises, on generated styles. The property labelpack.seeds sets how many.
 */
@EnabledIf(
    value = "org.labelpack.render.Samples#hasRenderer",
    disabledReason = "no real renderer was given")
class RealPromiseTest {
  private static final int SEEDS = Integer.getInteger("labelpack.seeds", 100);

  private static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  private static IntStream fewSeeds() {
    return IntStream.range(0, SEEDS / 5);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anImageHasEveryLabelThatStockHas(int seed) {
    Stage stage = GeneratedMaps.of(seed, "").with("labelpackView", "image");
    List<String> ours = new ArrayList<>();
    assertThat(Logs.of(() -> ours.addAll(stage.draw(SmallMaps.AREA, 512).texts()))).isEmpty();
    List<String> lost = new ArrayList<>(stage.stock(true).draw(SmallMaps.AREA, 512).texts());
    ours.forEach(lost::remove);
    assertThat(lost).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void whatIsAddedOrMovedOverlapsNothing(int seed) {
    Stage stage = GeneratedMaps.of(seed, "").with("labelpackView", "image");
    int ours = Stage.overlaps(stage.draw(SmallMaps.AREA, 512, true));
    assertThat(ours)
        .isLessThanOrEqualTo(Stage.overlaps(stage.stock(true).draw(SmallMaps.AREA, 512, true)));
  }

  /** A fourth layer is switched on and has nothing in view, so that all labels are recorded. */
  @ParameterizedTest
  @MethodSource("seeds")
  void labelsThatAreSwitchedOffHaveStocksPixels(int seed) {
    Stage stage =
        GeneratedMaps.of(seed, "labelpack=false")
            .add(
                SmallMaps.source("POINT (-900 0)", "Far"),
                SmallMaps.style("<Rule>" + SmallMaps.text("", "") + "</Rule>"))
            .with("labelpackView", "image");
    int[] ours = samples(stage.plain(false, SmallMaps.AREA, 512));
    int[] stock = samples(stage.plain(true, SmallMaps.AREA, 512));
    // A curve is painted from a section of its line, which can change the last bit of a colour.
    assertThat(
            IntStream.range(0, ours.length).filter(i -> Math.abs(ours[i] - stock[i]) > 1).count())
        .isZero();
  }

  private static int[] samples(BufferedImage image) {
    image.coerceData(true);
    return image.getRaster().getPixels(0, 0, 512, 512, (int[]) null);
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void tilesHaveNoSeams(int seed) {
    Stage stage = GeneratedMaps.of(seed, "");
    if (Logs.of(() -> stage.draw(SmallMaps.AREA, 512))
        .toString()
        .contains("raise labelpackReach")) {
      stage.with("labelpackReach", 256);
    }
    assertThat(Logs.of(() -> assertThat(stage.seamPixels(SmallMaps.AREA, 512)).isZero()))
        .allMatch(line -> line.contains("more points in places"));
  }

  @ParameterizedTest
  @CsvSource({
    "Mönchengladbach, autoWrap=50",
    "WOMMELGEM WMW, ''",
    "A 1, graphic-resize=stretch graphic-margin=14",
    "Upper Mill Lane, autoWrap=30 maxDisplacement=10 charSpacing=4"
  })
  void aLabelThatIsAloneIsInTheTilesWhereverTheBordersAre(String text, String options) {
    String shield =
        options.contains("graphic") ? "<Graphic><Mark><Fill/></Mark><Size>9</Size></Graphic>" : "";
    String symbolizer = SmallMaps.text(SmallMaps.point(0, 0.5, 4, 0, 0) + shield, options);
    ReferencedEnvelope corner = new ReferencedEnvelope(-256, 256, -256, 256, null);
    for (int at = -160; at <= 40; at += 8) {
      Stage stage =
          SmallMaps.stage(
              symbolizer,
              "POINT (%d 150)".formatted(at),
              text,
              "POINT (80 %d)".formatted(at / 3),
              text);
      assertThat(stage.draw(corner, 512).labels()).as("at " + at).hasSize(2);
    }
  }

  @Test
  void imagesAndTilesHaveMoreNamesThanStocks() {
    int[] images = new int[2];
    int[] tiles = new int[2];
    for (int seed : fewSeeds().toArray()) {
      for (int side = 0; side < 2; side++) {
        Stage stage = GeneratedMaps.of(seed, "").stock(side == 0);
        Set<String> names = new HashSet<>();
        for (int i = 0; i < 4; i++) {
          double x = 256 * (i % 2);
          double y = 256 * (i / 2);
          stage
              .draw(new ReferencedEnvelope(x, x + 256, y, y + 256, null), 256)
              .shown()
              .forEach(label -> names.add(label.text()));
        }
        tiles[side] += names.size();
        images[side] +=
            stage.with("labelpackView", "image").draw(SmallMaps.AREA, 512).labels().size();
      }
    }
    assertThat(images[1]).isGreaterThan(images[0]);
    assertThat(tiles[1]).isGreaterThan(tiles[0]);
  }
}

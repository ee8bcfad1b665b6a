package org.labelpack.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.Styles;
import org.labelpack.map.result.Symbol;
import org.labelpack.solve.problem.Box;

class ImagesTest {
  private static final int RED = 0xffff0000;
  private static final int BLUE = 0xff0000ff;

  @TempDir Path folder;
  private JobLayers layers;

  private Images images(String key, String value) {
    layers =
        Styles.layers(Styles.of("icon-folder", folder.toString(), key, value), "POINT (0 0)", "a");
    return new Images(layers);
  }

  private void svg(String name, int width, int height, String shapes) throws IOException {
    Files.writeString(
        folder.resolve(name),
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'>%s</svg>"
            .formatted(width, height, shapes));
  }

  private static Symbol icon(String file, String tint) {
    return new Symbol(Symbol.SymbolKind.ICON, 0, new Box(0, 0, 20, 20), file, tint, "", 0);
  }

  @Test
  void aWideIconKeepsItsShapeInTheMiddleOfItsSquare() throws IOException {
    svg("wide.svg", 4, 2, "<rect width='4' height='2' fill='red'/>");
    BufferedImage image = images("icon", "wide.svg").draw(icon("wide.svg", ""), 1);
    assertThat(IntStream.range(0, 20).filter(y -> image.getRGB(10, y) == RED))
        .startsWith(5)
        .endsWith(14);
  }

  @Test
  void aTintColoursTheInkAndLeavesTheRestClear() throws IOException {
    svg("half.svg", 2, 2, "<rect width='1' height='2' fill='red'/>");
    BufferedImage image = images("icon", "half.svg").draw(icon("half.svg", "#0000ff"), 1);
    assertThat(image.getRGB(5, 10)).isEqualTo(BLUE);
    assertThat(image.getRGB(15, 10) >>> 24).isZero();
  }

  @Test
  void aPngIsScaledToTheResolutionThatIsAskedFor() throws IOException {
    BufferedImage dot = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
    dot.setRGB(0, 0, RED);
    Files.write(folder.resolve("dot.png"), Images.png(dot));
    BufferedImage image = images("icon", "dot.png").draw(icon("dot.png", ""), 2);
    assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(39, 39)))
        .containsExactly(40, 40, RED);
  }

  @Test
  void aShieldStretchesOnlyInItsMiddle() throws IOException {
    svg(
        "sign.svg",
        3,
        3,
        "<rect width='3' height='3' fill='blue'/><rect width='1' height='3' fill='red'/>");
    Symbol shield =
        new Symbol(Symbol.SymbolKind.SHIELD, 0, new Box(0, 0, 60, 12), "sign.svg", "", "", 0);
    BufferedImage image = images("shield", "sign.svg").draw(shield, 1);
    assertThat(List.of(image.getRGB(3, 6), image.getRGB(8, 6), image.getRGB(59, 6)))
        .containsExactly(RED, BLUE, BLUE);
  }

  @Test
  void aBoxShieldHasItsFillInsideItsRimAndRoundCorners() {
    Symbol box =
        new Symbol(Symbol.SymbolKind.SHIELD, 0, new Box(0, 0, 30, 20), "", "#ff0000", "#0000ff", 1);
    BufferedImage image = images("shield", "box").draw(box, 1);
    assertThat(List.of(image.getRGB(15, 10), image.getRGB(15, 0), image.getRGB(0, 0)))
        .containsExactly(RED, BLUE, 0);
  }

  @Test
  void aMissingFileThatARuleNamesStopsTheRun() {
    assertThatThrownBy(() -> images("shield", "none.svg"))
        .hasMessageContainingAll("none.svg", "icon-folder");
  }

  @Test
  void aMissingFileThatTheDataNamesGetsAPlainShapeAndAWarning() {
    BufferedImage image = images("icon", "name").draw(icon("none.svg", ""), 1);
    assertThat(image.getRGB(10, 10)).isEqualTo(0xffdddddd);
    assertThat(layers.warnings().list())
        .singleElement()
        .asString()
        .contains("none.svg", "a plain shape stands in");
  }

  @Test
  void theDataCannotNameAFileOutsideTheFolder() {
    images("icon", "name").draw(icon("../other.svg", ""), 1);
    assertThat(layers.warnings().list())
        .singleElement()
        .asString()
        .contains("outside the icon-folder");
  }

  @Test
  void aHugePngIsRefusedBeforeItIsDecoded() throws IOException {
    Files.write(
        folder.resolve("long.png"),
        Images.png(new BufferedImage(4097, 1, BufferedImage.TYPE_BYTE_GRAY)));
    assertThatThrownBy(() -> images("icon", "long.png"))
        .hasMessageContaining("larger than 4096 px");
  }
}

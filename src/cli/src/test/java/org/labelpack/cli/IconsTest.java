package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class IconsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    BufferedImage flag = new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 800).forEach(i -> flag.setRGB(i % 40, i / 40, 0xff0000));
    Files.createDirectory(folder.resolve("icons"));
    ImageIO.write(flag, "png", folder.resolve("icons/flag.png").toFile());
    ImageIO.write(flag, "png", folder.resolve("private.png").toFile());
    Files.writeString(folder.resolve("icons/broken.svg"), "no markup");
    Files.writeString(folder.resolve("ports.csv"), "name,file,lon,lat\nPort,../private.png,8,47\n");
  }

  private Cli place(String icon, String output) {
    return Cli.run(
        "place",
        folder.resolve("ports.csv"),
        "--text=name",
        "--zoom=9",
        "--icon",
        icon,
        "--symbol-size=30",
        "--icon-folder",
        folder.resolve("icons"),
        "-o",
        folder.resolve(output),
        "--preview",
        folder.resolve("map.png"));
  }

  private Envelope red(String picture) throws IOException {
    BufferedImage image = ImageIO.read(folder.resolve(picture).toFile());
    Envelope red = new Envelope();
    for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
      if (image.getRGB(i % image.getWidth(), i / image.getWidth()) == 0xffff0000) {
        red.expandToInclude(i % image.getWidth(), i / image.getWidth());
      }
    }
    return red;
  }

  @Test
  void anIconKeepsItsProportionsInThePreviewAndTheSprite() throws IOException {
    assertThat(place("flag.png", "out.geojson").code()).isZero();
    for (String picture : List.of("map.png", "out.geojson.sprite.png")) {
      assertThat(red(picture).getWidth() + 1).isBetween(28.0, 30.0);
      assertThat(red(picture).getHeight() + 1).isBetween(13.0, 15.0);
    }
  }

  @ParameterizedTest
  @CsvSource({"zoo.svg, there is no image", "broken.svg, give an SVG or a PNG"})
  void aBadIconStopsTheRunBeforeItWrites(String icon, String message) {
    Cli run = place(icon, "out.gpkg");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(icon, message);
    assertThat(folder.resolve("out.gpkg")).doesNotExist();
  }

  @Test
  void theDataCannotNameAFileOutsideTheFolder() throws IOException {
    assertThat(place("file", "out.gpkg").err()).contains("private.png is outside the icon-folder");
    assertThat(red("map.png").isNull()).isTrue();
  }
}

package org.labelpack.bench;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.labelpack.render.Samples;
import org.labelpack.render.Stage;

/** The label cache beside the stock one, in GeoTools' real renderer. */
public final class RendererBench {
  private RendererBench() {}

  public static void main(String[] args) throws IOException {
    labels();
    picture();
  }

  private static void labels() throws IOException {
    System.out.println(
        "| map | placement | labels | sum of Priority | overlaps |\n|---|---|--:|--:|--:|");
    String places = Samples.sld("places");
    compare("astana", Samples.stage("astana", false), Samples.ASTANA);
    compare("germany", Samples.stage("germany", false), Samples.GERMANY);
    compare("germany-zoom-9", Samples.stage("germany", false), Samples.GERMANY_CLOSER);
    for (int range : new int[] {0, 30}) {
      String sld = places.replace("maxDisplacement\">10", "maxDisplacement\">" + range);
      compare(
          "germany-" + range,
          new Stage().add(Samples.source("places", false), Stage.style(sld)),
          Samples.GERMANY);
    }
  }

  private static void compare(String name, Stage stage, ReferencedEnvelope area)
      throws IOException {
    Files.createDirectories(Path.of("target/renderer"));
    for (String mode : List.of("stock", "strict", "weight", "strict,auto", "strict,bare")) {
      stage
          .stock(mode.equals("stock"))
          .with("labelpackPriority", mode.contains("weight") ? "weight" : "strict")
          .with("labelpackPositions", mode.contains("auto") ? "auto" : "default")
          .with("labelpackPacking", mode.contains("bare") ? "bare" : "clear");
      Stage.Picture picture = stage.with("labelpackView", "image").draw(area, 1024, true);
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %,d | %,.0f | %d |%n",
          name,
          mode,
          picture.labels().size(),
          picture.labels().stream().mapToDouble(Stage.Label::priority).sum(),
          Stage.overlaps(picture));
      ImageIO.write(
          picture.whole(), "png", new File("target/renderer/" + name + "-" + mode + ".png"));
    }
  }

  /** Stock labels on the left and ours on the right, each drawn as 16 tiles. */
  private static void picture() throws IOException {
    BufferedImage all = new BufferedImage(2064, 2064, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = all.createGraphics();
    for (int i = 0; i < 64; i++) {
      boolean isAstana = i < 32;
      ReferencedEnvelope area = isAstana ? Samples.ASTANA : Samples.GERMANY_CLOSER;
      double side = area.getWidth() / 4;
      double x = area.getMinX() + i % 4 * side;
      double y = area.getMaxY() - i / 4 % 4 * side;
      Stage stage = Samples.stage(isAstana ? "astana" : "germany", false).stock(i / 16 % 2 == 0);
      graphics.drawImage(
          stage
              .draw(
                  new ReferencedEnvelope(
                      x, x + side, y - side, y, area.getCoordinateReferenceSystem()),
                  256)
              .whole(),
          i / 16 % 2 * 1040 + i % 4 * 256,
          i / 32 * 1040 + i / 4 % 4 * 256,
          null);
    }
    ImageIO.write(all, "png", new File("target/renderer/tiles.png"));
  }
}

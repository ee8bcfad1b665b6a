package org.labelpack.bench;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.geotools.filter.function.EnvFunction;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.labelpack.process.Renderer;
import org.labelpack.render.Samples;
import org.labelpack.render.Stage;
import org.labelpack.render.place.RequestSolver;

/** The label cache beside the stock one, in GeoTools' real renderer. */
public final class RendererBench {
  private static final boolean FROM_DATABASE = System.getProperty("labelpack.postgis") != null;

  private RendererBench() {}

  public static void main(String[] args) throws IOException {
    List<String> parts = args.length == 0 ? List.of("labels", "seeding", "cold") : List.of(args);
    if (parts.contains("labels")) {
      labels();
      picture();
    }
    if (parts.contains("seeding")) {
      seeding();
    }
    if (parts.contains("cold")) {
      cold("places");
    }
    if (parts.contains("process")) {
      cold("src/geoserver/plugin/places.sld");
    }
  }

  private static void labels() throws IOException {
    System.out.println(
        "| map | placement | labels | sum of Priority | with their middle in view | their sum |"
            + " overlaps |\n"
            + "|---|---|--:|--:|--:|--:|--:|");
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
          .with("labelpackPositions", mode.contains("auto") ? "auto" : "style")
          .with("labelpackPacking", mode.contains("bare") ? "bare" : "clear");
      Stage.Picture picture = stage.draw(area, 1024, true);
      List<Stage.Label> inked =
          picture.labels().stream().filter(label -> !label.pixels().isEmpty()).toList();
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %,d | %,.0f | %,d | %,.0f | %d |%n",
          name,
          mode,
          inked.size(),
          inked.stream().mapToDouble(Stage.Label::priority).sum(),
          picture.shown().size(),
          picture.shown().stream().mapToDouble(Stage.Label::priority).sum(),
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

  private static void seeding() {
    System.out.println(
        "| map | zoom | tile | stock s | Labelpack s | ratio |\n|---|--:|--:|--:|--:|--:|");
    Stage world =
        new Stage().add(Samples.source("world", FROM_DATABASE), Stage.style(Samples.sld("places")));
    seed(
        "germany",
        Samples.stage("germany", FROM_DATABASE),
        9,
        new Rectangle(2048, 19_456, 4096, 5120));
    seed(
        "astana",
        Samples.stage("astana", FROM_DATABASE),
        15,
        new Rectangle(1_660_928, 1_388_544, 8192, 6144));
    seed("world", world, 4, new Rectangle(-2048, -2048, 4096, 4096));
  }

  /** Times the stock cache and Labelpack's in turn. Large tiles get the better of two rounds. */
  private static void seed(String name, Stage stage, int zoom, Rectangle all) {
    for (int side : new int[] {1024, 256}) {
      double[] seconds = {Double.MAX_VALUE, Double.MAX_VALUE};
      for (int round = 0; round < (side == 256 ? 2 : 4); round++) {
        RequestSolver.clearCache();
        double sum = 0;
        for (int y = all.y; y < all.getMaxY(); y += side) {
          for (int x = all.x; x < all.getMaxX(); x += side) {
            sum += seconds(stage, round % 2 == 0, Renderer.square(zoom, x, y, side), side);
          }
        }
        seconds[round % 2] = Math.min(seconds[round % 2], sum);
      }
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %d | %.2f | %.2f | %.2f |%n",
          name,
          zoom,
          side,
          seconds[0],
          seconds[1],
          seconds[1] / seconds[0]);
    }
  }

  /** The tiles that hold four cities, with the best of three tries for each. */
  private static void cold(String sld) {
    System.out.println("| zoom | tile | stock ms | Labelpack ms | ratio |\n|--:|--:|--:|--:|--:|");
    Stage stock =
        new Stage().add(Samples.source("world", FROM_DATABASE), Stage.style(Samples.sld("places")));
    Stage ours =
        new Stage().add(Samples.source("world", FROM_DATABASE), Stage.style(Samples.sld(sld)));
    double[][] cities = {{0.0241, 0.1614}, {-0.2056, 0.1240}, {0.2145, 0.0830}, {-0.1295, -0.0673}};
    for (int side : new int[] {1024, 256}) {
      for (int zoom : side == 256 ? new int[] {0, 4, 8, 12} : new int[] {2, 4, 6, 8, 10, 12}) {
        double[] sums = new double[2];
        double world = 256 << zoom;
        List<ReferencedEnvelope> tiles =
            Arrays.stream(cities)
                .map(
                    city ->
                        Renderer.square(
                            zoom,
                            Math.floor((city[0] + 0.5) * world / side) * side - world / 2,
                            Math.floor((city[1] + 0.5) * world / side) * side - world / 2,
                            side))
                .distinct()
                .toList();
        for (ReferencedEnvelope tile : tiles) {
          double[] best = {Double.MAX_VALUE, Double.MAX_VALUE};
          for (int round = 0; round < (zoom < 5 ? 2 : 4); round++) {
            RequestSolver.clearCache();
            Renderer.clearCache();
            best[round % 2] =
                Math.min(
                    best[round % 2],
                    seconds(round % 2 == 0 ? stock : ours, round % 2 == 0, tile, side));
          }
          Arrays.setAll(sums, i -> sums[i] + 1000 * best[i] / tiles.size());
        }
        System.out.printf(
            Locale.ROOT,
            "| %d | %d | %.0f | %.0f | %.2f |%n",
            zoom,
            side,
            sums[0],
            sums[1],
            sums[1] / sums[0]);
      }
    }
  }

  private static double seconds(Stage stage, boolean isStock, ReferencedEnvelope tile, int side) {
    EnvFunction.setLocalValues(Map.of("wms_bbox", tile, "wms_width", side, "wms_height", side));
    long start = System.nanoTime();
    stage.plain(isStock, tile, side);
    return (System.nanoTime() - start) / 1e9;
  }
}

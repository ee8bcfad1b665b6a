package org.labelpack.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.labelpack.io.FileFault;
import org.labelpack.io.read.Dataset;
import org.labelpack.io.tiles.Archive;
import org.labelpack.io.write.Output;
import org.labelpack.setting.Arguments;
import org.labelpack.web.Server;
import org.labelpack.web.WebStyle;

/** Shows vector tiles in a browser, until it is stopped. */
final class ServeCommand {
  private static final int PORT = 8080;

  private ServeCommand() {}

  static void run(Arguments arguments, Console console) {
    Path tiles = Path.of(arguments.text("input"));
    if (!Archive.isArchive(tiles)) {
      throw new IllegalArgumentException(
          "serve shows a .pmtiles or .mbtiles file; write one with place -o labels.pmtiles");
    }
    Dataset.requireFile(tiles);
    Path style = WebStyle.styleOf(tiles);
    if (!FileFault.reading(tiles.toString(), () -> isOurs(tiles, style))) {
      throw new IllegalArgumentException(
          "serve needs the style that place wrote, as "
              + style
              + "; keep the files that start with the tiles' name together, or run place again");
    }
    String usual = System.getProperty("labelpack.maplibre", "node_modules/maplibre-gl/dist");
    Path mapLibre = Path.of(arguments.has("maplibre") ? arguments.text("maplibre") : usual);
    if (!Files.isRegularFile(mapLibre.resolve("maplibre-gl.mjs"))) {
      throw new IllegalArgumentException(
          "MapLibre GL JS 6 is not in "
              + mapLibre
              + "; install npm, or unpack the package maplibre-gl and name its folder dist with"
              + " --maplibre");
    }
    int port = arguments.whole("port", PORT);
    console.close();
    try (Server server = new Server(tiles, mapLibre, port, console::note)) {
      console.out.println("open " + server.address() + " and stop with Ctrl-C");
      new CountDownLatch(1).await();
    } catch (IOException e) {
      throw new FileFault(
          "cannot serve on port " + port + ": " + e.getMessage() + "; pick another with --port", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean isOurs(Path tiles, Path style) throws IOException {
    Archive.open(tiles).close();
    return Files.isRegularFile(style)
        && Files.readString(style, ISO_8859_1).contains(Output.STAMP_START);
  }
}

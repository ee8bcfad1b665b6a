package org.labelpack.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.text.StringEscapeUtils;
import org.labelpack.concurrent.Workers;
import org.labelpack.geo.Scale;
import org.labelpack.image.Images;
import org.labelpack.io.FileFault;
import org.labelpack.io.tiles.Tile;
import org.labelpack.io.tiles.TileSet;
import org.labelpack.io.write.Destination;
import org.labelpack.io.write.Staging;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.result.LabelSink;
import org.labelpack.setting.Arguments;
import org.labelpack.stylesheet.StyleFacts;
import org.labelpack.web.TileLabels;
import org.labelpack.web.WebStyle;

/** Vector tiles, with a MapLibre style and the fonts and icons that it needs. */
final class TileTarget implements Target {
  private final Path file;
  private final Path staged;
  private final Staging staging;
  private final Console console;
  private final int threads;
  private final int minZoom;
  private final int maxZoom;
  private final String attribution;
  private final WebStyle style;
  private final TileSet tiles;
  private final LabelSink sink;

  TileTarget(Arguments arguments, PlaceJob job, Images images, Staging staging, Console console) {
    this.staging = staging;
    this.console = console;
    file = Path.of(arguments.text("output"));
    threads = arguments.solveOptions().threads();
    Scale last = job.scales().get(job.scales().size() - 1);
    if (last.zoom() == null || TileLabels.tileZoom(last) > Tile.MAX_ZOOM) {
      throw new IllegalArgumentException(
          "vector tiles need whole zoom levels up to 27; give --zoom, such as --zoom 4-14");
    }
    minZoom = TileLabels.tileZoom(job.scales().get(0));
    maxZoom = TileLabels.tileZoom(last);
    attribution = StringEscapeUtils.escapeXml10(arguments.text("attribution"));
    staged = staging.stage(file);
    StyleFacts facts =
        new StyleFacts(job.scales(), StyleFiles.stamp(file), job.layers(), false, images);
    style = new WebStyle(file, facts, arguments.text("base-url"));
    tiles = new TileSet(minZoom, maxZoom);
    sink = new TileLabels(tiles, job.layers()).and(facts);
  }

  @Override
  public LabelSink sink() {
    return sink;
  }

  @Override
  public void finish() {
    console.progress.update("packing tiles", 0, 0);
    FileFault.write(file, this::write);
  }

  private void write() throws IOException, SQLException {
    try (Workers workers = new Workers(threads)) {
      tiles.write(staged, attribution, workers);
    }
    Map<String, byte[]> sides =
        style.tileFiles(minZoom, maxZoom, tiles.degrees(), attribution, console::note);
    for (Map.Entry<String, byte[]> side : sides.entrySet()) {
      Path path = file.resolveSibling(side.getKey());
      if (path.equals(WebStyle.styleOf(file)) && StyleFiles.isForeign(path, staging)) {
        console.note(path + " is not Labelpack's, so it stays and no new one is written");
      } else {
        Files.write(staging.stageSide(path, file), side.getValue());
      }
    }
  }

  @Override
  public Optional<Destination> destination() {
    return Optional.empty();
  }

  @Override
  public void close() {
    tiles.close();
  }
}

package org.labelpack.io.tiles;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;
import org.labelpack.markup.Json;
import org.locationtech.jts.geom.Envelope;

/** A file of gzipped vector tiles, to read from any thread. */
public interface Archive extends Closeable {
  /**
   * What a file says of its tiles.
   *
   * @param degrees the bounds of its features
   * @param fields the types of each layer's properties, as TileJSON names them
   * @param attribution as HTML, or empty
   */
  record Facts(
      int minZoom,
      int maxZoom,
      Envelope degrees,
      Map<String, Map<String, String>> fields,
      String attribution) {
    List<Object> layers() {
      List<Object> layers = new ArrayList<>();
      fields.forEach(
          (id, types) ->
              layers.add(
                  Json.object("id", id, "minzoom", minZoom, "maxzoom", maxZoom, "fields", types)));
      return layers;
    }
  }

  /** Takes tiles in the order of their ids. */
  interface Writer extends AutoCloseable {
    void add(Tile tile, byte[] gzipped) throws IOException, SQLException;

    void finish(Facts facts) throws IOException, SQLException;

    @Override
    void close() throws SQLException;
  }

  static boolean isArchive(Path file) {
    return FileNames.extension(file).matches("(pm|mb)tiles");
  }

  static Archive open(Path file) {
    return FileFault.reading(
        file.toString(),
        () -> FileNames.extension(file).equals("pmtiles") ? new Pmtiles(file) : new Mbtiles(file));
  }

  Optional<byte[]> gzipped(Tile tile) throws IOException, SQLException;
}

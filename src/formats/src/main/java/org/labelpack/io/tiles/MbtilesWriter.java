package org.labelpack.io.tiles;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Map;
import org.labelpack.io.FileNames;
import org.labelpack.io.Sql;
import org.labelpack.io.write.Output;
import org.labelpack.markup.Json;
import org.locationtech.jts.geom.Envelope;

/** Writes MBTiles 1.3 to a new file, which needs no journal. */
final class MbtilesWriter implements Archive.Writer {
  private final Path file;
  private final Connection database;

  MbtilesWriter(Path file) throws SQLException {
    this.file = file;
    database = Sql.open(file, false);
    Sql.run(database, "PRAGMA journal_mode = OFF");
    Sql.run(database, "PRAGMA application_id = 0x4d504258");
    database.setAutoCommit(false);
    Sql.run(database, "CREATE TABLE metadata (name text, value text)");
    Sql.run(
        database,
        "CREATE TABLE tiles (zoom_level integer, tile_column integer, tile_row integer, tile_data"
            + " blob)");
  }

  @Override
  public void add(Tile tile, byte[] gzipped) throws SQLException {
    String sql = "INSERT INTO tiles VALUES (?, ?, ?, ?)";
    Sql.run(database, sql, tile.zoom(), tile.x(), Mbtiles.row(tile), gzipped);
  }

  @Override
  public void finish(Archive.Facts facts) throws SQLException {
    Envelope box = facts.degrees();
    put("name", FileNames.stem(file));
    put("description", Output.STAMP);
    put("format", "pbf");
    put("type", "overlay");
    put("attribution", facts.attribution());
    put("minzoom", facts.minZoom());
    put("maxzoom", facts.maxZoom());
    put(
        "bounds",
        degrees(box.getMinX(), box.getMinY()) + "," + degrees(box.getMaxX(), box.getMaxY()));
    put("center", degrees(box.centre().x, box.centre().y) + "," + facts.minZoom());
    put("json", Json.write(Map.of("vector_layers", facts.layers()), false));
    Sql.run(
        database, "CREATE UNIQUE INDEX tile_index ON tiles (zoom_level, tile_column, tile_row)");
    database.commit();
  }

  @Override
  public void close() throws SQLException {
    database.close();
  }

  private void put(String name, Object value) throws SQLException {
    Sql.run(database, "INSERT INTO metadata VALUES (?, ?)", name, value.toString());
  }

  private static String degrees(double longitude, double latitude) {
    return String.format(Locale.ROOT, "%.7f,%.7f", longitude, latitude);
  }
}

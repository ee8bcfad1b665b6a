package org.labelpack.io.tiles;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.labelpack.io.Sql;

/** Reads MBTiles 1.3, whose rows count from the south. */
final class Mbtiles implements Archive {
  private final Connection database;

  Mbtiles(Path file) throws SQLException {
    database = Sql.open(file, true);
    try {
      Sql.rows(database, "SELECT zoom_level FROM tiles LIMIT 1");
    } catch (SQLException e) {
      database.close();
      throw new SQLException("it is no MBTiles", e);
    }
  }

  @Override
  public synchronized Optional<byte[]> gzipped(Tile tile) throws SQLException {
    String sql =
        "SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?";
    try (PreparedStatement query = Sql.prepare(database, sql, tile.zoom(), tile.x(), row(tile));
        ResultSet found = query.executeQuery()) {
      return found.next() ? Optional.of(found.getBytes(1)) : Optional.empty();
    }
  }

  @Override
  public void close() throws IOException {
    try {
      database.close();
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  static int row(Tile tile) {
    return (1 << tile.zoom()) - 1 - tile.y();
  }
}

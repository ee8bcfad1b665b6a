package org.labelpack.io.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.tileverse.vectortile.model.VectorTile;
import io.tileverse.vectortile.mvt.VectorTileCodec;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.concurrent.Workers;
import org.labelpack.io.Sql;
import org.locationtech.jts.geom.Coordinate;

class TileSetTest {
  @TempDir Path folder;
  private final TileSet tiles = new TileSet(1, 1);

  @BeforeEach
  void declare() {
    tiles.declare("labels", Map.of("v", String.class));
  }

  @AfterEach
  void close() {
    tiles.close();
  }

  private void add(Object value, Coordinate... points) {
    tiles.add("labels", 1, points, List.of(value));
  }

  private Path write(String name) throws Exception {
    tiles.write(folder.resolve(name), "© us", Workers.SERIAL);
    return folder.resolve(name);
  }

  private static List<VectorTile.Layer.Feature> features(Path file, int x, int y) throws Exception {
    try (Archive archive = Archive.open(file)) {
      Optional<byte[]> gzipped = archive.gzipped(new Tile(1, x, y));
      if (gzipped.isEmpty()) {
        return List.of();
      }
      byte[] plain = new GZIPInputStream(new ByteArrayInputStream(gzipped.get())).readAllBytes();
      return new VectorTileCodec()
          .decode(plain)
          .getLayer("labels")
          .orElseThrow()
          .getFeatures()
          .toList();
    }
  }

  private static List<String> shapes(Path file, int x, int y) throws Exception {
    return features(file, x, y).stream().map(feature -> feature.getGeometry().toText()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.pmtiles", "a.mbtiles"})
  void aPointIsInOneTileAtItsLocalPosition(String name) throws Exception {
    add("a", new Coordinate(0.5, 0.125));
    Path file = write(name);
    assertThat(shapes(file, 1, 0)).containsExactly("POINT (0 1024)");
    assertThat(shapes(file, 0, 0)).isEmpty();
    assertThat(shapes(file, 1, 1)).isEmpty();
  }

  @Test
  void aLineIsClippedToEachTileWithABuffer() throws Exception {
    add("a", new Coordinate(0.25, 0.25), new Coordinate(0.75, 0.25));
    Path file = write("a.pmtiles");
    assertThat(shapes(file, 0, 0)).containsExactly("LINESTRING (2048 2048, 4128 2048)");
    assertThat(shapes(file, 1, 0)).containsExactly("LINESTRING (-32 2048, 2048 2048)");
  }

  @Test
  void aPointPastTheAntimeridianWrapsRound() throws Exception {
    add("a", new Coordinate(1.125, 0.25));
    assertThat(shapes(write("a.pmtiles"), 0, 0)).containsExactly("POINT (1024 2048)");
  }

  @Test
  void aDateBecomesText() throws Exception {
    add(LocalDate.of(2024, 2, 29), new Coordinate(0.25, 0.25));
    assertThat(features(write("a.pmtiles"), 0, 0).get(0).getAttributes())
        .containsOnly(entry("v", "2024-02-29"));
  }

  @Test
  void mbtilesCountsRowsFromTheSouth() throws Exception {
    add("a", new Coordinate(0.25, 0.25));
    try (Connection file = Sql.open(write("a.mbtiles"), true)) {
      assertThat(Sql.rows(file, "SELECT zoom_level, tile_column, tile_row FROM tiles"))
          .containsExactly(List.of("1", "0", "1"));
    }
  }

  @Test
  void emptyMbtilesCoverTheWorld() throws Exception {
    try (Connection file = Sql.open(write("a.mbtiles"), true)) {
      assertThat(Sql.rows(file, "SELECT name, value FROM metadata"))
          .contains(
              List.of("format", "pbf"),
              List.of("attribution", "© us"),
              List.of("bounds", "-180.0000000,-85.0511288,180.0000000,85.0511288"));
    }
  }

  @Test
  void thePmtilesHeaderFollowsTheSpecification() throws Exception {
    add("a", new Coordinate(0.75, 0.5));
    ByteBuffer header =
        ByteBuffer.wrap(Files.readAllBytes(write("a.pmtiles"))).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(header.getLong(8)).as("start of the root directory").isEqualTo(127);
    assertThat(header.getLong(56) + header.getLong(64))
        .as("end of the tiles")
        .isEqualTo(header.capacity());
    assertThat(Arrays.copyOfRange(header.array(), 96, 102))
        .as("clustered, gzip, gzip, MVT, zoom 1 to 1")
        .containsExactly(1, 2, 2, 1, 1, 1);
    assertThat(header.getInt(119)).as("longitude of the centre").isEqualTo(900_000_000);
  }

  @Test
  void truncatedPmtilesAreRefused() throws Exception {
    Path file = write("a.pmtiles");
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length - 1));
    assertThatThrownBy(() -> Archive.open(file)).hasMessageContaining("it ends too early");
  }

  @ParameterizedTest
  @CsvSource({"a.pmtiles, it is no PMTiles", "a.mbtiles, it is no MBTiles"})
  void anotherKindOfFileIsRefused(String name, String message) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "name,lon,lat");
    assertThatThrownBy(() -> Archive.open(file)).hasMessageContaining(message);
  }
}

package org.labelpack.io.tiles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class PmtilesTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 0",
    "1, 0, 0, 1",
    "1, 0, 1, 2",
    "1, 1, 1, 3",
    "1, 1, 0, 4",
    "2, 0, 0, 5",
    "12, 3423, 1763, 19078479"
  })
  void idsAreThoseOfTheSpecification(int zoom, int x, int y, long id) {
    assertThat(new Tile(zoom, x, y).id()).isEqualTo(id);
  }

  @Test
  void manyTilesAreFoundThroughLeaves(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    List<Tile> tiles =
        Stream.generate(() -> new Tile(14, random.nextInt(1 << 14), random.nextInt(1 << 14)))
            .distinct()
            .limit(20_000)
            .sorted(Comparator.comparingLong(Tile::id))
            .toList();
    Path file = folder.resolve("a.pmtiles");
    try (PmtilesWriter out = new PmtilesWriter(file)) {
      tiles.forEach(tile -> out.add(tile, tile.toString().getBytes(UTF_8)));
      out.finish(new Archive.Facts(14, 14, new Envelope(0, 1, 0, 1), Map.of(), ""));
    }
    assertThat(ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN).getLong(48))
        .as("leaves")
        .isPositive();
    try (Pmtiles in = new Pmtiles(file)) {
      for (int i = 0; i < tiles.size(); i += 128) {
        assertThat(new String(in.gzipped(tiles.get(i)).orElseThrow(), UTF_8))
            .isEqualTo(tiles.get(i).toString());
      }
      assertThat(in.gzipped(new Tile(13, 0, 0))).isEmpty();
    }
  }
}

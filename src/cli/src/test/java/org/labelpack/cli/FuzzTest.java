package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.io.Sql;

/**
 * A damaged file ends in a result, or in one line that names no exception. .ci/run raises
 * fuzz.tries, and gives it a small heap.
 */
class FuzzTest {
  private static final int TRIES = Integer.getInteger("fuzz.tries", 40);
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final byte[] MARKS =
      "\",;\n\t()[]{}:&*!-.e0 9".getBytes(StandardCharsets.US_ASCII);
  private static final int[] EDGES = {
    0, 1, -1, 31, 1 << 20, 1 << 28, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x7ff80000, 0x42d00000
  };
  private static final String SHAPES =
      """
      name,n,wkt
      Lake,2.50,"POLYGON ((8 47, 8.2 47, 8.2 47.2, 8 47), (8.1 47.02, 8.15 47.02, 8.15 47.06, 8.1 47.02))"
      Isles,3,"MULTIPOLYGON (((9 47, 9.1 47, 9.1 47.1, 9 47)), ((9.2 47, 9.3 47, 9.3 47.1, 9.2 47)))"
      """;
  private static final String MAP =
      """
      version: 1
      zoom: 8
      layers:
        - &first {input: shapes.csv, text: name, weight: "n * 2", positions: [ne, s]}
        - input: shapes.csv
          filter: n > 2 AND name LIKE 'I%'
          obstacle: 0.5
      """;

  @TempDir Path folder;

  private static byte[] damaged(byte[] whole, Random random) {
    byte[] bytes = whole.clone();
    for (int change = random.nextInt(3); change >= 0 && bytes.length > 8; change--) {
      int at = random.nextInt(bytes.length - 4);
      int length = random.nextInt(bytes.length - at);
      switch (random.nextInt(6)) {
        case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        case 1, 2 -> bytes[at] = MARKS[random.nextInt(MARKS.length)];
        case 3 ->
            ByteBuffer.wrap(bytes)
                .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .putInt(at, EDGES[random.nextInt(EDGES.length)]);
        case 4 ->
            System.arraycopy(
                whole, random.nextInt(whole.length - length), bytes, at, Math.min(length, 24));
        default ->
            bytes = Arrays.copyOf(bytes, bytes.length - Math.min(length, random.nextInt(40)));
      }
    }
    return bytes;
  }

  private void assertEndsWell(Path input, byte[] bytes) {
    Cli run =
        Cli.run(
            "place",
            input,
            "--text",
            "name",
            "--keep",
            "all",
            "--zoom",
            8,
            "--solver",
            "greedy",
            "-o",
            folder.resolve("out.csv"),
            "--overwrite");
    List<String> errors = run.err().lines().filter(line -> !line.startsWith("note: ")).toList();
    assertThat(errors)
        .as("%s", Base64.getEncoder().encodeToString(bytes))
        .hasSize(run.code() == 0 ? 0 : 1)
        .noneMatch(line -> line.matches(".*(unexpected error|out of memory|Exception).*"));
  }

  private Path chosen(String format) throws IOException {
    Path shapes = Files.writeString(folder.resolve("shapes.csv"), SHAPES);
    Cli.succeeds("select", shapes, "-o", folder.resolve("in." + format));
    return folder.resolve("in." + format);
  }

  @ParameterizedTest
  @CsvSource({
    "shp, shp",
    "shp, shx",
    "shp, dbf",
    "shp, prj",
    "fgb, fgb",
    "parquet, parquet",
    "geojson, geojson",
    "csv, csv",
    "yaml, yaml"
  })
  void aDamagedFileEndsWell(String format, String part) throws IOException {
    chosen(format.equals("yaml") ? "csv" : format);
    Path file = folder.resolve("in." + part);
    byte[] whole =
        format.equals("yaml") ? MAP.getBytes(StandardCharsets.UTF_8) : Files.readAllBytes(file);
    Random random = new Random(SEED);
    for (int i = 0; i < TRIES; i++) {
      byte[] bytes = damaged(whole, random);
      Files.write(file, bytes);
      assertEndsWell(folder.resolve("in." + format), bytes);
    }
  }

  @Test
  void aFlatGeobufColumnWithoutANameEndsWell() throws IOException {
    Path file = chosen("fgb");
    byte[] bytes = Files.readAllBytes(file);
    // The columns' table of fields, whose first entry is the name's place.
    int fields = HexFormat.of().formatHex(bytes).indexOf("08000c0008000700") / 2;
    assertThat(fields).isPositive();
    bytes[fields + 4] = 0;
    assertEndsWell(Files.write(file, bytes), bytes);
  }

  @Test
  void aDamagedGeometryInAGeoPackageEndsWell() throws Exception {
    Path file = chosen("gpkg");
    try (Connection database = Sql.open(file, false)) {
      for (List<String> trigger :
          Sql.rows(database, "SELECT name FROM sqlite_master WHERE type = 'trigger'")) {
        Sql.run(database, "DROP TRIGGER " + trigger.get(0));
      }
      Sql.run(database, "PRAGMA synchronous = OFF");
      List<List<String>> blobs = Sql.rows(database, "SELECT hex(geom) FROM selected");
      Random random = new Random(SEED);
      for (int i = 0; i < TRIES; i++) {
        byte[] bytes = damaged(HexFormat.of().parseHex(blobs.get(i % 2).get(0)), random);
        Sql.run(database, "UPDATE selected SET geom = ? WHERE fid = 1", (Object) bytes);
        assertEndsWell(file, bytes);
      }
    }
  }
}

package org.labelpack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tileverse.vectortile.model.VectorTile;
import io.tileverse.vectortile.mvt.VectorTileCodec;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.io.tiles.Archive;
import org.labelpack.io.tiles.Tile;
import org.labelpack.map.Maps;
import org.labelpack.text.BundledFont;
import org.labelpack.web.Server;
import org.labelpack.web.WebStyle;
import org.locationtech.jts.geom.Coordinate;

class TilesTest {
  @TempDir Path folder;

  static List<VectorTile.Layer.Feature> labels(Path file, int zoom) throws Exception {
    List<VectorTile.Layer.Feature> labels = new ArrayList<>();
    try (Archive archive = Archive.open(file)) {
      for (int i = 0; i < 1 << 2 * zoom; i++) {
        Optional<byte[]> tile = archive.gzipped(new Tile(zoom, i >> zoom, i % (1 << zoom)));
        if (tile.isPresent()) {
          new VectorTileCodec()
              .decode(new GZIPInputStream(new ByteArrayInputStream(tile.get())).readAllBytes())
              .getLayer("labels")
              .ifPresent(layer -> layer.getFeatures().forEach(label -> labels.add(label)));
        }
      }
    }
    return labels;
  }

  private Path place(String name) {
    Cli.succeeds(
        "place",
        "sample-data/world.gpkg",
        "--layer=countries",
        "--text=name",
        "--keep=area",
        "--zoom=0-4",
        "--solver=greedy",
        "-o",
        folder.resolve(name));
    return folder.resolve(name);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"a.pmtiles", "a.mbtiles"})
  void eachLabelIsWholeInOneTileOnOneAnchor(String name) throws Exception {
    List<Object> texts =
        Maps.list(Cli.read(place("a.gpkg"), "labels")).stream()
            .filter(row -> row.getAttribute("minzoom").equals(4L))
            .map(row -> row.getAttribute("text"))
            .toList();
    List<VectorTile.Layer.Feature> labels = labels(place(name), 3);
    assertThat(labels)
        .extracting(label -> label.getAttribute("text"))
        .containsExactlyInAnyOrderElementsOf(texts);
    assertThat(labels).allMatch(label -> label.getAttribute("area") instanceof Number);
    assertThat(
            labels.stream()
                .collect(
                    Collectors.groupingBy(
                        label -> label.getAttribute("label_id"),
                        Collectors.mapping(
                            label -> label.getGeometry().toText(), Collectors.toSet())))
                .values())
        .hasSizeLessThan(labels.size())
        .allMatch(anchors -> anchors.size() == 1);
    assertThat(folder.resolve(name + ".style.json"))
        .content()
        .contains(name + ".DejaVuSans.ttf")
        .doesNotContain("glyphs");
    assertThat(folder.resolve(name + ".DejaVuSans.ttf"))
        .hasBinaryContent(BundledFont.REGULAR.bytes());
  }

  private Path placeOne(String shape, String text, Object... flags) throws IOException {
    Path input =
        Files.writeString(folder.resolve("one.csv"), "name,wkt\n" + text + ",\"" + shape + "\"\n");
    Path tiles = folder.resolve("one.pmtiles");
    Stream<Object> usual =
        Stream.of("place", input, "--text=name", "--zoom=3", "--overwrite", "-o", tiles);
    Cli.succeeds(Stream.concat(usual, Arrays.stream(flags)).toArray());
    return tiles;
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 16, 24, 34})
  void theLinesOfALongNameHoldTogetherWithinMapLibresReach(int words) throws Exception {
    String text = "Word ".repeat(words).strip();
    List<VectorTile.Layer.Feature> lines =
        labels(placeOne("POINT (10 10)", text, "--positions=w", "--wrap=2"), 2);
    assertThat(lines).hasSize(2);
    assertThat(lines.stream().map(line -> line.getGeometry().toText()).distinct()).hasSize(1);
    assertThat(lines)
        .allMatch(line -> ((Number) line.getAttribute("offset_x")).doubleValue() > -40);
  }

  @Test
  void aBentNameHoldsOnToItsLine() throws Exception {
    // A half circle with a radius of 10 degrees, around 52 degrees east on the equator.
    String arc =
        IntStream.rangeClosed(0, 60)
            .mapToObj(
                i -> (52 - 10 * Math.cos(i * Math.PI / 60)) + " " + 10 * Math.sin(i * Math.PI / 60))
            .collect(Collectors.joining(", ", "LINESTRING (", ")"));
    List<VectorTile.Layer.Feature> letters = labels(placeOne(arc, "A long and bent street"), 2);
    Coordinate anchor = letters.get(0).getGeometry().getCoordinate();
    assertThat(letters).hasSizeGreaterThan(5);
    assertThat(Math.hypot(anchor.x * 90 / 4096 - 52, (4096 - anchor.y) * 90 / 4096))
        .isBetween(9.95, 10.1);
  }

  @Test
  void theCreditIsTextInTheStyle() throws IOException {
    Path tiles = placeOne("POINT (10 10)", "A", "--attribution=<b> & co");
    assertThat(WebStyle.styleOf(tiles)).content().contains("&lt;b&gt; &amp; co");
  }

  @Test
  void serveNamesWhatIsWrongWithTheFiles() throws IOException {
    Path tiles = placeOne("POINT (10 10)", "A");
    byte[] whole = Files.readAllBytes(tiles);
    Files.writeString(WebStyle.styleOf(tiles), "{}");
    assertThat(Cli.run("serve", tiles).err()).contains("needs the style that place wrote");
    Files.write(tiles, Arrays.copyOf(whole, whole.length - 1));
    assertThat(Cli.run("serve", tiles).err()).contains("ends too early");
    assertThat(Cli.run("serve", Files.writeString(tiles, "hi")).err()).contains("no PMTiles");
    assertThat(
            Cli.run("serve", Files.writeString(folder.resolve("a.mbtiles"), "hi".repeat(99))).err())
        .contains("no MBTiles");
  }

  @Test
  void theServerShowsALaterRun() throws IOException {
    try (Server server = new Server(placeOne("POINT (10 10)", "A"), folder, 0, note -> {})) {
      int port = URI.create(server.address()).getPort();
      assertThat(status(port, "localhost", "/tiles/2/1/1")).contains(" 204");
      placeOne("POINT (-10 10)", "A");
      assertThat(status(port, "localhost", "/tiles/2/1/1")).contains(" 200");
    }
  }

  private static boolean hasSymbols(Path tiles) throws Exception {
    try (Archive archive = Archive.open(tiles)) {
      byte[] tile = archive.gzipped(new Tile(2, 2, 1)).orElseThrow();
      return new VectorTileCodec()
          .decode(new GZIPInputStream(new ByteArrayInputStream(tile)).readAllBytes())
          .getLayer("label_symbols")
          .isPresent();
    }
  }

  @Test
  void withoutSymbolsThereIsNoDotUnlessItHasASize() throws Exception {
    assertThat(hasSymbols(placeOne("POINT (30 30)", "A"))).isTrue();
    assertThat(hasSymbols(placeOne("POINT (30 30)", "A", "--symbols=none"))).isFalse();
    assertThat(hasSymbols(placeOne("POINT (30 30)", "A", "--symbols=none", "--symbol-size=6")))
        .isTrue();
  }

  @Test
  void theStyleOfMbtilesAsksATileServer() throws IOException {
    Path input = Files.writeString(folder.resolve("a.csv"), "name,lon,lat\nA,30,30\n");
    Path tiles = folder.resolve("a.mbtiles");
    Cli run =
        Cli.succeeds(
            "place",
            input,
            "--text=name",
            "--zoom=3",
            "--base-url=https://example.org/map",
            "-o",
            tiles);
    assertThat(run.err()).contains("a browser cannot read MBTiles");
    assertThat(WebStyle.styleOf(tiles))
        .content()
        .contains("https://example.org/map/a/{z}/{x}/{y}")
        .doesNotContain("mbtiles://");
    try (Server server = new Server(tiles, folder, 0, note -> {})) {
      assertThat(status(URI.create(server.address()).getPort(), "localhost", "/a/2/2/1"))
          .contains(" 200");
    }
  }

  @Test
  void theServerHandsOutOnlyWhatTheStyleNames() throws IOException {
    Path tiles = placeOne("POINT (30 30)", "A", "--shield=box");
    try (Server server = new Server(tiles, folder, 0, note -> {})) {
      int port = URI.create(server.address()).getPort();
      for (String own : List.of("sprite.json", "sprite@2x.png", "DejaVuSans.ttf")) {
        assertThat(status(port, "localhost", "/one.pmtiles." + own)).as(own).contains(" 200");
      }
      for (String other : List.of("notes.json", "draft.png", "Bought.ttf")) {
        Files.writeString(folder.resolve("one.pmtiles." + other), "private");
        assertThat(status(port, "localhost", "/one.pmtiles." + other)).as(other).contains(" 404");
      }
    }
  }

  @Test
  void tilesNeedZoomLevels() {
    assertThat(
            Cli.run(
                    "place",
                    "sample-data/swiss-towns.shp",
                    "--text=name",
                    "-o",
                    folder.resolve("a.pmtiles"))
                .err())
        .contains("give --zoom");
  }

  @Test
  void theServerHandsOutOnlyItsOwnFilesToItsOwnName() throws Exception {
    Files.writeString(folder.resolve("private.json"), "{}");
    try (Server server = new Server(place("a.pmtiles"), folder, 0, note -> {})) {
      int port = URI.create(server.address()).getPort();
      Map.of(
              "/",
              200,
              "/style.json",
              200,
              "/tiles/0/0/0",
              200,
              "/a.pmtiles.DejaVuSans.ttf",
              200,
              "/tiles/9/0/0",
              204,
              "/private.json",
              404,
              "/../private.json",
              404)
          .forEach(
              (path, code) ->
                  assertThat(status(port, "localhost", path)).as(path).contains(" " + code));
      assertThat(status(port, "other.example", "/style.json")).contains(" 403");
    }
  }

  private static String status(int port, String host, String path) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket
          .getOutputStream()
          .write(("GET " + path + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8)
          .lines()
          .findFirst()
          .orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

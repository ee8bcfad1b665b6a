package org.labelpack.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.concurrent.Workers;
import org.labelpack.io.tiles.Archive;
import org.labelpack.io.tiles.Tile;
import org.labelpack.io.tiles.TileSet;
import org.locationtech.jts.geom.Coordinate;

class ServerTest {
  @TempDir Path folder;
  private final List<String> notes = new CopyOnWriteArrayList<>();
  private Path tiles;
  private Server server;

  @BeforeEach
  void start() throws Exception {
    tiles = folder.resolve("towns.pmtiles");
    try (TileSet set = new TileSet(1, 1)) {
      set.declare("labels", Map.of());
      set.add("labels", 1, new Coordinate[] {new Coordinate(0.75, 0.25)}, List.of());
      set.write(tiles, "", Workers.SERIAL);
    }
    Files.writeString(folder.resolve("towns.pmtiles.style.json"), "[\"towns.pmtiles.Sans.ttf\"]");
    server = new Server(tiles, Files.createDirectory(folder.resolve("scripts")), 0, notes::add);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  /** Returns the whole response of this test's server. An HTTP client would set the host itself. */
  private String get(String path, String host) throws IOException {
    int port = URI.create(server.address()).getPort();
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(30_000);
      String request = "GET %s HTTP/1.1\r\nHost: %s\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.formatted(path, host).getBytes(ISO_8859_1));
      return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
    }
  }

  private String get(String path) throws IOException {
    return get(path, "localhost");
  }

  @Test
  void theRootIsAPage() throws IOException {
    assertThat(get("/")).startsWith("HTTP/1.1 200").contains("text/html", "maplibre-gl");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/tiles/1/1/0", "/towns/1/1/0"})
  void aTileIsSentAsItIsStored(String path) throws Exception {
    try (Archive archive = Archive.open(tiles)) {
      String stored = new String(archive.gzipped(new Tile(1, 1, 0)).orElseThrow(), ISO_8859_1);
      assertThat(get(path))
          .containsIgnoringCase("Content-Encoding: gzip")
          .contains("application/x-protobuf")
          .endsWith("\r\n\r\n" + stored);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/tiles/1/0/0", "/tiles/1/3/0", "/tiles/99/0/0"})
  void anEmptyOrImpossibleTileHasNoContent(String path) throws IOException {
    assertThat(get(path)).startsWith("HTTP/1.1 204");
  }

  @Test
  void aReloadShowsALaterRunsStyle() throws IOException {
    assertThat(get("/style.json")).contains("application/json", "Sans");
    Files.writeString(folder.resolve("towns.pmtiles.style.json"), "{}");
    assertThat(get("/style.json")).contains("no-cache").endsWith("{}");
  }

  @Test
  void mapLibresScriptsAreServed() throws IOException {
    Files.writeString(folder.resolve("scripts/maplibre-gl.mjs"), "script");
    assertThat(get("/maplibre-gl.mjs")).contains("text/javascript").endsWith("\r\nscript");
  }

  @Test
  void aFontIsServedOnlyIfTheStyleNamesIt() throws IOException {
    Files.writeString(folder.resolve("towns.pmtiles.Sans.ttf"), "sans");
    Files.writeString(folder.resolve("towns.pmtiles.Serif.ttf"), "serif");
    assertThat(get("/towns.pmtiles.Sans.ttf")).contains("font/ttf").endsWith("sans");
    assertThat(get("/towns.pmtiles.Serif.ttf")).startsWith("HTTP/1.1 404");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/notes.json", "/towns.pmtiles", "/scripts/../notes.json"})
  void otherFilesInTheFolderAreNotServed(String path) throws IOException {
    Files.writeString(folder.resolve("notes.json"), "{}");
    assertThat(get(path)).startsWith("HTTP/1.1 404");
  }

  @ParameterizedTest
  @CsvSource({"127.0.0.1:8080, 200", "[::1], 200", "maps.invalid, 403", "localhost.invalid, 403"})
  void theHostHeaderMustNameThisMachine(String host, int status) throws IOException {
    assertThat(get("/style.json", host)).startsWith("HTTP/1.1 " + status);
  }

  @Test
  void aDamagedArchiveIsAnErrorWithANote() throws IOException {
    Files.writeString(tiles, "damaged");
    assertThat(get("/tiles/1/1/0")).startsWith("HTTP/1.1 500");
    assertThat(notes).singleElement().asString().contains("it is no PMTiles");
  }
}

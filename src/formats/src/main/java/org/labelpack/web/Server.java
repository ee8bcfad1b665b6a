package org.labelpack.web;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;
import org.labelpack.io.tiles.Archive;
import org.labelpack.io.tiles.Tile;

/**
 * Serves a MapLibre preview of a tile archive on the loopback interface. It serves only the tiles,
 * the files that were written with them, and MapLibre's own files.
 */
public final class Server implements AutoCloseable {
  private static final Map<String, String> TYPES =
      Map.of(
          "mjs", "text/javascript",
          "css", "text/css",
          "json", "application/json",
          "png", "image/png",
          "ttf", "font/ttf",
          "html", "text/html; charset=utf-8");

  private final Path tiles;

  /** The page asks for tiles/, and the style of MBTiles for the file's stem. */
  private final Pattern tilePath;

  private final Path mapLibre;
  private final Consumer<String> notes;
  private final HttpServer server;

  /**
   * Takes the folder of MapLibre's scripts, and a port or 0 for any free one. Each request reads
   * the files anew, so a reload shows a later run.
   */
  public Server(Path tiles, Path mapLibre, int port, Consumer<String> notes) throws IOException {
    this.tiles = tiles;
    String stem = Pattern.quote(FileNames.stem(tiles));
    tilePath = Pattern.compile("/(?:tiles|" + stem + ")/(\\d\\d?)/(\\d{1,8})/(\\d{1,8})");
    this.mapLibre = mapLibre;
    this.notes = notes;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  public String address() {
    return "http://localhost:" + server.getAddress().getPort() + "/";
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      // Any other host name means that a foreign site points its DNS name at this machine.
      if (!String.valueOf(exchange.getRequestHeaders().getFirst("Host"))
          .matches("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?")) {
        exchange.sendResponseHeaders(403, -1);
        return;
      }
      String path = exchange.getRequestURI().getPath();
      Matcher tile = tilePath.matcher(path);
      Optional<byte[]> body;
      try {
        body =
            tile.matches()
                ? FileFault.reading(tiles.toString(), () -> tile(tile))
                : file(path.substring(1));
      } catch (FileFault e) {
        notes.accept(String.valueOf(e.getMessage()));
        exchange.sendResponseHeaders(500, -1);
        return;
      }
      if (body.isEmpty()) {
        exchange.sendResponseHeaders(tile.matches() ? 204 : 404, -1);
        return;
      }
      String type =
          TYPES.getOrDefault(
              path.equals("/") ? "html" : path.replaceFirst(".*\\.", ""), "application/x-protobuf");
      exchange.getResponseHeaders().set("Content-Type", type);
      exchange.getResponseHeaders().set("Content-Encoding", tile.matches() ? "gzip" : "identity");
      exchange.getResponseHeaders().set("Cache-Control", "no-cache");
      exchange.sendResponseHeaders(200, body.get().length);
      exchange.getResponseBody().write(body.get());
    }
  }

  private Optional<byte[]> tile(Matcher numbers) throws IOException, SQLException {
    int zoom = Integer.parseInt(numbers.group(1));
    int x = Integer.parseInt(numbers.group(2));
    int y = Integer.parseInt(numbers.group(3));
    if (zoom > Tile.MAX_ZOOM || Math.max(x, y) >> zoom > 0) {
      return Optional.empty();
    }
    try (Archive archive = Archive.open(tiles)) {
      return archive.gzipped(new Tile(zoom, x, y));
    }
  }

  private Optional<byte[]> file(String name) throws IOException {
    if (name.isEmpty()) {
      try (InputStream page = requireNonNull(Server.class.getResourceAsStream("index.html"))) {
        return Optional.of(page.readAllBytes());
      }
    }
    Path file =
        name.equals("style.json")
            ? WebStyle.styleOf(tiles)
            : name.matches("maplibre-gl[a-z-]*\\.(mjs|css)")
                ? mapLibre.resolve(name)
                : WebStyle.isNamedByStyle(tiles, name) ? tiles.resolveSibling(name) : null;
    return file != null && Files.isRegularFile(file)
        ? Optional.of(Files.readAllBytes(file))
        : Optional.empty();
  }
}

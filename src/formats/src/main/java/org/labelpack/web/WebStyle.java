package org.labelpack.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.labelpack.io.FileNames;
import org.labelpack.map.result.OutputSchema;
import org.labelpack.markup.Json;
import org.labelpack.stylesheet.MapLibreStyle;
import org.labelpack.stylesheet.Sprite;
import org.labelpack.stylesheet.StyleFacts;
import org.labelpack.text.FontFiles;
import org.labelpack.text.Typeface;
import org.locationtech.jts.geom.Envelope;

/** A MapLibre style and the files that it names, beside an output. */
public final class WebStyle {
  private final Path output;
  private final StyleFacts facts;
  private final String base;

  /**
   * The base is the address of the output's folder, or empty for addresses relative to the style.
   */
  public WebStyle(Path output, StyleFacts facts, String base) {
    this.output = output;
    this.facts = facts;
    this.base = base.isEmpty() || base.endsWith("/") ? base : base + "/";
  }

  /** For GeoJSON. */
  public String text() {
    return MapLibreStyle.ofGeoJson(facts, layer -> address(fileOf(layer)), address(spriteName()));
  }

  private String fileOf(String layer) {
    return layer.equals(OutputSchema.LABELS)
        ? FileNames.name(output)
        : FileNames.stem(output) + "_" + layer + "." + FileNames.extension(output);
  }

  /**
   * The style of tiles and all that it names, by their names. A face without a file gets a note.
   */
  public Map<String, byte[]> tileFiles(
      int minZoom, int maxZoom, Envelope degrees, String attribution, Consumer<String> notes)
      throws IOException {
    Map<String, byte[]> files = files();
    Map<Typeface, String> fonts = new LinkedHashMap<>();
    for (Typeface face : facts.faces()) {
      Optional<byte[]> bytes = FontFiles.of(face);
      String postScriptName = face.font(1).getPSName().replaceAll("[^\\w-]", "");
      String name = FileNames.name(output) + "." + postScriptName + ".ttf";
      if (bytes.isPresent()) {
        files.put(name, bytes.get());
        fonts.put(face, address(name));
      } else {
        notes.accept(
            "the font %s has no .ttf or .otf file to copy, so a browser needs it installed; name such a file as the font"
                .formatted(face));
      }
    }
    List<Double> bounds =
        List.of(degrees.getMinX(), degrees.getMinY(), degrees.getMaxX(), degrees.getMaxY());
    Map<String, @Nullable Object> source =
        Json.object("type", "vector", "minzoom", minZoom, "maxzoom", maxZoom, "bounds", bounds);
    if (FileNames.extension(output).equals("mbtiles")) {
      String tiles = address(FileNames.stem(output)) + "/{z}/{x}/{y}";
      source.put("tiles", List.of(tiles));
      notes.accept(
          "a browser cannot read MBTiles, so the style asks a tile server for "
              + tiles
              + "; to publish plain files, write .pmtiles");
    } else {
      source.put("url", "pmtiles://" + address(FileNames.name(output)));
    }
    if (!attribution.isEmpty()) {
      source.put("attribution", attribution);
    }
    if (!base.matches("(?is)[a-z][a-z0-9+.-]*://.*")) {
      notes.accept(
          "the style works with labelpack serve; to publish it, give the folder's whole address, as"
              + " in --base-url https://example.org/map/");
    }
    files.put(
        FileNames.name(styleOf(output)),
        MapLibreStyle.ofTiles(facts, source, address(spriteName()), fonts).getBytes(UTF_8));
    return files;
  }

  /** Where the style of a file of tiles is. */
  public static Path styleOf(Path tiles) {
    return tiles.resolveSibling(FileNames.name(tiles) + ".style.json");
  }

  /** Whether a file beside the tiles is a font or a part of the sprite that their style names. */
  static boolean isNamedByStyle(Path tiles, String file) throws IOException {
    String form = "(%1$s\\.[\\w-]+\\.ttf)|(%1$s\\.sprite)(@2x)?\\.(json|png)";
    Matcher side =
        Pattern.compile(form.formatted(Pattern.quote(FileNames.name(tiles)))).matcher(file);
    if (!side.matches() || !Files.isRegularFile(styleOf(tiles))) {
      return false;
    }
    String named = encoded(side.group(side.group(1) == null ? 2 : 1)) + '"';
    String style = new String(Files.readAllBytes(styleOf(tiles)), UTF_8);
    return style.contains('"' + named) || style.contains('/' + named);
  }

  /** The sprite's files by their names. Call it once the facts are complete. */
  public Map<String, byte[]> files() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int pixelRatio : facts.symbols().isEmpty() ? new int[0] : new int[] {1, 2}) {
      Sprite sprite = Sprite.of(facts, pixelRatio);
      String name = spriteName() + (pixelRatio == 1 ? "" : "@2x");
      files.put(name + ".png", sprite.png());
      files.put(name + ".json", sprite.index().getBytes(UTF_8));
    }
    return files;
  }

  private String spriteName() {
    return FileNames.name(output) + ".sprite";
  }

  private String address(String file) {
    return base + encoded(file);
  }

  private static String encoded(String file) {
    return URLEncoder.encode(file, UTF_8).replace("+", "%20");
  }
}

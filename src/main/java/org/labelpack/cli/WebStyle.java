package org.labelpack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.labelpack.io.FileNames;
import org.labelpack.style.MapLibreStyle;
import org.labelpack.style.Sprite;
import org.labelpack.style.StyleFacts;

/** A MapLibre style and the files that it names, beside an output. */
final class WebStyle {
  private final Path output;
  private final StyleFacts facts;
  private final String base;

  /**
   * The base is the address of the output's folder, or empty for addresses relative to the style.
   */
  WebStyle(Path output, StyleFacts facts, String base) {
    this.output = output;
    this.facts = facts;
    this.base = base.isEmpty() || base.endsWith("/") ? base : base + "/";
  }

  String text() {
    return MapLibreStyle.ofGeoJson(
        facts,
        layer ->
            address(
                layer.equals("labels")
                    ? FileNames.name(output)
                    : FileNames.stem(output) + "_" + layer + "." + FileNames.extension(output)),
        address(spriteName()));
  }

  /** The further files by their names. Call it once the facts are complete. */
  Map<String, byte[]> files() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int dots : facts.symbols().isEmpty() ? new int[0] : new int[] {1, 2}) {
      Sprite sprite = Sprite.of(facts, dots);
      String name = spriteName() + (dots == 1 ? "" : "@2x");
      files.put(name + ".png", sprite.png);
      files.put(name + ".json", sprite.index.getBytes(UTF_8));
    }
    return files;
  }

  private String spriteName() {
    return FileNames.name(output) + ".sprite";
  }

  private String address(String file) {
    return base + URLEncoder.encode(file, UTF_8).replace("+", "%20");
  }
}

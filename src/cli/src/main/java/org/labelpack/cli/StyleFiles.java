package org.labelpack.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;
import org.labelpack.io.write.Output;
import org.labelpack.io.write.Staging;
import org.labelpack.map.result.EditColumns;
import org.labelpack.map.result.OutputSchema;
import org.labelpack.stylesheet.QgisStyle;
import org.labelpack.stylesheet.SldStyle;
import org.labelpack.stylesheet.StyleFacts;
import org.labelpack.web.WebStyle;

/** The styles that go with an output, as its format takes them. */
final class StyleFiles {
  private static final int SHAPEFILE_NAME_LENGTH = 10;

  private static final Pattern OWNER = Pattern.compile("Labelpack format \\d+, for \\.([a-z]+)");

  private final Path target;
  private final Staging staging;
  private final @Nullable WebStyle web;
  private final StyleFacts facts;
  private final UnaryOperator<String> column;
  private final Map<Path, Supplier<String>> files = new LinkedHashMap<>();

  StyleFiles(
      Path output,
      StyleFacts facts,
      Staging staging,
      String baseUrl,
      boolean hasSymbols,
      Consumer<String> notes) {
    this.target = output;
    this.staging = staging;
    this.facts = facts;
    String extension = FileNames.extension(output);
    web = extension.endsWith("json") ? new WebStyle(output, facts, baseUrl) : null;
    column = name -> extension.equals("shp") ? StringUtils.left(name, SHAPEFILE_NAME_LENGTH) : name;
    Map<String, Supplier<String>> wanted = new LinkedHashMap<>();
    if (web != null) {
      wanted.put(".style.json", web::text);
      if (!facts.isWebMercator()) {
        notes.accept(
            "MapLibre draws in Web Mercator, where these labels may overlap; for a web map, give"
                + " --crs EPSG:3857");
      }
    } else if (!extension.matches("csv.*|.*parquet")) {
      wanted.put(".sld", () -> SldStyle.of(facts, column));
    }
    if (extension.equals("shp") || extension.equals("fgb")) {
      wanted.put(".qml", () -> QgisStyle.labels(facts, column));
      if (hasSymbols) {
        wanted.put("_" + OutputSchema.SYMBOLS + ".qml", () -> QgisStyle.symbols(facts));
      }
    }
    wanted.forEach(
        (suffix, style) ->
            place(output, suffix, staging, notes)
                .ifPresent(file -> files.put(staging.stage(file), style)));
  }

  /** How the styles of an output say who wrote them, and for which format. */
  static String stamp(Path output) {
    return Output.STAMP + ", for ." + FileNames.extension(output);
  }

  /** A style that is not ours is kept, and so is that of another output with the same stem. */
  private static Optional<Path> place(
      Path output, String suffix, Staging staging, Consumer<String> notes) {
    Path file = FileNames.sibling(output, suffix);
    if (staging.isStaged(file)
        || staging.head(file).filter(head -> isForAnother(head, output)).isPresent()) {
      Path own = output.resolveSibling(FileNames.name(output) + suffix);
      notes.accept(file + " is the style of another output, so this one's is " + own);
      file = own;
    }
    if (isForeign(file, staging)) {
      notes.accept(file + " is not Labelpack's, so it stays and no new one is written");
      return Optional.empty();
    }
    return Optional.of(file);
  }

  /** Whether a file is there that Labelpack did not write. */
  static boolean isForeign(Path file, Staging staging) {
    return staging.head(file).filter(head -> !head.contains(Output.STAMP_START)).isPresent();
  }

  /** A style of release 0.1.0 names no format, so it is for whichever output is there. */
  private static boolean isForAnother(String style, Path output) {
    Matcher owner = OWNER.matcher(style);
    Predicate<String> isOtherOutput =
        format ->
            !format.equals(FileNames.extension(output))
                && FileNames.side(output, format).isPresent();
    if (owner.find()) {
      return isOtherOutput.test(owner.group(1));
    }
    return style.contains(Output.STAMP_START)
        && !Files.exists(output)
        && Stream.of("gpkg", "shp", "fgb", "geojson", "json").anyMatch(isOtherOutput);
  }

  /** Call it once the facts are complete. */
  void write(Output output) {
    files.forEach(
        (file, style) -> FileFault.writing(file, () -> Files.writeString(file, style.get())));
    if (web != null) {
      for (Map.Entry<String, byte[]> side : web.files().entrySet()) {
        Path file = target.resolveSibling(side.getKey());
        FileFault.writing(
            target, () -> Files.write(staging.stageSide(file, target), side.getValue()));
      }
    }
    output.embedStyle(OutputSchema.SYMBOLS, () -> QgisStyle.symbols(facts), () -> "");
    output.embedStyle(EditColumns.LAYER, () -> QgisStyle.hidden(facts), () -> "");
    Supplier<String> sld = () -> SldStyle.of(facts, column);
    output.embedStyle(OutputSchema.LABELS, () -> QgisStyle.labels(facts, column), sld);
    output.embedStyle(OutputSchema.LEADERS, () -> QgisStyle.leaders(facts), () -> "");
    output.embedStyle(OutputSchema.BOXES, () -> QgisStyle.hidden(facts), () -> "");
    output.embedStyle(OutputSchema.UNPLACED, () -> QgisStyle.hidden(facts), () -> "");
  }
}

package org.labelpack.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;
import org.labelpack.io.write.Output;
import org.labelpack.io.write.Staging;
import org.labelpack.style.MapLibreStyle;
import org.labelpack.style.QgisStyle;
import org.labelpack.style.SldStyle;
import org.labelpack.style.StyleFacts;

/** The styles that go with an output, as its format takes them. */
final class StyleFiles {
  private static final int SHAPEFILE_NAME_LENGTH = 10;

  private final StyleFacts facts;
  private final UnaryOperator<String> column;
  private final Map<Path, Supplier<String>> files = new LinkedHashMap<>();

  StyleFiles(Path output, StyleFacts facts, Staging staging, Consumer<String> notes) {
    this.facts = facts;
    String extension = FileNames.extension(output);
    column =
        name ->
            extension.equals("shp")
                ? name.substring(0, Math.min(name.length(), SHAPEFILE_NAME_LENGTH))
                : name;
    Map<String, Supplier<String>> wanted = new LinkedHashMap<>();
    if (extension.endsWith("json")) {
      wanted.put(
          ".style.json",
          () ->
              MapLibreStyle.of(
                  facts,
                  FileNames.name(output),
                  FileNames.stem(output) + "_label_leaders." + extension));
    } else if (!extension.startsWith("csv")) {
      wanted.put(".sld", () -> SldStyle.of(facts, column));
    }
    if (extension.equals("shp") || extension.equals("fgb")) {
      wanted.put(".qml", () -> QgisStyle.labels(facts, column));
    }
    wanted.forEach(
        (suffix, style) ->
            staging
                .stageCompanion(FileNames.sibling(output, suffix), notes)
                .ifPresent(file -> files.put(file, style)));
  }

  /** Call it once the facts are complete. */
  void write(Output output) {
    files.forEach(
        (file, style) -> FileFault.writing(file, () -> Files.writeString(file, style.get())));
    output.embedStyle("labels", QgisStyle.labels(facts, column), SldStyle.of(facts, column));
    output.embedStyle("label_leaders", QgisStyle.leaders(facts), "");
    output.embedStyle("label_boxes", QgisStyle.hidden(facts), "");
    output.embedStyle("unplaced", QgisStyle.hidden(facts), "");
  }
}

package org.labelpack.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.labelpack.image.Images;
import org.labelpack.io.FileNames;
import org.labelpack.io.Postgres;
import org.labelpack.io.write.Destination;
import org.labelpack.io.write.Output;
import org.labelpack.io.write.PostgisOutput;
import org.labelpack.io.write.Staging;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.result.EditColumns;
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.result.LabelTables;
import org.labelpack.map.result.OutputSchema;
import org.labelpack.setting.Arguments;
import org.labelpack.stylesheet.StyleFacts;

/** Layers in files with their styles, or in a database. */
final class TableTarget implements Target {
  private final Destination destination;
  private final LabelSink sink;
  private final Runnable styling;

  TableTarget(
      Arguments arguments,
      PlaceJob job,
      Images images,
      Staging staging,
      EditGuard guard,
      Console console) {
    boolean isDatabase = Postgres.isAddress(arguments.text("output"));
    Path file = Path.of(isDatabase ? "" : arguments.text("output"));
    // Only a GeoPackage can be edited, and read again as a previous result.
    boolean isEditable = !isDatabase && FileNames.extension(file).equals("gpkg");
    List<String> wanted = new ArrayList<>(OutputSchema.ALL_LAYERS);
    wanted.removeIf(layer -> !isEditable && layer.equals(EditColumns.LAYER));
    LabelTables tables =
        new LabelTables(
            job.layers(), job.scales().get(0).crs(), wanted, job.userChanges(), this::add);
    List<SimpleFeatureType> types = new ArrayList<>(tables.types());
    for (SimpleFeatureType further : tables.furtherTypes()) {
      boolean isNeeded =
          further.equals(tables.symbols)
              ? tables.hasSymbols()
              : isEditable && arguments.has("previous");
      if (isNeeded || (!isDatabase && Output.holds(file, further.getTypeName(), staging))) {
        types.add(further);
      }
    }
    if (isDatabase) {
      destination = open(arguments, "labels", types, staging, console);
      sink = tables;
      styling = () -> {};
      return;
    }
    Output output = new Output(file, types, staging, console::note);
    destination = output;
    StyleFacts facts =
        new StyleFacts(
            job.scales(), StyleFiles.stamp(file), job.layers(), tables.isEditable, images);
    sink = tables.and(facts);
    try {
      guard.watch(output, file);
      StyleFiles styles =
          new StyleFiles(
              file, facts, staging, arguments.text("base-url"), tables.hasSymbols(), console::note);
      styling = () -> styles.write(output);
    } catch (RuntimeException e) {
      output.close();
      throw e;
    }
  }

  /**
   * Opens the file or database that the arguments name. {@code table} is the default table name.
   */
  static Destination open(
      Arguments arguments,
      String table,
      List<SimpleFeatureType> types,
      Staging staging,
      Console console) {
    String output = arguments.text("output");
    if (!Postgres.isAddress(output)) {
      return new Output(Path.of(output), types, staging, console::note);
    }
    String name = arguments.has("table") ? arguments.text("table") : table;
    return new PostgisOutput(
        new Postgres(output, System.getenv()), name, types, staging, console::note);
  }

  @Override
  public LabelSink sink() {
    return sink;
  }

  @Override
  public void finish() {
    styling.run();
  }

  @Override
  public Optional<Destination> destination() {
    return Optional.of(destination);
  }

  @Override
  public void close() {
    destination.close();
  }

  private void add(SimpleFeature feature) {
    destination.add(feature);
  }
}

package org.labelpack.io.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.feature.Features;
import org.labelpack.feature.Names;
import org.labelpack.geo.Crs;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;
import org.locationtech.jts.geom.Envelope;

/** An input file and its layers. */
public final class Dataset implements AutoCloseable {
  static final int MAX_COLUMNS = 2000;

  private final Path file;
  private final ReadOptions options;
  private final Map<String, FileFault.Step<Table>> tables = new LinkedHashMap<>();
  private final @Nullable ZipContents zip;

  /**
   * Finds the file's layers, by its extension.
   *
   * @throws IllegalArgumentException if there is no such file or no such format
   * @throws FileFault if the file cannot be read
   */
  public Dataset(Path file, ReadOptions options) {
    this.file = file;
    this.options = options;
    requireFile(file);
    if (!options.encoding().isEmpty() && Encodings.named(options.encoding()).isEmpty()) {
      throw new IllegalArgumentException(
          "the encoding '"
              + options.encoding()
              + "' is not known; give one such as UTF-8, windows-1251 or GBK");
    }
    String extension = FileNames.extension(file);
    String stem = FileNames.stem(file);
    zip =
        extension.equals("zip")
            ? FileFault.reading(file.toString(), () -> new ZipContents(file))
            : null;
    switch (extension) {
      case "shp" -> tables.put(stem, () -> ShapefileReader.table(file, options));
      case "zip" ->
          requireNonNull(zip)
              .layers()
              .forEach(
                  (name, entry) ->
                      tables.put(
                          name,
                          () ->
                              ShapefileReader.table(requireNonNull(zip).extract(entry), options)));
      case "gpkg" ->
          FileFault.reading(file.toString(), () -> GeoPackageReader.layers(file))
              .forEach(name -> tables.put(name, () -> GeoPackageReader.table(file, name)));
      case "geojson", "json" -> tables.put(stem, () -> GeoJsonReader.table(file));
      case "fgb" -> tables.put(stem, () -> FlatGeobufReader.table(file));
      case "csv", "csv.gz", "tsv", "txt" ->
          tables.put(stem, () -> new CsvReader(file, options).table());
      default ->
          throw new IllegalArgumentException(
              "cannot tell the format of "
                  + file
                  + "; give a .shp, .zip, .gpkg, .geojson, .fgb, .csv or .csv.gz file");
    }
  }

  /** Throws a message that lists what exists, unless the file does. */
  public static void requireFile(Path file) {
    if (Files.isRegularFile(file)) {
      return;
    }
    Path folder =
        Files.isDirectory(file) ? file : requireNonNullElse(file.getParent(), Path.of("."));
    String[] entries =
        folder.toFile().list((parent, name) -> !name.matches("(?i)\\..*|.*\\.(dbf|shx|prj|cpg)"));
    throw new IllegalArgumentException(
        (Files.isDirectory(file) ? file + " is a folder, not a file" : "there is no file " + file)
            + (entries == null
                ? ", and no folder " + folder
                : "; " + folder + " has " + Names.list(Arrays.stream(entries).sorted().toList())));
  }

  public List<String> layerNames() {
    return List.copyOf(tables.keySet());
  }

  /** The layer with this name in any letter case, or the only one for an empty name. */
  public FileLayer layer(String wanted) {
    String name = pick(wanted);
    Table table = FileFault.reading(file.toString(), requireNonNull(tables.get(name)));
    if (table.names().size() > MAX_COLUMNS) {
      throw new FileFault(
          file
              + " has more than "
              + MAX_COLUMNS
              + " columns; export only those that the labels need",
          null);
    }
    return new FileLayer(
        file.toString(), name, table, table.hasGeometry() ? crs(name, table) : null);
  }

  @Override
  public void close() {
    if (zip != null) {
      zip.close();
    }
  }

  private String pick(String wanted) {
    if (tables.isEmpty()) {
      throw new FileFault(
          file + " has no layer of features; give a file with points, lines or polygons", null);
    }
    if (wanted.isEmpty() && tables.size() > 1) {
      throw new IllegalArgumentException(
          file + " has several layers; pick one with --layer: " + Names.list(tables.keySet()));
    }
    return wanted.isEmpty()
        ? layerNames().get(0)
        : Names.match(wanted, tables.keySet())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        file
                            + " has no layer '"
                            + wanted
                            + "'; its layers are "
                            + Names.list(tables.keySet())));
  }

  private @Nullable CoordinateReferenceSystem crs(String name, Table table) {
    if (!options.sourceCrs().isEmpty()) {
      return Crs.parse(options.sourceCrs());
    }
    Optional<CoordinateReferenceSystem> declared =
        DeclaredCrs.parse(table.crs(), note -> options.notes().accept(name + ": " + note));
    if (declared.isPresent()) {
      return declared.get();
    }
    // A few stray rows should not hide that the rest are degrees. They end up as unplaced.
    long[] counts = new long[2];
    Envelope degrees = new Envelope(-360, 360, -90.001, 90.001);
    Features.forEach(
        new FileLayer(file.toString(), name, table, null),
        feature -> {
          Envelope bounds = Features.geometry(feature).getEnvelopeInternal();
          counts[bounds.isNull() || degrees.covers(bounds) ? 0 : 1]++;
        });
    if (counts[1] > (table.expectsDegrees() ? counts[0] / 10 : 0) || !table.crs().isEmpty()) {
      options
          .notes()
          .accept(
              name
                  + " has no known CRS, so its coordinates are used as they are; name it with"
                  + " --source-crs");
      return null;
    }
    if (!table.expectsDegrees()) {
      options
          .notes()
          .accept(
              name
                  + " has no CRS; its coordinates look like longitude and latitude and are taken as"
                  + " such, unless you give --source-crs");
    }
    return Crs.WGS84;
  }
}

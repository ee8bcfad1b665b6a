package org.labelpack.io.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Names;
import org.labelpack.geo.Crs;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;
import org.labelpack.io.PartFolder;
import org.labelpack.io.Postgres;
import org.locationtech.jts.geom.Envelope;

/** An input file and its layers. */
public final class Dataset implements AutoCloseable {
  static final int MAX_COLUMNS = 2000;

  /** The extensions of common formats that GDAL reads. */
  private static final String FOREIGN = "gdb|kml|gml|gpx|tab|mif|dxf|xlsx?|ods|sqlite";

  private static final int MAX_NAMED_ROWS = 3;

  private final String source;
  private final ReadOptions options;
  private final Map<String, FileFault.FileAction<Table>> tables = new LinkedHashMap<>();
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private Supplier<Set<String>> tablesRead = Set::of;

  /**
   * Finds the file's layers, by its extension.
   *
   * @throws IllegalArgumentException if there is no such file or no such format
   * @throws FileFault if the file cannot be read
   */
  public Dataset(Path file, ReadOptions options) {
    source = file.toString();
    this.options = options;
    if (Files.isDirectory(file) && FileNames.extension(file).equals("gdb")) {
      throw foreign(file.toString(), "gdb");
    }
    if (Files.isDirectory(file)
        && !FileFault.reading(source, () -> PartFolder.parts(file)).isEmpty()) {
      tables.put(FileNames.stem(file), () -> ParquetReader.table(file, options));
      return;
    }
    requireFile(file);
    if (!options.encoding().isEmpty() && Encodings.named(options.encoding()).isEmpty()) {
      throw new IllegalArgumentException(
          "the encoding '%s' is not known; give one such as UTF-8, windows-1251 or GBK"
              .formatted(options.encoding()));
    }
    try {
      if (FileNames.extension(file).matches("zip|shz")) {
        addZipped(file);
      } else {
        add(file, FileNames.stem(file), false);
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Finds a database's tables, or takes a query as the only layer unless it is empty. */
  public Dataset(Postgres address, String query, ReadOptions options) {
    source = address.toString();
    this.options = options;
    PostgisReader reader =
        new PostgisReader(address, options.lenient() ? note -> {} : options.notes());
    closers.push(reader::close);
    tablesRead = reader::tablesRead;
    tables.putAll(query.isEmpty() ? reader.tables() : Map.of("query", () -> reader.query(query)));
  }

  private void addZipped(Path file) {
    ZipContents zip = FileFault.reading(source, () -> new ZipContents(file));
    closers.push(zip::close);
    Map<String, String> files = zip.files();
    files.forEach(
        (name, entry) -> {
          if (entry.toLowerCase(Locale.ROOT).endsWith(".gpkg")) {
            add(FileFault.reading(source, () -> zip.extract(entry)), name, files.size() > 1);
          } else {
            tables.put(name, () -> table(zip.extract(entry)).run());
          }
        });
    for (String entry : zip.entries) {
      if (files.isEmpty() && entry.matches("(?is).*\\.(" + FOREIGN + ")(/.*)?")) {
        throw foreign("/vsizip/" + file + "/" + entry.replaceFirst("(?is)(\\.gdb)/.*", "$1"), "");
      }
    }
  }

  /** A GeoPackage's layers keep their names, after the file's if a zip holds several files. */
  private void add(Path data, String name, boolean isOneOfSeveral) {
    if (!FileNames.extension(data).equals("gpkg")) {
      tables.put(name, table(data));
      return;
    }
    Database database = FileFault.reading(source, () -> new Database(data, options.notes()));
    closers.push(database::close);
    for (String layer : FileFault.reading(source, () -> GeoPackageReader.layers(database))) {
      tables.put(
          isOneOfSeveral ? name + "/" + layer : layer,
          () -> GeoPackageReader.table(database, layer));
    }
  }

  private FileFault.FileAction<Table> table(Path data) {
    String extension = FileNames.extension(data);
    // Shapefiles and FlatGeobuf cannot be read compressed.
    return switch (extension.replaceFirst("(?<!^shp|^fgb)\\.gz$", "")) {
      case "shp" -> () -> ShapefileReader.table(data, options);
      case "geojson", "json", "geojsonl", "geojsons", "jsonl", "ndjson" ->
          () -> GeoJsonReader.table(data, options);
      case "parquet", "geoparquet" -> () -> ParquetReader.table(data, options);
      case "fgb" -> () -> FlatGeobufReader.table(data);
      case "csv", "tsv", "psv", "txt" -> () -> new CsvReader(data, options).table();
      default -> throw foreign(data.toString(), extension);
    };
  }

  /** The error for an unsupported format. A spreadsheet is best converted to CSV. */
  private static IllegalArgumentException foreign(String source, String extension) {
    return new IllegalArgumentException(
        "the format of %s is not one that Labelpack reads; give a .shp, .zip, .gpkg, .geojson, .fgb, .parquet or .csv file, or convert it: ogr2ogr converted.%s %s"
            .formatted(
                source, extension.matches("xlsx?|ods") ? "csv" : "gpkg", Names.quoted(source)));
  }

  /** Throws if the file does not exist, with a list of what its folder holds. */
  public static void requireFile(Path file) {
    if (Files.isRegularFile(file)) {
      return;
    }
    Path folder =
        Files.isDirectory(file) ? file : requireNonNullElse(file.getParent(), Path.of("."));
    String[] entries =
        folder.toFile().list((parent, name) -> !name.matches("(?i)\\..*|.*\\.(dbf|shx|prj|cpg)"));
    String problem =
        Files.isDirectory(file) ? file + " is a folder, not a file" : "there is no file " + file;
    if (entries == null) {
      throw new IllegalArgumentException(problem + ", and no folder " + folder);
    }
    String shown = folder.toString().equals(".") ? "this folder" : folder.toString();
    throw new IllegalArgumentException(
        problem + "; " + shown + " has " + Names.list(Arrays.stream(entries).sorted().toList()));
  }

  /** The {@link Postgres#TABLE_IDENTITY} of each table of a database that has been read so far. */
  public Set<String> tablesRead() {
    return tablesRead.get();
  }

  public List<String> layerNames() {
    return List.copyOf(tables.keySet());
  }

  /** The layer with this name in any letter case, or the only one for an empty name. */
  public FileLayer layer(String wanted) {
    String name = pick(wanted);
    Table table = FileFault.reading(source, requireNonNull(tables.get(name)));
    if (table.names().size() > MAX_COLUMNS) {
      throw new FileFault(
          "%s has more than %s columns; export only those that the labels need"
              .formatted(source, MAX_COLUMNS));
    }
    return new FileLayer(source, name, table, table.hasGeometry() ? crs(name, table) : null);
  }

  @Override
  public void close() {
    closers.forEach(Runnable::run);
  }

  private String pick(String wanted) {
    boolean isDatabase = Postgres.isAddress(source);
    if (tables.isEmpty()) {
      String lack =
          isDatabase
              ? "table with a geometry that you may read; check the database and the user"
              : "layer of features; give a file with points, lines or polygons";
      throw new FileFault(source + " has no " + lack);
    }
    String all = Names.list(tables.keySet());
    if (wanted.isEmpty() && tables.size() > 1) {
      throw new IllegalArgumentException(
          source + " has several layers; pick one with --layer: " + all);
    } else if (wanted.isEmpty()) {
      return layerNames().get(0);
    }
    String plain =
        isDatabase
            ? String.join(".", Postgres.split(wanted)).replaceFirst("^\\.", "public.")
            : wanted;
    String rest = isDatabase ? " that you may read; those are " : "; its layers are ";
    String refusal = source + " has no layer '" + wanted + "'" + rest + all;
    return Names.match(plain, tables.keySet())
        .orElseThrow(() -> new IllegalArgumentException(refusal));
  }

  private @Nullable CoordinateReferenceSystem crs(String name, Table table) {
    if (!options.sourceCrs().isEmpty()) {
      return Crs.parse(options.sourceCrs());
    }
    Optional<CoordinateReferenceSystem> declared =
        DeclaredCrs.parse(table.crs(), note -> options.note(name + ": " + note));
    if (declared.isPresent()) {
      return declared.get();
    }
    // The layer counts as degrees if most rows fit. The other rows end up unplaced.
    long[] counts = new long[2];
    List<String> outOfRange = new ArrayList<>();
    Envelope degrees = new Envelope(-360, 360, -90.001, 90.001);
    Features.forEach(
        new FileLayer(source, name, table, null),
        feature -> {
          Envelope bounds = Features.geometry(feature).getEnvelopeInternal();
          boolean fits = bounds.isNull() || degrees.covers(bounds);
          counts[fits ? 0 : 1] += bounds.isNull() ? 0 : 1;
          if (!fits && outOfRange.size() < MAX_NAMED_ROWS) {
            outOfRange.add(feature.getID());
          }
        });
    boolean mostFit = counts[0] >= counts[1] && table.crs().isEmpty();
    if (mostFit && !outOfRange.isEmpty()) {
      String more =
          counts[1] > outOfRange.size() ? " and " + (counts[1] - outOfRange.size()) + " more" : "";
      options.note(
          "%s: row %s%s has no possible longitude and latitude"
              .formatted(name, Names.list(outOfRange), more));
    }
    if (!mostFit || (counts[1] > 0 && !table.expectsDegrees())) {
      options.note(
          name
              + " has no known CRS, so its coordinates are used as they are; name it with"
              + " --source-crs");
      return null;
    }
    if (!table.expectsDegrees()) {
      options.note(
          name
              + " has no CRS; its coordinates look like longitude and latitude and are taken as"
              + " such, unless you give --source-crs");
    }
    return Crs.WGS84;
  }
}

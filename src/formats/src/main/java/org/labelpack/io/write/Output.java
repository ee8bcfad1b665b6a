package org.labelpack.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;

/**
 * Writes layers to files. A GeoPackage holds them all. In other formats the first layer goes into
 * the target, and each further layer into a file whose name ends in the layer's.
 */
public final class Output implements Destination {
  /** Goes up when a stored output changes in a way that a reader has to know about. */
  public static final int FORMAT_VERSION = 1;

  /** The start of the stamp that marks an output as Labelpack's. The format's version follows. */
  public static final String STAMP_START = "Labelpack format ";

  public static final String STAMP = STAMP_START + FORMAT_VERSION;

  /** The stamp of a Parquet file lies within this many bytes of its end. */
  private static final int FOOTER_BYTES = 1 << 18;

  private final Path target;
  private final Staging staging;
  private final Map<String, TableWriter> writers = new LinkedHashMap<>();
  private final Map<String, Losses> losses = new HashMap<>();
  private final @Nullable GeoPackageWriter geoPackage;

  /** Checks the format and any existing files, before any label is placed. */
  public Output(
      Path target, List<SimpleFeatureType> layers, Staging staging, Consumer<String> notes) {
    this.target = target;
    this.staging = staging;
    String extension = FileNames.extension(target);
    geoPackage =
        extension.equals("gpkg")
            ? FileFault.writing(target, () -> new GeoPackageWriter(target, layers, staging, notes))
            : null;
    for (SimpleFeatureType layer : layers) {
      Path file =
          writers.isEmpty()
              ? target
              : FileNames.sibling(target, "_" + layer.getTypeName() + "." + extension);
      if (!writers.isEmpty() && geoPackage == null) {
        requireOurs(file, layer);
      }
      Losses lost = new Losses(FileNames.name(geoPackage == null ? file : target), layer, notes);
      TableWriter writer = FileFault.writing(target, () -> writer(file, layer, lost));
      writers.put(layer.getTypeName(), writer);
      losses.put(layer.getTypeName(), lost);
    }
  }

  private TableWriter writer(Path file, SimpleFeatureType layer, Losses lost)
      throws IOException, SQLException {
    return switch (FileNames.extension(target)) {
      case "gpkg" -> requireNonNull(geoPackage).table(layer, lost);
      case "shp" -> new ShapefileWriter(file, layer, staging, lost);
      case "geojson", "json" -> new GeoJsonWriter(staging.stage(file), layer, lost);
      case "parquet", "geoparquet" -> new GeoParquetWriter(staging.stage(file), layer, lost);
      case "fgb" -> new FlatGeobufWriter(staging.stage(file), layer, lost);
      case "csv", "csv.gz" -> new CsvWriter(file, layer, staging, lost);
      default ->
          throw new IllegalArgumentException(
              "cannot tell the format of %s; end it in .gpkg, .shp, .geojson, .fgb, .parquet, .csv, .pmtiles or .mbtiles"
                  .formatted(target));
    };
  }

  /** Whether an earlier output has this extra layer, which must then be replaced too. */
  public static boolean holds(Path target, String layer, Staging staging) {
    String extension = FileNames.extension(target);
    if (!extension.equals("gpkg")) {
      return staging.head(FileNames.sibling(target, "_" + layer + "." + extension)).isPresent()
          && Files.exists(target);
    }
    return FileFault.writing(target, () -> GeoPackageWriter.hasOurs(target, layer, staging));
  }

  /** A file that the user did not name is replaced only if an earlier run wrote it. */
  private void requireOurs(Path file, SimpleFeatureType layer) {
    boolean isOurs =
        staging.head(file).isEmpty() || FileFault.writing(file, () -> isStamped(file, layer));
    if (!isOurs) {
      throw new IllegalArgumentException(
          "%s is not Labelpack's, but is where the layer %s would go; rename it, or write to another file"
              .formatted(file, layer.getTypeName()));
    }
  }

  private boolean isStamped(Path file, SimpleFeatureType layer) throws IOException {
    String extension = FileNames.extension(file);
    if (extension.startsWith("csv")) {
      return CsvWriter.hasHeaderOf(file, layer);
    } else if (extension.endsWith("parquet")) {
      try (InputStream in = Files.newInputStream(file)) {
        in.skipNBytes(Math.max(0, Files.size(file) - FOOTER_BYTES));
        return new String(in.readAllBytes(), UTF_8).contains(STAMP_START);
      }
    }
    return staging
        .head(extension.equals("shp") ? FileNames.side(file, "shp.xml").orElse(file) : file)
        .filter(head -> head.contains(STAMP_START))
        .isPresent();
  }

  @Override
  public void add(SimpleFeature feature) {
    TableWriter writer = requireNonNull(writers.get(feature.getType().getTypeName()));
    FileFault.write(target, () -> writer.add(feature));
  }

  /** Whether the layers go into a GeoPackage that exists, in place of any earlier ones. */
  public boolean replacesLayers() {
    return geoPackage != null && geoPackage.merges;
  }

  /** Sets a check that may stop the replacement. No other program can write while it runs. */
  public void beforeReplacing(Runnable check) {
    requireNonNull(geoPackage).beforeReplacing = check;
  }

  /** Gives a layer of a GeoPackage its default style. Other formats have no place for one. */
  public void embedStyle(String layer, Supplier<String> qml, Supplier<String> sld) {
    if (geoPackage != null && writers.containsKey(layer)) {
      geoPackage.style(layer, qml.get(), sld.get());
    }
  }

  @Override
  public void prepare() {
    writers.forEach(
        (layer, writer) -> {
          FileFault.write(target, writer::finish);
          requireNonNull(losses.get(layer)).report();
        });
    if (geoPackage != null) {
      FileFault.write(target, geoPackage::finish);
    }
  }

  @Override
  public void publish() {
    if (replacesLayers()) {
      FileFault.write(target, requireNonNull(geoPackage)::merge);
    }
  }

  @Override
  public void close() {
    if (geoPackage != null) {
      FileFault.write(target, geoPackage::close);
    }
  }
}

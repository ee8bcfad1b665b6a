package org.labelpack.spark;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.labelpack.io.FileFault;
import org.labelpack.io.Postgres;
import org.labelpack.io.read.GeoColumn;
import org.labelpack.io.read.PartColumns;
import org.labelpack.setting.Arguments;

/** Opens the inputs that a map file names. */
final class SparkInputs {
  private SparkInputs() {}

  /** Spark reads Parquet, in parallel and from any of its file systems. */
  static LayerRows source(SparkSession spark, Arguments layer, Consumer<String> notes)
      throws IOException {
    String input = layer.text("input");
    if (Postgres.isAddress(input)) {
      throw new IllegalArgumentException(
          "on Spark, read a database with its JDBC source, and hand the DataFrame to SparkLabels");
    } else if (isOtherFile(input)) {
      return LayerRows.ofFile(
          JavaSparkContext.fromSparkContext(spark.sparkContext()), layer, notes);
    }
    Path path = new Path(input);
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    if (paths(input, hadoop).isEmpty()) {
      throw new IllegalArgumentException("there is no file " + input);
    }
    Dataset<Row> frame = read(spark, input);
    String[] files = frame.inputFiles();
    if (files.length > 1) {
      // Spark takes the largest file first, but rows are numbered in the order of the names.
      frame = frame.orderBy("_metadata.file_path", "_metadata.row_index");
    }
    Optional<GeoColumn> geo =
        PartColumns.shared(geoColumns(files, hadoop), layer.has("source-crs"), notes);
    String crs =
        layer.has("source-crs")
            ? layer.text("source-crs")
            : SparkJobSpec.text(geo.flatMap(GeoColumn::parsedCrs).orElse(null));
    String name =
        layer.has("name") ? layer.text("name") : path.getName().replaceFirst("\\.[^.]*$", "");
    for (List<String> edge : geo.map(GeoColumn::covering).orElse(List.of())) {
      frame = edge.isEmpty() ? frame : frame.drop(edge.get(0));
    }
    return Frames.source(name, frame, layer, geo.map(GeoColumn::name).orElse(""), crs);
  }

  /** The files and folders that an input names, which may be a pattern. None for a database. */
  static List<Path> paths(String input, Configuration hadoop) throws IOException {
    if (Postgres.isAddress(input)) {
      return List.of();
    } else if (isOtherFile(input)) {
      return List.of(new Path(new File(input).getAbsoluteFile().toURI()));
    }
    Path path = new Path(input);
    FileStatus[] found = path.getFileSystem(hadoop).globStatus(path);
    return found == null ? List.of() : Arrays.stream(found).map(FileStatus::getPath).toList();
  }

  /** Whether the input is a local file in a format that Spark does not read itself. */
  private static boolean isOtherFile(String input) {
    return new File(input).isFile() && !input.matches("(?i).*parquet");
  }

  /** By itself, Spark looks only into folders such as year=2020, whose names give columns. */
  private static Dataset<Row> read(SparkSession spark, String input) {
    Dataset<Row> deep = spark.read().option("recursiveFileLookup", true).parquet(input);
    String[] files = deep.inputFiles();
    if (Arrays.stream(files).allMatch(file -> file.matches(".*/[^/]+=[^/]*/[^/]+"))) {
      Dataset<Row> partitioned = spark.read().parquet(input);
      return partitioned.inputFiles().length == files.length ? partitioned : deep;
    }
    return deep;
  }

  /**
   * The geometry column of each part, in the order of their names. Empty parts count only if all
   * are empty.
   */
  private static Map<String, Optional<GeoColumn>> geoColumns(String[] files, Configuration hadoop) {
    List<Footer> footers =
        Arrays.stream(files)
            .parallel()
            .sorted()
            .map(file -> FileFault.reading(file, () -> footer(file, hadoop)))
            .toList();
    boolean hasRows = footers.stream().anyMatch(Footer::hasRows);
    Map<String, Optional<GeoColumn>> columns = new LinkedHashMap<>();
    footers.stream()
        .filter(footer -> footer.hasRows == hasRows)
        .forEach(footer -> columns.put(footer.file, footer.geo));
    return columns;
  }

  private record Footer(String file, boolean hasRows, Optional<GeoColumn> geo) {}

  private static Footer footer(String file, Configuration hadoop) throws IOException {
    try (ParquetFileReader reader =
        ParquetFileReader.open(HadoopInputFile.fromPath(new Path(URI.create(file)), hadoop))) {
      String metadata = reader.getFileMetaData().getKeyValueMetaData().get("geo");
      Optional<GeoColumn> geo =
          metadata == null ? Optional.empty() : Optional.of(GeoColumn.of(metadata));
      return new Footer(file, reader.getRecordCount() > 0, geo);
    }
  }
}

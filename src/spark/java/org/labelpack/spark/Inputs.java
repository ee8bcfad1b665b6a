package org.labelpack.spark;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.labelpack.io.Postgres;
import org.labelpack.io.read.GeoColumn;
import org.labelpack.setting.Arguments;

/** Opens the inputs that a map file names. */
final class Inputs {
  private Inputs() {}

  /** Spark reads Parquet, in parallel and from any of its file systems. */
  static Source source(SparkSession spark, Arguments layer) throws IOException {
    String input = layer.text("input");
    if (Postgres.isAddress(input)) {
      throw new IllegalArgumentException(
          "on Spark, read a database with its JDBC source, and hand the DataFrame to SparkLabels");
    } else if (new File(input).isFile() && !input.matches("(?i).*parquet")) {
      return Source.ofFile(
          JavaSparkContext.fromSparkContext(spark.sparkContext()),
          layer,
          note -> System.err.println("note: " + note));
    }
    Path path = new Path(input);
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    FileStatus[] found = path.getFileSystem(hadoop).globStatus(path);
    if (found == null || found.length == 0) {
      throw new IllegalArgumentException("there is no file " + input);
    }
    Dataset<Row> frame = spark.read().parquet(input);
    String[] files = frame.inputFiles();
    if (files.length > 1) {
      // Spark takes the largest file first, but rows are numbered in the order of the names.
      frame = frame.orderBy("_metadata.file_path", "_metadata.row_index");
    }
    String metadata;
    try (ParquetFileReader first =
        ParquetFileReader.open(HadoopInputFile.fromPath(new Path(URI.create(files[0])), hadoop))) {
      metadata = first.getFileMetaData().getKeyValueMetaData().get("geo");
    }
    Optional<GeoColumn> geo =
        metadata == null ? Optional.empty() : Optional.of(GeoColumn.of(metadata));
    String crs =
        layer.has("source-crs")
            ? layer.text("source-crs")
            : Plan.text(geo.flatMap(GeoColumn::parsedCrs).orElse(null));
    String name =
        layer.has("name") ? layer.text("name") : path.getName().replaceFirst("\\.[^.]*$", "");
    for (List<String> edge : geo.map(GeoColumn::cover).orElse(List.of())) {
      frame = edge.isEmpty() ? frame : frame.drop(edge.get(0));
    }
    return Frames.source(name, frame, layer, geo.map(GeoColumn::name).orElse(""), crs);
  }
}

package org.labelpack.spark;

import java.io.File;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.labelpack.geo.Crs;
import org.labelpack.io.FileFault;
import org.labelpack.io.Passwords;
import org.labelpack.io.Postgres;
import org.labelpack.io.write.GeoMetadata;
import org.labelpack.mapfile.MapFile;
import org.labelpack.setting.Arguments;
import org.locationtech.jts.geom.Geometry;

/**
 * The entry for spark-submit. It labels a map file into a folder, which has a folder of GeoParquet
 * for each layer.
 */
public final class SparkMain {
  private static final String USAGE =
      "usage: spark-submit labelpack-spark.jar MAP.yaml -o FOLDER [--overwrite] [--KEY VALUE]...";

  private SparkMain() {}

  /** Exits with 2 for a wrong call or bad input, and with 1 for another failure. */
  public static void main(String[] args) {
    if (List.of(args).contains("--help")) {
      System.out.println(USAGE);
      return;
    }
    try {
      List.of(args).forEach(word -> Passwords.requireNone("an argument", word));
      Arguments flags = flags(args);
      MapFile map = MapFile.read(new File(args[0]).getAbsoluteFile().toPath()).with(flags);
      if (!map.settings().has("output")) {
        throw new IllegalArgumentException(USAGE);
      } else if (map.settings().texts("output").stream().anyMatch(Postgres::isAddress)) {
        throw new IllegalArgumentException(
            "on Spark the output is a folder; for a database, write the DataFrames of SparkLabels"
                + " with JDBC");
      }
      SparkConf settings = LabelpackKryoRegistrator.addedTo(new SparkConf());
      try (SparkSession spark =
          SparkSession.builder().config(settings).appName("Labelpack").getOrCreate()) {
        run(spark, map);
      }
    } catch (Exception e) {
      System.exit(explain(e));
    }
  }

  /** Prints the cause, which Spark wraps if it arose in a task, and returns the exit code. */
  private static int explain(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IllegalArgumentException || cause instanceof FileFault) {
        System.err.println(
            "labelpack: " + Passwords.hide(String.valueOf(cause.getMessage()), List.of()));
        return 2;
      }
    }
    Logger.getLogger("org.labelpack")
        .log(java.util.logging.Level.SEVERE, "the job failed", failure);
    System.err.println(
        "labelpack: "
            + failure.toString().lines().findFirst().orElse("")
            + "; an output that has its _SUCCESS is whole, and the log above has the details");
    return 1;
  }

  private static Arguments flags(String[] args) {
    Map<String, String> flags = new HashMap<>();
    Deque<String> words = new ArrayDeque<>(List.of(args));
    if (words.poll() == null) {
      throw new IllegalArgumentException(USAGE);
    }
    while (!words.isEmpty()) {
      String key = words.pop().replaceFirst("^-o$", "--output").replaceFirst("^--", "");
      boolean isSwitch = key.matches("overwrite|allow-empty|independent-zooms");
      if (!MapFile.TOP_KEYS.contains(key) || (words.isEmpty() && !isSwitch)) {
        throw new IllegalArgumentException(
            "the flag " + key + " is unknown or has no value; " + USAGE);
      }
      flags.merge(
          key,
          isSwitch ? "true" : words.pop(),
          (earlier, later) -> key.equals("output") ? earlier + "\n" + later : later);
    }
    return new Arguments(flags);
  }

  /** All outputs are written beside their targets before the first is put into place. */
  private static void run(SparkSession spark, MapFile map) throws IOException {
    List<OutputFolder> outputs = outputs(spark.sparkContext().hadoopConfiguration(), map);
    List<LayerRows> sources = new ArrayList<>();
    for (Arguments layer : map.layers()) {
      sources.add(SparkInputs.source(spark, layer, SparkMain::note));
    }
    SparkLabels result = SparkLabels.place(spark, sources, map.settings());
    boolean isEmpty = result.levels().stream().allMatch(level -> level.features() == 0);
    try {
      for (OutputFolder output : outputs) {
        if (isEmpty && output.exists() && !map.settings().isOn("allow-empty")) {
          throw new IllegalArgumentException(
              "there is no feature to label, so the existing output stays as it is; check the input"
                  + " and its filter, or give --allow-empty to replace the output with an empty"
                  + " one");
        }
        result
            .layers()
            .forEach((name, rows) -> write(rows, result.crs(), new Path(output.staged, name)));
      }
      for (OutputFolder output : outputs) {
        output.publish();
      }
    } finally {
      for (OutputFolder output : outputs) {
        output.close();
      }
    }
    result.notes().forEach(SparkMain::note);
    for (SparkLabels.Figures level : result.levels()) {
      double share = level.upperBound() == 0 ? 1 : Math.min(1, level.weight() / level.upperBound());
      System.out.printf(
          Locale.ROOT,
          "%,d labels placed for %,d features; at least %.1f%% of the most weight that the"
              + " candidate positions allow%n",
          level.labels(),
          level.features(),
          Math.floor(1000 * share) / 10);
    }
  }

  private static void note(String text) {
    System.err.println("note: " + text);
  }

  private static void write(Dataset<Row> rows, String crs, Path folder) {
    String column = rows.columns()[rows.columns().length - 1];
    Consumer<String> notes = text -> note(folder.getName() + ": " + text);
    String metadata =
        GeoMetadata.of(column, Geometry.class, crs.isEmpty() ? null : Crs.parse(crs), null, notes);
    rows.write()
        .format(GeoParquetFormat.class.getName())
        .option(GeoParquetFormat.METADATA, metadata)
        .save(folder.toString());
  }

  private static List<OutputFolder> outputs(Configuration hadoop, MapFile map) throws IOException {
    List<OutputFolder> outputs = new ArrayList<>();
    for (String name : map.settings().texts("output")) {
      OutputFolder output = new OutputFolder(name, hadoop, map.settings().isOn("overwrite"));
      outputs.forEach(output::requireApartFrom);
      for (Arguments layer : map.layers()) {
        SparkInputs.paths(layer.text("input"), hadoop).forEach(output::requireApartFrom);
      }
      outputs.add(output);
    }
    return outputs;
  }
}

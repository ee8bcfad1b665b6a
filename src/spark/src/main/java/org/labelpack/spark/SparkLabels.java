package org.labelpack.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.labelpack.map.feature.LabelFeatureReader;
import org.labelpack.map.result.LabelTables;
import org.labelpack.map.spec.Rule;
import org.labelpack.setting.Arguments;
import scala.Tuple2;

/**
 * The labels of DataFrames, which are those that one machine would choose.
 *
 * @param layers by their names in a GeoPackage, each with WKB in the column geometry
 * @param crs that of the layers, as a code or WKT
 * @param levels from the widest view to the closest
 */
public record SparkLabels(
    Map<String, Dataset<Row>> layers, String crs, List<Figures> levels, List<String> notes) {
  private static final int ROWS_PER_PARTITION = 40_000;

  /**
   * The figures of one level, without the features outside the map. No choice among its candidates
   * weighs more than the bound.
   */
  public record Figures(long features, long labels, double weight, double upperBound)
      implements Serializable {
    Figures plus(Figures other) {
      return new Figures(
          features + other.features,
          labels + other.labels,
          weight + other.weight,
          upperBound + other.upperBound);
    }
  }

  /**
   * Labels some layers in one solve.
   *
   * @param settings the keys at the top of a map file, such as zoom
   * @throws IllegalArgumentException if a rule does not suit the data, or if the session uses Kryo
   *     without {@link LabelpackKryoRegistrator}
   */
  public static SparkLabels place(List<SparkLayer> layers, Map<String, String> settings) {
    List<LayerRows> sources = new ArrayList<>();
    for (SparkLayer layer : layers) {
      layer.rules().keySet().stream().filter(key -> !key.equals("source-crs")).forEach(Rule::named);
      Arguments rules = new Arguments(layer.rules()).over(new Arguments(settings));
      String crs = rules.has("source-crs") ? rules.text("source-crs") : "EPSG:4326";
      sources.add(Frames.source(layer.name(), layer.features(), rules, "", crs));
    }
    return place(layers.get(0).features().sparkSession(), sources, new Arguments(settings));
  }

  static SparkLabels place(SparkSession session, List<LayerRows> sources, Arguments settings) {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    LabelpackKryoRegistrator.requireIn(spark.getConf());
    SparkJobSpec spec = new SparkJobSpec(settings, sources.stream().map(LayerRows::layer).toList());
    LabelTables tables = spec.tables(feature -> {});
    List<JavaRDD<byte[]>> inputs = new ArrayList<>();
    for (LayerRows source : sources) {
      Set<String> needed =
          new LabelFeatureReader(spec.job().layers(), inputs.size(), spec.scale(0)).columns();
      inputs.add(source.rows().apply(needed).persist(StorageLevel.DISK_ONLY()));
    }
    long[] ends = inputs.stream().mapToLong(JavaRDD::count).toArray();
    Arrays.parallelPrefix(ends, Long::sum);
    long total = ends[ends.length - 1];
    if (total > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "a job takes at most 2,147,483,647 features; split it by a filter");
    }
    int cores = spark.defaultParallelism();
    int partitions = cores * (int) (1 + total / ROWS_PER_PARTITION / cores);
    Cluster cluster =
        new Cluster(
            spec, new HashPartitioner(partitions), session.sparkContext().collectionAccumulator());
    // Rows are numbered through all layers, as on one machine.
    JavaPairRDD<Integer, byte[]> numbered =
        inputs.stream()
            .reduce(JavaRDD::union)
            .orElseThrow()
            .zipWithIndex()
            .mapToPair(row -> new Tuple2<>(row._2().intValue(), row._1()))
            .partitionBy(cluster.partitioner());
    List<JavaRDD<PartitionResult>> results = new ArrayList<>();
    spec.job()
        .run(
            level -> new SparkLevel(cluster, numbered, ends, level, results::add),
            List.of(spec.options()),
            spec.cellsAbove());
    List<Figures> figures =
        results.stream()
            .map(level -> level.map(PartitionResult::figures).reduce(Figures::plus))
            .toList();
    JavaPairRDD<String, Row> rows =
        results.stream()
            .reduce(JavaRDD::union)
            .orElseThrow()
            .flatMapToPair(result -> result.rows().iterator());
    Map<String, Dataset<Row>> layers = new LinkedHashMap<>();
    List<SimpleFeatureType> types = new ArrayList<>(tables.types());
    if (tables.hasSymbols()) {
      types.add(tables.symbols);
    }
    for (SimpleFeatureType type : types) {
      String name = type.getTypeName();
      JavaRDD<Row> own = rows.filter(row -> row._1().equals(name)).values();
      layers.put(name, session.createDataFrame(own, Frames.schema(type)));
    }
    List<String> notes = cluster.notes().value().stream().distinct().sorted().toList();
    return new SparkLabels(layers, SparkJobSpec.text(spec.scale(0).crs()), figures, notes);
  }
}

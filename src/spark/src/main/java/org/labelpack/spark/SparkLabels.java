package org.labelpack.spark;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeatureCodec;
import org.labelpack.map.feature.LabelFeatureReader;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.job.ZoomStability;
import org.labelpack.map.result.LabelTables;
import org.labelpack.map.spec.Rule;
import org.labelpack.setting.Arguments;
import org.labelpack.spill.Codec;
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
   * Of one level, without the features outside the map. No choice among its candidates weighs more
   * than the bound.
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
      sources.add(
          Frames.source(
              layer.name(),
              layer.features(),
              rules,
              "",
              rules.has("source-crs") ? rules.text("source-crs") : "EPSG:4326"));
    }
    return place(layers.get(0).features().sparkSession(), sources, new Arguments(settings));
  }

  static SparkLabels place(SparkSession session, List<LayerRows> sources, Arguments settings) {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    LabelpackKryoRegistrator.requireIn(spark.getConf());
    SparkJobSpec plan = new SparkJobSpec(settings, sources.stream().map(LayerRows::layer).toList());
    LabelTables tables = plan.tables(feature -> {});
    List<JavaRDD<byte[]>> inputs = new ArrayList<>();
    for (LayerRows source : sources) {
      Set<String> needed =
          new LabelFeatureReader(plan.job().layers(), inputs.size(), plan.scale(0)).columns();
      inputs.add(source.rows().apply(needed).persist(StorageLevel.DISK_ONLY()));
    }
    long[] counts = inputs.stream().mapToLong(JavaRDD::count).toArray();
    long total = Arrays.stream(counts).sum();
    if (total > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "a job takes at most 2,147,483,647 features; split it by a filter");
    }
    int cores = spark.defaultParallelism();
    int partitions = cores * (int) (1 + total / ROWS_PER_PARTITION / cores);
    Cluster cluster =
        new Cluster(
            plan, new HashPartitioner(partitions), session.sparkContext().collectionAccumulator());
    List<JavaRDD<PartitionResult>> harvests =
        solve(spark, cluster, numbered(spark, cluster, inputs, counts));
    List<Figures> figures =
        harvests.stream()
            .map(level -> level.map(PartitionResult::figures).reduce(Figures::plus))
            .toList();
    JavaPairRDD<String, Row> rows =
        harvests.stream()
            .reduce(JavaRDD::union)
            .orElseThrow()
            .flatMapToPair(harvest -> harvest.rows().iterator());
    Map<String, Dataset<Row>> layers = new LinkedHashMap<>();
    for (SimpleFeatureType type :
        Stream.concat(
                tables.types().stream(),
                Stream.of(tables.symbols).filter(symbols -> tables.hasSymbols()))
            .toList()) {
      String name = type.getTypeName();
      layers.put(
          name,
          session.createDataFrame(
              rows.filter(row -> row._1().equals(name)).values(), Frames.schema(type)));
    }
    return new SparkLabels(
        layers,
        SparkJobSpec.text(plan.scale(0).crs()),
        figures,
        cluster.notes().value().stream().distinct().sorted().toList());
  }

  /** A row with its layer, and its place in that. */
  @SuppressWarnings("ArrayRecordComponent") // It is only carried, and never compared.
  private record Numbered(int layer, long place, byte[] values) implements Serializable {}

  private static JavaPairRDD<Integer, Numbered> numbered(
      JavaSparkContext spark, Cluster cluster, List<JavaRDD<byte[]>> inputs, long[] counts) {
    JavaPairRDD<Integer, Numbered> all = JavaPairRDD.fromJavaRDD(spark.emptyRDD());
    for (int next = 0; next < inputs.size(); next++) {
      int layer = next;
      long first = Arrays.stream(counts, 0, layer).sum();
      all =
          all.union(
              inputs
                  .get(layer)
                  .zipWithIndex()
                  .mapToPair(
                      row ->
                          new Tuple2<>(
                              (int) (first + row._2()), new Numbered(layer, row._2(), row._1()))));
    }
    return all.partitionBy(cluster.partitioner());
  }

  private static List<JavaRDD<PartitionResult>> solve(
      JavaSparkContext spark, Cluster cluster, JavaPairRDD<Integer, Numbered> rows) {
    SparkJobSpec plan = cluster.plan();
    List<Choices> levels = new ArrayList<>();
    JavaPairRDD<Integer, ZoomStability.WiderLabel> stays =
        JavaPairRDD.fromJavaRDD(spark.emptyRDD());
    for (int next = 0; next < plan.job().scales().size(); next++) {
      int level = next;
      JavaPairRDD<Integer, byte[]> labelFeatures =
          Cluster.kept(rows.mapPartitionsToPair(some -> read(cluster, level, some), true));
      levels.add(Choices.of(SparkLevel.of(cluster, level, labelFeatures, stays)));
      if (PlaceJob.isStable(plan.view(), plan.options())) {
        stays = levels.get(level).stays();
      }
    }
    return levels.stream().map(PartitionResult::of).toList();
  }

  private static Iterator<Tuple2<Integer, byte[]>> read(
      Cluster cluster, int level, Iterator<Tuple2<Integer, Numbered>> rows) {
    JobLayers layers = cluster.plan().job().layers();
    List<LabelFeatureReader> readers =
        IntStream.range(0, layers.size())
            .mapToObj(layer -> new LabelFeatureReader(layers, layer, cluster.plan().scale(level)))
            .toList();
    List<Tuple2<Integer, byte[]>> labelFeatures = new ArrayList<>();
    rows.forEachRemaining(
        pair -> {
          Numbered row = pair._2();
          List<@Nullable Object> values = Codec.decode(ByteBuffer.wrap(row.values));
          String id = Objects.toString(values.remove(0), String.valueOf(row.place));
          SimpleFeature feature =
              Features.feature(layers.source(row.layer).getSchema(), id, values.toArray());
          if (readers.get(row.layer).accepts(feature)) {
            labelFeatures.add(
                new Tuple2<>(
                    pair._1(),
                    Codec.encode(
                        LabelFeatureCodec.encode(
                            readers.get(row.layer).read(feature, pair._1())))));
          }
        });
    readers.forEach(reader -> reader.warnings().forEach(layers.warnings()::add));
    cluster.flushNotes();
    return labelFeatures.iterator();
  }
}

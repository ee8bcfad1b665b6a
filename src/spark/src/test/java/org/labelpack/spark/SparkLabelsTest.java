package org.labelpack.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Scale;
import org.labelpack.map.Maps;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.job.Runs;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.setting.Arguments;
import org.labelpack.setting.Views;

/**
 * Spark gives every row that the threads of one machine give, in all columns but the label's id.
 */
class SparkLabelsTest {
  private static final double METRES = Scale.metresPerPixelAt(10);
  private static final Map<String, String> IN_CELLS = Map.of("zoom", "10", "cells-above", "10");

  /** A layer's rows, each as WKT and a name, with its rules. */
  private record TestLayer(String name, List<String> rows, Map<String, String> rules) {
    SparkLayer onSpark() {
      return new SparkLayer(name, LocalSpark.frame(rows.toArray(String[]::new)), rules);
    }

    /** On Spark, a row's id is its place. */
    MapLayer onThreads() {
      SimpleFeatureCollection read = Maps.layer(Crs.webMercator(), rows.toArray(String[]::new));
      ListFeatureCollection numbered = new ListFeatureCollection(read.getSchema());
      for (SimpleFeature row : Maps.list(read)) {
        numbered.add(
            Features.feature(
                read.getSchema(), "" + numbered.size(), row.getAttributes().toArray()));
      }
      return new MapLayer(name, numbered, new Arguments(rules).rules());
    }
  }

  /** Points around the corners of cells, whose sides are 2,048 pixels. */
  private static TestLayer towns(int count, Map<String, String> rules) {
    Random random = new Random(1);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double x = 512 * (i % 3) + random.nextInt(-200, 200);
      rows.add("POINT (%s %s)".formatted(METRES * x, METRES * random.nextInt(-60, 60)));
      rows.add("Town " + i);
    }
    return new TestLayer("towns", rows, rules);
  }

  /** Roads in pieces of 150 pixels, which run through several blocks and share four names. */
  private static TestLayer roads(Map<String, String> rules) {
    List<String> rows = new ArrayList<>();
    for (int road = 0; road < 6; road++) {
      for (int x = -900; x < 1800; x += 150) {
        double y = METRES * (25 * road - 70);
        rows.add("LINESTRING (%s %s, %s %s)".formatted(METRES * x, y, METRES * (x + 150), y));
        rows.add("Road " + road % 4);
      }
    }
    return new TestLayer("roads", rows, rules);
  }

  private static SparkLabels assertSame(Map<String, String> given, TestLayer... layers) {
    Map<String, String> settings = new HashMap<>(given);
    settings.putAll(Map.of("effort", "fast", "source-crs", "EPSG:3857"));
    SparkLabels spark =
        SparkLabels.place(Stream.of(layers).map(TestLayer::onSpark).toList(), settings);
    Arguments arguments = new Arguments(settings);
    Runs.Result threads =
        Runs.place(
            Stream.of(layers).map(TestLayer::onThreads).toList(),
            Views.of(arguments, List.of()),
            arguments.solveOptions(),
            arguments.whole("cells-above", PlaceJob.CELLS_ABOVE));
    assertThat(threads.layer("labels")).isNotEmpty();
    for (String layer : List.of("labels", "unplaced")) {
      int first = layer.equals("labels") ? 1 : 0;
      assertThat(texts(spark.layers().get(layer).collectAsList().stream(), first))
          .isEqualTo(texts(threads.layer(layer).stream().map(Frames::row), first));
    }
    assertThat(spark.levels()).hasSameSizeAs(threads.levels());
    for (int level = 0; level < threads.levels().size(); level++) {
      LevelSummary expected = threads.levels().get(level);
      SparkLabels.Figures figures = spark.levels().get(level);
      assertThat(figures.features()).isEqualTo(expected.featuresInMap());
      assertThat(figures.labels()).isEqualTo(expected.labels());
      assertThat(figures.weight()).isCloseTo(expected.weight(), within(1e-6));
      assertThat(figures.upperBound())
          .isGreaterThanOrEqualTo(figures.weight() - 1e-6)
          .isCloseTo(expected.upperBound(), withinPercentage(1));
    }
    assertThat(spark.notes()).isEqualTo(threads.warnings());
    return spark;
  }

  private static List<String> texts(Stream<Row> rows, int firstColumn) {
    return rows.map(row -> IntStream.range(firstColumn, row.size()).mapToObj(row::get).toArray())
        .map(Arrays::deepToString)
        .sorted()
        .toList();
  }

  @Test
  void pointsWithPrioritiesInCells() {
    assertSame(IN_CELLS, towns(400, Map.of("text", "name", "priority", "n", "weight", "500 - n")));
  }

  @Test
  void linesThatAreMergedAcrossBlocks() {
    assertSame(IN_CELLS, roads(Map.of("text", "name", "repeat", "300")));
  }

  @Test
  void pointsAmongTheObstaclesOfAnotherLayerInAFrame() {
    Map<String, String> settings = new HashMap<>(IN_CELLS);
    settings.put(
        "frame", "%s,%s,%s,%s".formatted(-100 * METRES, -99 * METRES, 999 * METRES, 99 * METRES));
    assertSame(settings, roads(Map.of("obstacle", "0.5")), towns(120, Map.of("text", "name")));
  }

  @Test
  void aZoomRangeInCellsWithAnIdForEachLabel() {
    SparkLabels result =
        assertSame(
            Map.of("zoom", "9-10", "cells-above", "10", "move-cost", "2"),
            towns(300, Map.of("text", "name", "weight", "1 + n / 100.0")));
    List<Row> labels = result.layers().get("labels").select("label_id", "minzoom").collectAsList();
    assertThat(labels).map(row -> row.getLong(0)).doesNotHaveDuplicates();
    assertThat(labels).allMatch(row -> row.getLong(0) >> 56 == row.getLong(1) - 9);
  }

  @Test
  void aZoomRangeOfSingleBlocksWithFaultyRows() {
    TestLayer faulty =
        new TestLayer(
            "faulty",
            Arrays.asList(null, "Nowhere", "POINT (0 0)", "", "POINT (9 9)", "\uE000"),
            Map.of("text", "name"));
    SparkLabels result =
        assertSame(Map.of("zoom", "9-10"), towns(60, Map.of("text", "name")), faulty);
    assertThat(result.notes()).isNotEmpty();
    assertThat(result.crs()).isEqualTo("EPSG:3857");
  }

  @Test
  void refusesAnUnknownRule() {
    List<SparkLayer> layers = List.of(towns(1, Map.of("txet", "name")).onSpark());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkLabels.place(layers, IN_CELLS))
        .withMessageContaining("txet");
  }

  @Test
  void refusesALineThatOneMachineRefuses() {
    SparkLayer equator =
        new SparkLayer(
            "long",
            LocalSpark.frame("LINESTRING (-80 0, 80 0)", "Equator"),
            Map.of("text", "name"));
    assertThatThrownBy(() -> SparkLabels.place(List.of(equator), Map.of("zoom", "22")))
        .hasRootCauseInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("100 million pixels");
  }
}

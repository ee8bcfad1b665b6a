package org.labelpack.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.labelpack.map.Labelpack;
import org.labelpack.map.Maps;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.spec.Rule;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SolveOptions;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;

class ProcessTest {
  private static final ListFeatureCollection GERMANY = Renderer.germany();
  private static final int WEST = 2048;
  private static final int SOUTH = 19_456;
  private static final ReferencedEnvelope KASSEL = Renderer.square(9, 3328, 21_760, 256);

  private static Set<List<Object>> texts(List<SimpleFeature> rows) {
    return rows.stream()
        .map(row -> List.of(row.getAttribute("text"), row.getDefaultGeometry()))
        .collect(Collectors.toSet());
  }

  /** The rows of 256 px tiles over a square, asked for in shuffled order from several threads. */
  private static List<SimpleFeature> tiles(
      Renderer renderer, SimpleFeatureCollection data, int zoom, int west, int south, int count)
      throws Exception {
    Renderer.clearCache();
    List<Callable<List<SimpleFeature>>> requests = new ArrayList<>();
    for (int i = 0; i < count * count; i++) {
      ReferencedEnvelope tile =
          Renderer.square(zoom, west + 256 * (i % count), south + 256 * (i / count), 256);
      requests.add(() -> renderer.render(data, tile, 256));
    }
    Collections.shuffle(requests, new Random(1));
    // Threads that miss the cache together each solve the unit, so more would only repeat work.
    ExecutorService threads = Executors.newFixedThreadPool(2);
    List<SimpleFeature> rows = new ArrayList<>();
    for (Future<List<SimpleFeature>> tile : threads.invokeAll(requests)) {
      rows.addAll(tile.get());
    }
    threads.shutdown();
    Renderer.clearCache();
    return rows;
  }

  @Tag("slow")
  @Test
  void tilesEqualOneLargeRequestAndComeCloseToAnUntiledSolve() throws Exception {
    Renderer renderer = new Renderer("places.sld");
    List<SimpleFeature> tiled = tiles(renderer, GERMANY, 9, WEST, SOUTH, 20);
    List<SimpleFeature> whole =
        renderer.render(GERMANY, Renderer.square(9, WEST, SOUTH, 5120), 5120);
    assertThat(texts(tiled)).hasSizeGreaterThan(4000).isEqualTo(texts(whole));
    assertThat(whole.get(0).getType().getCoordinateReferenceSystem()).isEqualTo(Crs.WGS84);
    Maps.assertDisjoint(
        renderer
            .with("output", "label_boxes")
            .render(GERMANY, Renderer.square(9, WEST, SOUTH, 5120), 5120)
            .stream()
            .map(Features::geometry)
            .toList());
    MapLayer layer =
        new MapLayer(GERMANY, LabelRules.text("name").with(Rule.WEIGHT, "sqrt(population)"));
    double untiled =
        Labelpack.place(
                List.of(layer), MapView.zoom(9), SolveOptions.defaults().withEffort(Effort.FAST))
            .weight();
    assertThat(whole.stream().mapToDouble(row -> (Double) row.getAttribute("weight")).sum())
        .isGreaterThanOrEqualTo(0.98 * untiled);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"streets.sld", "boxes.sld"})
  void linesAreasAndBoxesHaveNoSeamsEither(String style) throws Exception {
    Random random = new Random(2);
    double metres = Crs.WORLD_METRES / 256 / 1024;
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 900; i++) {
      CoordinateList walk =
          new CoordinateList(
              new Coordinate[] {
                new Coordinate(
                    metres * random.nextInt(-1500, 1500), metres * random.nextInt(-1500, 1500))
              });
      for (int step = 0; step < (style.equals("boxes.sld") ? 1 : i % 9 + 1); step++) {
        walk.add(
            new Coordinate(
                walk.getCoordinate(step).x + metres * random.nextInt(40, 120),
                walk.getCoordinate(step).y + metres * random.nextInt(-40, 90)),
            true);
      }
      Geometry line = Shapes.FACTORY.createLineString(walk.toCoordinateArray());
      rows.addAll(
          List.of(
              (style.equals("boxes.sld") || i % 10 == 0 ? line.buffer(20 * metres, 1) : line)
                  .toText(),
              "Road " + i % 200));
    }
    SimpleFeatureCollection data = Maps.layer(Crs.webMercator(), rows.toArray(new String[0]));
    Renderer renderer =
        style.equals("boxes.sld")
            ? new Renderer(style).with("weight", "n")
            : new Renderer(style).with("output", "label_boxes");
    Set<Geometry> tiled =
        tiles(renderer, data, 10, -768, -768, 6).stream()
            .map(Features::geometry)
            .collect(Collectors.toSet());
    assertThat(tiled)
        .hasSizeGreaterThan(100)
        .isEqualTo(
            renderer.render(data, Renderer.square(10, -768, -768, 1536), 1536).stream()
                .map(Features::geometry)
                .collect(Collectors.toSet()));
    Maps.assertDisjoint(List.copyOf(tiled));
  }

  @Test
  void aRoundedScaleLandsOnTheSameCells() {
    ReferencedEnvelope rounded =
        new ReferencedEnvelope(
            Math.rint(KASSEL.getMinX()),
            Math.rint(KASSEL.getMaxX()),
            Math.rint(KASSEL.getMinY()),
            Math.rint(KASSEL.getMaxY()),
            Crs.webMercator());
    assertThat(texts(new Renderer("places.sld").render(GERMANY, rounded, 256)))
        .isNotEmpty()
        .isEqualTo(texts(new Renderer("places.sld").render(GERMANY, KASSEL, 256)));
  }

  @Test
  void theCacheFollowsTheDataAndTheOptions() {
    SimpleFeatureCollection data = Maps.layer(Crs.webMercator(), "POINT (1000 1000)", "Old");
    Renderer renderer = new Renderer("streets.sld");
    Supplier<List<Object>> label =
        () -> renderer.render(data, Renderer.square(9, 0, 0, 256), 256).get(0).getAttributes();
    assertThat(label.get()).contains("Old", 11.0);
    Maps.list(data).get(0).setAttribute("name", "New");
    assertThat(label.get()).contains("New", 11.0);
    renderer.with("size", 15);
    assertThat(label.get()).contains("New", 15.0);
  }

  @Test
  void northFirstGivesTheSameLabelsAsEastFirst() throws FactoryException {
    Renderer renderer = new Renderer("places.sld");
    assertThat(
            texts(
                renderer.render(
                    GERMANY, new ReferencedEnvelope(50, 51, 9, 10, CRS.decode("EPSG:4326")), 512)))
        .hasSizeGreaterThan(50)
        .isEqualTo(
            texts(renderer.render(GERMANY, new ReferencedEnvelope(9, 10, 50, 51, Crs.WGS84), 512)));
  }

  @Test
  void aRequestAcrossTheAntimeridianGetsBothSidesAndAnEmptyLayerNothing() {
    ReferencedEnvelope pacific = new ReferencedEnvelope(175, 185, -20, -10, Crs.WGS84);
    List<SimpleFeature> labels =
        new Renderer("streets.sld")
            .render(
                Maps.layer(Crs.WGS84, "POINT (179.9 -16)", "West", "POINT (-179.9 -16)", "East"),
                pacific,
                512);
    assertThat(labels)
        .hasSize(2)
        .allMatch(label -> pacific.contains(Features.geometry(label).getCoordinate()));
    assertThat(new Renderer("streets.sld").render(Maps.layer(Crs.WGS84), pacific, 512)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "font#/fonts/a.ttf#may not read files",
        "size#9000#from 1 to 500",
        "halo#1e9#from 0 to 50",
        "effort#best#fast, normal",
        "reach#1e6#from 256 to 4096",
        "outputWidth#100000#16384",
        "text#strMatches(name, '(a+)+$')#not allowed"
      })
  void refusesAbsurdParameters(String key, String value, String message) {
    assertThatThrownBy(
            () -> new Renderer("places.sld").with(key, value).render(GERMANY, KASSEL, 256))
        .hasMessageContaining(message);
  }

  @Test
  void refusesTooManyFeaturesAndHonoursCancellation() {
    Map<String, Object> input =
        new HashMap<>(
            Map.of(
                "data",
                GERMANY,
                "text",
                "name",
                "outputBBOX",
                KASSEL,
                "outputWidth",
                256,
                "outputHeight",
                256));
    org.geotools.process.Process process =
        Processors.createProcess(new NameImpl("labelpack", "Place"));
    ProgressListener cancelled = new DefaultProgressListener();
    cancelled.setCanceled(true);
    assertThatThrownBy(() -> process.execute(input, cancelled)).hasMessageContaining("cancelled");
    input.put(
        "data",
        new ListFeatureCollection(
            GERMANY.getSchema(), Collections.nCopies(200_001, Maps.list(GERMANY).get(0))));
    assertThatThrownBy(() -> process.execute(input, null))
        .hasMessageContaining("more than 200000 features");
  }
}

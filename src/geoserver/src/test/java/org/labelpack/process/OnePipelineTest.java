package org.labelpack.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Scale;
import org.labelpack.io.read.Dataset;
import org.labelpack.io.read.ReadOptions;
import org.labelpack.map.Maps;
import org.labelpack.map.Town;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.job.Runs;
import org.labelpack.map.slot.Label;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.server.RequestBudget;
import org.labelpack.setting.Arguments;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SolveOptions;
import org.labelpack.text.Fonts;
import org.labelpack.tile.Neighbourhood;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A map is the same in memory, in cells from disk, and as tiles. */
class OnePipelineTest {
  private static final SolveOptions FAST = SolveOptions.defaults().withEffort(Effort.FAST);

  private static Map<String, Object> request(
      Map<String, String> rules, ReferencedEnvelope bbox, int pixels) {
    Map<String, Object> input = new HashMap<>(rules);
    input.putAll(Map.of("outputBBOX", bbox, "outputWidth", pixels, "outputHeight", pixels));
    return input;
  }

  /** A call as the process makes it, but without the limit on time. */
  private static TileProcess.Call call(Map<String, Object> input) {
    RequestBudget budget = new RequestBudget(() -> false, Integer.MAX_VALUE);
    return new TileProcess.Call(
        ParameterLimits.texts(input), new TileRequest(input), budget, null, Integer.MAX_VALUE);
  }

  private static List<BlockContent<Label>> tileContents(Town town) {
    int side = 2 * Town.RADIUS;
    Map<String, Object> input =
        request(town.rules, Renderer.square(Town.ZOOM, -Town.RADIUS, -Town.RADIUS, side), side);
    // Far enough to see each of the town's roads whole.
    input.put("reach", 1024);

    JobLayers layers =
        new JobLayers(JobLayers.styled(List.of(town.layer())), Fonts.LOCAL, function -> true);
    Neighbourhood<LabelFeature, Label> all = PlaceProcess.read(layers, call(input));
    return new TileRequest(input)
        .frame.units().stream()
            .flatMap(unit -> unit.blocks().stream())
            .distinct()
            .flatMap(block -> all.content(block).stream())
            .toList();
  }

  @net.jqwik.api.Tag("slow")
  @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
  void generatedMapsHaveTheSameCandidatesAndWeights(@ForAll long seed) {
    Town town = new Town(seed);
    if (seed % 2 == 0) {
      // This is the default of the process, and only without leaders does it thin points.
      town.rules.putIfAbsent("callout", "0");
    }
    List<MapLayer> layers = List.of(town.layer());
    List<Collection<BlockContent<Label>>> pipelines =
        List.of(
            Runs.contents(layers, Town.ZOOM, Runs.IN_MEMORY).values(),
            Runs.contents(layers, Town.ZOOM, Runs.IN_CELLS).values(),
            tileContents(town));
    List<List<String>> candidates = pipelines.parallelStream().map(Runs::candidates).toList();
    assertThat(candidates.get(0)).as("%s", town.rules).isNotEmpty();
    assertThat(candidates.get(1)).as("cells, %s", town.rules).isEqualTo(candidates.get(0));
    assertThat(candidates.get(2)).as("tiles, %s", town.rules).isEqualTo(candidates.get(0));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "swiss-towns.shp, '', 10, weight, sqrt(population)",
    "astana.gpkg, streets, 15, reach, 1024",
    "astana.gpkg, streets, 16, reach, 1024",
    "astana.gpkg, pois, 16, min-distance, 1100",
    "low-countries.gpkg, '', 9, wrap, 2"
  })
  void theSamplesAgreeWithinTwoPercent(
      String file, String name, int zoom, String key, String value) {
    try (Dataset data =
        new Dataset(Path.of("sample-data", file), new ReadOptions("", "", false, note -> {}))) {
      for (String layerName : name.isEmpty() ? data.layerNames() : List.of(name)) {
        Map<String, String> rules = Map.of("text", "name", key, value);
        MapLayer layer = new MapLayer(data.layer(layerName), new Arguments(rules).rules());
        Runs.Result whole = Runs.place(List.of(layer), MapView.zoom(zoom), FAST, Runs.IN_MEMORY);
        Runs.Result cells = Runs.place(List.of(layer), MapView.zoom(zoom), FAST, Runs.IN_CELLS);
        Maps.assertDisjoint(cells.boxes());
        assertThat(cells.weight()).isCloseTo(whole.weight(), withinPercentage(2));
        assertThat(cells.labels()).isCloseTo(whole.labels(), withinPercentage(2));
        assertThat(cells.levels().get(0).upperBound())
            .isGreaterThanOrEqualTo(whole.weight() - 1e-6);
        Map<Object, Double> tiles = tiles(layer, rules, zoom, whole.boxes());
        assertThat(tiles.values().stream().mapToDouble(weight -> weight).sum())
            .isCloseTo(whole.weight(), withinPercentage(2));
        assertThat(tiles.size()).isCloseTo(whole.labels(), withinPercentage(2));
      }
    }
  }

  @Test
  void aTileKeepsOnlyTheHeaviestOfAPileOfPoints() {
    String[] rows = new String[12];
    Arrays.setAll(rows, i -> i % 2 == 0 ? "POINT (1000 1000)" : "Name " + i / 2);
    Map<String, String> rules = Map.of("text", "name", "weight", "n", "callout", "0");
    MapLayer layer =
        new MapLayer(Maps.layer(Crs.webMercator(), rows), new Arguments(rules).rules());
    TileProcess.Call call = call(request(rules, Renderer.square(9, 0, 0, 256), 256));
    JobLayers layers =
        new JobLayers(JobLayers.styled(List.of(layer)), Fonts.LOCAL, function -> true);
    List<LabelSlot<Label>> slots =
        PlaceProcess.read(layers, call).content(new Block(0, 0)).orElseThrow().slots();
    assertThat(slots)
        .extracting(slot -> slot.choices().get(0).payload().source().text())
        .containsExactlyInAnyOrder("Name 4", "Name 5");
  }

  /** The weight of each label in one request over all the boxes. */
  private static Map<Object, Double> tiles(
      MapLayer layer, Map<String, String> rules, int zoom, List<Geometry> boxes) {
    Envelope all = Shapes.FACTORY.buildGeometry(boxes).getEnvelopeInternal();
    Envelope pixels = Scale.ofZoom(zoom).toPixels(all);
    int side = (int) Math.min(16_384, pixels.maxExtent() + 600);
    Coordinate middle = pixels.centre();
    Map<String, Object> input =
        request(
            rules, Renderer.square(zoom, middle.x - side / 2.0, middle.y - side / 2.0, side), side);

    Map<Object, Double> weights = new HashMap<>();
    Features.forEach(
        new PlaceProcess().run(layer.features(), call(input)),
        row -> weights.put(row.getAttribute("label_id"), (Double) row.getAttribute("weight")));
    return weights;
  }
}

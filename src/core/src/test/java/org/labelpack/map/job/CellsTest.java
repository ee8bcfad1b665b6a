package org.labelpack.map.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Scale;
import org.labelpack.map.Maps;
import org.labelpack.map.Town;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.CellTask;
import org.labelpack.map.cells.CellUnit;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.map.slot.BlockRegion;
import org.labelpack.map.slot.Label;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.spec.Rule;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SolveOptions;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Each rule that speaks of the whole map, in cells from disk. */
class CellsTest {
  private static final SolveOptions FAST = SolveOptions.defaults().withEffort(Effort.FAST);
  private static final ListFeatureCollection SWISS = Maps.places("CH");
  private static final LabelRules RULES =
      LabelRules.text("name").with(Rule.WEIGHT, "sqrt(max(population, 1000))");

  private final Map<String, Geometry> boxesAtOrigin = new HashMap<>();

  private static Runs.Result swiss(
      LabelRules rules, MapView view, SolveOptions options, int maxInMemory) {
    return Runs.place(List.of(new MapLayer(SWISS, rules)), view, options, maxInMemory);
  }

  /** Names of all ranks in a crowd on the corner of four cells. */
  private static SimpleFeatureCollection crowd(long seed) {
    Random random = new Random(seed);
    String[] rows = new String[2 * 160];
    for (int i = 0; i < rows.length; i += 2) {
      rows[i] = "POINT (%d %d)".formatted(random.nextInt(-260, 260), random.nextInt(-70, 70));
      rows[i + 1] = "n".repeat(2 + random.nextInt(16));
    }
    return Maps.layer(null, rows);
  }

  /** The box of a text's label where it is alone on the map. */
  private Geometry boxAtOrigin(String text, LabelRules rules) {
    List<MapLayer> alone = List.of(new MapLayer(Maps.layer(null, "POINT (0 0)", text), rules));
    return boxesAtOrigin.computeIfAbsent(
        text,
        key -> Runs.place(alone, Maps.PIXELS, FAST.withThreads(1), Runs.IN_MEMORY).boxes().get(0));
  }

  @Property(tries = 60, seed = "1")
  void noLabelIsLeftOutForLowerRanksOrWhereThereIsRoom(
      @ForAll long seed, @ForAll boolean hasRanks) {
    LabelRules rules =
        LabelRules.text("name")
            .with(Rule.POSITIONS, "c")
            .with(Rule.SYMBOLS, "none")
            .with(Rule.PACKING, "bare")
            .with(Rule.KEEP, "n")
            .with(Rule.WEIGHT, "200 - n")
            .with(Rule.PRIORITY, hasRanks ? "n" : "0");
    SimpleFeatureCollection crowd = crowd(seed);
    Runs.Result result =
        Runs.place(List.of(new MapLayer(crowd, rules)), Maps.PIXELS, FAST, Runs.IN_CELLS);
    Maps.assertDisjoint(result.boxes());
    assertThat(result.layer("unplaced")).isNotEmpty();
    List<SimpleFeature> labels = result.layer("labels");
    List<Geometry> boxes = result.boxes();
    for (SimpleFeature unplaced : result.layer("unplaced")) {
      long rank = (Long) unplaced.getAttribute("n");
      Coordinate point = Features.geometry(unplaced).getCoordinate();
      Geometry box =
          AffineTransformation.translationInstance(point.x, point.y)
              .transform(boxAtOrigin((String) unplaced.getAttribute("text"), rules));
      assertThat(IntStream.range(0, boxes.size()))
          .as("a label of no lower rank in the way of %d", rank)
          .anyMatch(
              i ->
                  boxes.get(i).intersects(box)
                      && (!hasRanks || (Long) labels.get(i).getAttribute("n") > rank));
    }
  }

  @Test
  void aPinPushesOutAHeavierLabelOfAnEarlierBorder() {
    SimpleFeatureCollection pair =
        Maps.layer(null, "POINT (0 700)", "n".repeat(40), "POINT (110 700)", "Pin");
    LabelRules rules =
        LabelRules.text("name")
            .with(Rule.POSITIONS, "c")
            .with(Rule.SYMBOLS, "none")
            .with(Rule.WEIGHT, "100 - 49 * n")
            .with(Rule.PIN_X, "Recode(n, 2, 110)")
            .with(Rule.PIN_Y, "700");
    Runs.Result result =
        Runs.place(List.of(new MapLayer(pair, rules)), Maps.PIXELS, FAST, Runs.IN_CELLS);
    assertThat(result.layer("labels"))
        .extracting(row -> row.getAttribute("text"))
        .containsExactly("Pin");
    assertThat(result.layer("unplaced").get(0).getAttribute("blocked_by")).isEqualTo("Pin");
  }

  @Test
  void aZoomRangeIsStableAndAsHeavyAsInMemory() {
    Runs.Result cells = swiss(RULES, MapView.zooms(8, 11), FAST, Runs.IN_CELLS);
    List<Object> wider = List.of();
    for (long zoom = 8; zoom <= 11; zoom++) {
      Long level = zoom;
      List<Object> labelled =
          cells.layer("labels").stream()
              .filter(row -> level.equals(row.getAttribute("minzoom")))
              .map(row -> row.getAttribute("source_id"))
              .toList();
      assertThat(labelled).isNotEmpty().containsAll(wider);
      wider = labelled;
    }
    assertThat(cells.weight())
        .isCloseTo(
            swiss(RULES, MapView.zooms(8, 11), FAST, Runs.IN_MEMORY).weight(), withinPercentage(2));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"40, 0", "400, 0", "400, population"})
  void aCapHoldsOverAllCellsWithAValidBound(int cap, String priority) {
    LabelRules rules = RULES.with(Rule.PRIORITY, priority);
    SolveOptions options = FAST.withMaxLabels(cap);
    Runs.Result cells = swiss(rules, MapView.zoom(9), options, Runs.IN_CELLS);
    Runs.Result whole = swiss(rules, MapView.zoom(9), options, Runs.IN_MEMORY);
    assertThat(cells.labels()).isEqualTo(cap);
    assertThat(cells.weight()).isCloseTo(whole.weight(), withinPercentage(2));
    assertThat(cells.levels().get(0).upperBound()).isGreaterThanOrEqualTo(whole.weight());
    assertThat(cells.levels().get(0).unplaced()).containsKey(UnplacedReason.LEFT_OUT);
  }

  @Test
  void aTimeLimitThatIsUpAtOnceLeavesGreedysLabels() {
    Runs.Result hurried = swiss(RULES, MapView.zoom(9), FAST.withTimeLimit(1e-9), Runs.IN_CELLS);
    Runs.Result greedy =
        swiss(RULES, MapView.zoom(9), FAST.withAlgorithm(Algorithm.GREEDY), Runs.IN_CELLS);
    assertThat(hurried.weight()).isCloseTo(greedy.weight(), withinPercentage(2));
    assertThat(swiss(RULES, MapView.zoom(9), FAST, Runs.IN_CELLS).weight())
        .isGreaterThan(1.05 * hurried.weight());
  }

  @Test
  void placesOutsideTheFrameTakeNoShareOfTheSearch() {
    List<MapLayer> layers = List.of(new MapLayer(SWISS, RULES));
    Map<Block, BlockContent<Label>> all = Runs.contents(layers, 11, Runs.IN_CELLS);
    Block some =
        Collections.max(
            all.keySet(), Comparator.comparingInt(block -> all.get(block).slots().size()));
    Envelope frame = Shapes.envelope(new CellGrid(2048).bounds(some));
    double metres = Scale.metresPerPixelAt(11);
    frame.init(
        metres * frame.getMinX(),
        metres * frame.getMaxX(),
        metres * frame.getMinY(),
        metres * frame.getMaxY());
    assertThat(all).hasSizeGreaterThan(4);
    assertThat(Runs.contents(layers, 11, frame, Runs.IN_CELLS)).containsOnlyKeys(some);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {Runs.IN_MEMORY, Runs.IN_CELLS})
  void aLargeLevelThinsOnlyTheCrowdsInsideTheFrame(int maxInMemory) {
    String[] rows = new String[2 * (BlockRegion.THINNED_ABOVE + 50)];
    for (int i = 0; i < rows.length; i += 2) {
      rows[i] = i < 2 * 50 ? "POINT (100 100)" : "POINT (400 100)";
      rows[i + 1] = "Name";
    }
    MapView view = Maps.PIXELS.withFrame(new ReferencedEnvelope(0, 200, 0, 200, null));
    MapLayer layer = new MapLayer(Maps.layer(null, rows), LabelRules.text("name"));
    assertThat(Runs.place(List.of(layer), view, FAST, maxInMemory).levels().get(0).unplaced())
        .containsEntry(UnplacedReason.OFF_MAP, BlockRegion.THINNED_ABOVE)
        .containsEntry(UnplacedReason.CROWDED_OUT, 48);
  }

  @Test
  void threadsDoNotMatter() {
    LabelRules rules = RULES.with(Rule.PRIORITY, "population");
    assertThat(swiss(rules, MapView.zooms(10, 11), FAST.withThreads(3), Runs.IN_CELLS).boxes())
        .isEqualTo(swiss(rules, MapView.zooms(10, 11), FAST.withThreads(1), Runs.IN_CELLS).boxes());
  }

  @Test
  void saysWhenALabelIsTooLargeForAnyCell() {
    MapLayer huge =
        new MapLayer(
            Maps.layer(null, "POINT (0 0)", "W".repeat(20)),
            LabelRules.text("name").with(Rule.SIZE, 400));
    assertThat(Runs.place(List.of(huge), Maps.PIXELS, FAST, Runs.IN_CELLS).warnings())
        .singleElement()
        .asString()
        .contains("4096 px", "--cells-above");
  }

  @Test
  void aCellsTaskGoesFromFeaturesToLabelsInAnotherJvm(@TempDir Path folder) throws Exception {
    Town town = new Town(5);
    town.rules.put("font", "DejaVu Sans Bold");
    town.rules.remove("min-distance");
    town.rules.put("repeat", "200");
    Map<Block, BlockContent<Label>> contents =
        Runs.contents(List.of(town.layer()), Town.ZOOM, Runs.IN_CELLS);
    Block busiest =
        Collections.max(
            contents.keySet(),
            Comparator.comparingInt(block -> contents.get(block).slots().size()));
    CellTask<Label> task =
        new CellTask<>(
            new CellGrid(2048),
            new CellUnit(busiest.column(), busiest.row()),
            contents,
            List.of(),
            FAST.withCancellation(() -> false),
            Double.POSITIVE_INFINITY);
    Path file = folder.resolve("task");
    Executor.write(file, task);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder other =
        new ProcessBuilder(
            java,
            "-Djava.awt.headless=true",
            "-cp",
            System.getProperty("java.class.path"),
            Executor.class.getName(),
            file.toString());
    assertThat(other.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor()).isZero();
    assertThat(((CellTask.UnitResult<?>) Executor.read(file)).labels())
        .map(label -> ((Label) label.choice().payload()).candidate().runs())
        .isNotEmpty()
        .isEqualTo(
            task.run().labels().stream()
                .map(label -> label.choice().payload().candidate().runs())
                .toList());
  }

  /** Replaces a task in a file by its result. */
  static final class Executor {
    public static void main(String[] args) throws Exception {
      write(Path.of(args[0]), ((CellTask<?>) read(Path.of(args[0]))).run());
    }

    static Object read(Path file) throws Exception {
      try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
        return in.readObject();
      }
    }

    static void write(Path file, Object value) throws IOException {
      try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
        out.writeObject(value);
      }
    }
  }
}

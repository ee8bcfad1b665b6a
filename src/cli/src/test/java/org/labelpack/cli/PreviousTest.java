package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.cli.Gis.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.attribute.Features;
import org.labelpack.map.Labelling;
import org.labelpack.map.Labelpack;
import org.labelpack.map.Maps;
import org.labelpack.map.Town;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.solve.SolveOptions;
import org.locationtech.jts.geom.Coordinate;

class PreviousTest {
  @TempDir Path folder;
  private final List<String> towns = new ArrayList<>(List.of("name,rank,px,py,x,y"));
  private int runs;

  @BeforeEach
  void scatterTowns() {
    Random random = new Random(4);
    for (int i = 0; i < 420; i++) {
      towns.add(
          "Town %d,%d,,,%d,%d"
              .formatted(i, random.nextInt(1, 30), random.nextInt(900), random.nextInt(600)));
    }
  }

  private Path place(Object... more) throws IOException {
    Path out = folder.resolve("out" + runs++ + ".gpkg");
    Path in = Files.write(folder.resolve("towns.csv"), towns);
    Stream<Object> usual =
        Stream.of(
            "place",
            in,
            "-o",
            out,
            "--text=name",
            "--weight=rank",
            "--pin-x=px",
            "--pin-y=py",
            "--source-crs=EPSG:3857",
            "--scale=3571.4285714285716",
            "--effort=fast");
    Cli.succeeds(Stream.concat(usual, Arrays.stream(more)).toArray());
    return out;
  }

  private static Map<Object, Coordinate> labels(Path file) {
    return Maps.list(Cli.read(file, "labels")).stream()
        .collect(
            Collectors.toMap(
                row -> row.getAttribute("text"), row -> Features.geometry(row).getCoordinate()));
  }

  private static void assertOnlyNear(Coordinate spot, Path before, Path after) {
    Map<Object, Coordinate> old = labels(before);
    Map<Object, Coordinate> now = labels(after);
    List<Object> changed =
        Stream.concat(old.keySet().stream(), now.keySet().stream())
            .distinct()
            .filter(text -> !Objects.equals(old.get(text), now.get(text)))
            .toList();
    assertThat(changed)
        .hasSizeBetween(1, 11)
        .allSatisfy(
            text ->
                assertThat(now.getOrDefault(text, old.get(text)).distance(spot)).isLessThan(200));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--seed=7", "--cells-above=10"})
  void theSameInputChangesNothing(String flag) throws IOException {
    Path first = place();
    assertThat(labels(place("--previous", first, flag)))
        .hasSizeBetween(200, 400)
        .isEqualTo(labels(first));
  }

  @ParameterizedTest
  @CsvSource({"450, 300", "120, 480", "700, 90"})
  void aNewTownChangesOnlyItsNeighbours(int x, int y) throws IOException {
    Path first = place();
    towns.add(1, "Newcastle,500,,,%d,%d".formatted(x, y));
    Path second = place("--previous", first);
    assertThat(labels(second)).containsKey("Newcastle");
    assertOnlyNear(new Coordinate(x, y), first, second);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 150, 333})
  void aNewPinChangesOnlyItsNeighbours(int row) throws IOException {
    Path first = place();
    String[] cells = towns.get(row).split(",");
    Coordinate pin =
        new Coordinate(Integer.parseInt(cells[4]) + 12, Integer.parseInt(cells[5]) - 14);
    towns.set(row, towns.get(row).replace(",,,", "," + pin.x + "," + pin.y + ","));
    assertOnlyNear(pin, first, place("--previous", first));
  }

  @Test
  void aLabelThatWasMovedAndTurnedStaysSoForGood() throws Exception {
    Path first = place();
    Object text = Maps.column(Cli.read(first, "labels"), "text").get(40);
    Coordinate to = new Coordinate(labels(first).get(text).x + 9, labels(first).get(text).y + 17);
    edit(
        first,
        "UPDATE labels SET edit_x = %s, edit_y = %s, rotation = 20 WHERE text = '%s'"
            .formatted(to.x, to.y, text));
    Path third = place("--previous", place("--previous", first));
    assertThat(labels(third).get(text).distance(to)).isCloseTo(0, within(1e-6));
    assertThat(Maps.list(Cli.read(third, "labels")))
        .filteredOn(row -> row.getAttribute("text").equals(text))
        .singleElement()
        .satisfies(
            row -> assertThat((Double) row.getAttribute("rotation")).isCloseTo(20, within(1e-9)));
    Maps.assertDisjoint(Maps.shapes(Cli.read(third, "label_boxes")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UPDATE labels SET edit_show = 0", "DELETE FROM labels"})
  void aHiddenLabelStaysHiddenWhenRowsShift(String hiding) throws Exception {
    Path first = place();
    Object text = Maps.column(Cli.read(first, "labels"), "text").get(7);
    edit(first, hiding + " WHERE text = '" + text + "'");
    towns.add(1, "Far Away,1,,,3000,3000");
    Path third = place("--previous", place("--previous", first));
    assertThat(labels(third)).doesNotContainKey(text);
    assertThat(Maps.list(Cli.read(third, "unplaced")))
        .filteredOn(row -> row.getAttribute("reason").equals("hidden by hand"))
        .extracting(row -> row.getAttribute("text"))
        .containsExactly(text);
  }

  @Test
  void aFileWithoutLabelsIsRefused() {
    Cli run =
        Cli.run(
            "place",
            "sample-data/swiss-towns.shp",
            "--text=name",
            "--previous=sample-data/world.gpkg",
            "-o",
            folder.resolve("a.gpkg"));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("GeoPackage of an earlier run");
  }

  @Test
  void theLibraryKeepsLabelsToo() {
    List<MapLayer> layers = List.of(new Town(3).layer());
    MapView view = MapView.zoom(Town.ZOOM);
    Labelling first = Labelpack.place(layers, view, SolveOptions.defaults());
    Labelling second =
        Labelpack.update(first.layers(), layers, view, SolveOptions.defaults().withSeed(9));
    assertThat(Maps.shapes(second.boxes()))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(Maps.shapes(first.boxes()));
  }
}

package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.map.Maps;

/**
 * A stored label keeps its place under other rules, until its feature or a heavier one needs
 * otherwise.
 */
class StoredPlacesTest {
  private static final String SWISS = "sample-data/swiss-towns.shp";

  @TempDir Path folder;
  private int runs;

  private Path place(Object input, Object... flags) {
    Path out = folder.resolve("out" + runs++ + ".gpkg");
    Cli.succeeds(
        Stream.concat(
                Stream.of("place", input, "--text=name", "--effort=fast", "-o", out),
                Arrays.stream(flags))
            .toArray());
    return out;
  }

  private Path placeRows(String rows, Object... flags) throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "name,people,wkt\n" + rows);
    Stream<Object> usual =
        Stream.of("--source-crs=EPSG:3857", "--scale=3571.4285714285716", "--weight=sqrt(people)");
    return place(input, Stream.concat(usual, Arrays.stream(flags)).toArray());
  }

  private static List<String> places(Path file) {
    return Gis.rows(file, "labels").stream()
        .map(
            row ->
                "%s %.2f %.2f"
                    .formatted(row.getAttribute("text"), Gis.place(row).x, Gis.place(row).y))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--seed=2", "--cells-above=10"})
  void labelsThatOtherRulesPackedCloselyAllStay(String flag) {
    Path first = place(SWISS, "--zoom=9", "--packing=bare", "--gap=4.5", "--positions=ne,nw,se,sw");
    Path second = place(SWISS, "--zoom=9", "--previous", first, flag);
    assertThat(places(first)).hasSizeGreaterThan(400);
    assertThat(places(second)).containsAll(places(first));
    assertThat(places(place(SWISS, "--zoom=9", "--previous", second, flag)))
        .containsExactlyInAnyOrderElementsOf(places(second));
    Maps.assertDisjoint(Maps.shapes(Cli.read(second, "label_boxes")));
  }

  @Test
  void aLinesLabelStaysAboveItWhenTheRuleSaysOnIt() throws IOException {
    String road = "Long Lane,1,\"LINESTRING (0 0, 150 30, 300 0)\"";
    Path first = placeRows(road, "--line-side=above");
    assertThat(places(placeRows(road))).isNotEqualTo(places(first));
    assertThat(places(placeRows(road, "--previous", first))).isEqualTo(places(first));
  }

  @ParameterizedTest
  @ValueSource(strings = {"POINT (-25 0)", "POINT (20 8)"})
  void aLabelGoesWithAFeatureThatMovedAwayOrUnderIt(String point) throws IOException {
    Path first = placeRows("Aarau,1,POINT (0 0)");
    assertThat(places(placeRows("Aarau,1," + point, "--previous", first)))
        .isEqualTo(places(placeRows("Aarau,1," + point)));
  }

  @Test
  void colouringASlantedNameMovesNoNeighbour() throws IOException {
    String rows =
        "A Very Long Slanted Avenue,9,\"LINESTRING (0 0, 130 130)\"\n"
            + "Inn,1,POINT (20 95)\n"
            + "Mill,1,POINT (95 25)";
    Path first = placeRows(rows);
    Gis.edit(first, "UPDATE labels SET color = '#ff0000' WHERE text LIKE 'A%'");
    assertThat(places(placeRows(rows, "--previous", first)))
        .containsExactlyInAnyOrderElementsOf(places(first));
  }

  @Test
  void aLabelIsSetAnewInAnotherSize() throws IOException {
    Path first = placeRows("Aarau,1,POINT (0 0)");
    assertThat(
            Gis.label(placeRows("Aarau,1,POINT (0 0)", "--previous", first, "--size=15"), "Aarau")
                .getAttribute("font_size"))
        .isEqualTo(15.0);
  }

  @Test
  void aNewCityTakesTheRoomOfLighterTownsButNotOfAHeavierOne() throws IOException {
    String towns = "Westtown,120000,POINT (0 0)\nEasttown,110000,POINT (70 0)\n";
    Path first = placeRows(towns, "--positions=e");
    assertThat(places(first)).hasSize(2);
    Path withCity =
        placeRows(towns + "Newcastle,400000,POINT (35 2)", "--positions=e", "--previous", first);
    assertThat(Maps.column(Cli.read(withCity, "labels"), "text")).containsExactly("Newcastle");
    Path withTown =
        placeRows(towns + "Newton,115000,POINT (5 2)", "--positions=e", "--previous", first);
    assertThat(places(withTown)).isEqualTo(places(first));
  }

  @Test
  void aNewLabelKeepsItsDistanceFromAStoredOneAndItsDot() throws IOException {
    Path first = placeRows("Aarau,9,POINT (0 0)", "--positions=e");
    double end = Maps.shapes(Cli.read(first, "label_boxes")).get(0).getEnvelopeInternal().getMaxX();
    String both = "Aarau,9,POINT (0 0)\nBuchs,1,POINT (" + (end + 2.5) + " 0)";
    assertThat(places(placeRows(both, "--positions=e"))).hasSize(1);
    assertThat(places(placeRows(both, "--positions=e", "--previous", first)))
        .isEqualTo(places(first));
  }
}
